/** Finds out what kind of list a file holds, with the graph's members as evidence. */
import { InputError } from '../../../src-shared/errors';
import type { Reading } from '../../formats/basics/reading';
import { readWhole, type FileSource, type TextSource } from '../../formats/bytes/source';
import { BLANKS, type Table } from '../../formats/records/rows';
import { namesIds } from '../../formats/table/column-names';
import { openDelimited } from '../../formats/table/delimited-table';
import { withoutFooter } from '../../formats/table/footers';
import type { IsVertex } from '../../formats/table/id-column';
import { startOf, syntaxOf, xmlFormat } from '../../formats/ties/detect-format';
import { tableIn } from '../../formats/ties/open-table';
import { tableOfMembers } from '../members/open-member-table';
import { idsInLines, linesOf, type IdList } from './line-list';
import { idsInTable, type EntryOptions } from './table-list';

type TableReader = (table: Table) => Promise<IdList>;

/** One list for each sheet that is read. */
export async function entriesIn(
  source: FileSource,
  isVertex: IsVertex,
  options: EntryOptions,
  reading: Reading,
): Promise<IdList[]> {
  const fromTable: TableReader = (table) =>
    idsInTable(withoutFooter(table, reading, isVertex), isVertex, options);
  if (source.kind === 'text') return [await entriesInText(source, isVertex, fromTable, reading)];
  if (source.kind === 'xlsx' && options.saysNo) {
    const { readEverySheet } = await import('../members/sheet-of-ids');
    return readEverySheet(source.files, fromTable, reading);
  }
  return [await fromTable(await tableOfMembers(source, isVertex, {}, reading))];
}

async function entriesInText(
  source: TextSource,
  isVertex: IsVertex,
  fromTable: TableReader,
  reading: Reading,
): Promise<IdList> {
  const start = await startOf(source);
  const lines = linesOf((await readWhole(source.text)).toString(), isVertex);
  const [top] = start.split('\n', 1);
  const startsTable = /[,;\t]/.test(top) && !isVertex(top) && top.split(/[,;\t]/).some(namesIds);
  // An id may look like anything, so lines that are ids go before all other readings.
  if (2 * lines.matches > lines.judged && !startsTable) return idsInLines(lines, isVertex);

  const syntax = syntaxOf(start);
  if (syntax === 'json') return (await import('./json-list')).idsInJson(source.text);
  if (syntax === 'xml') {
    if (/<html/i.test(start))
      throw new InputError('A report is no list. Export the anchors as CSV.');
    const format = xmlFormat(start, source.name);
    if (format === 'xml-rows') return fromTable(await tableIn(source, reading));
    return (await import('./graph-list')).anchorsInGraph(source.text, format, reading);
  }
  const table = await openDelimited(source.text, reading, isVertex);
  const inTable = await fromTable(table);
  const isTable = table.delimiter !== BLANKS && table.sample.some(({ cells }) => cells.length > 1);
  const matches = inTable.ids.slice(0, lines.judged + 1).filter(isVertex).length;
  const tableWinsTie = isTable && (lines.matches === 0 || startsTable);
  return matches > lines.matches || (tableWinsTie && matches === lines.matches)
    ? inTable
    : idsInLines(lines, isVertex);
}
