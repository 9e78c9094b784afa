/** Finds out what kind of list a file holds, with the graph's members as evidence. */
import { InputError } from '../../../src-shared/errors';
import type { ListOptions } from '../../../src-shared/imports';
import { startOf, syntaxOf, xmlFormat } from '../ties/detect-format';
import { whoMayBeMeant } from '../../campaign/members/opt-outs';
import type { Roster } from '../../campaign/members/roster';
import type { Reading } from '../basics/reading';
import { readWhole, type Source, type TextSource } from '../bytes/source';
import { namesIds } from '../table/column-names';
import { openDelimited } from '../table/delimited-table';
import { withoutFooter } from '../table/furniture';
import type { IsVertex } from '../table/id-column';
import { BLANKS, type Table } from '../records/rows';
import { idsInLines, linesOf, type IdList } from './line-list';
import { idsInTable } from './table-list';

type TableReader = (table: Table) => Promise<IdList>;

/** One list for each sheet that is read. */
export async function entriesIn(
  source: Source,
  roster: Roster,
  options: ListOptions,
  reading: Reading,
): Promise<IdList[]> {
  const isVertex: IsVertex = (text) =>
    roster.knows(text, options) ||
    (options.saysNo !== undefined && whoMayBeMeant(roster, text, options.matchBy).length > 0);
  const labelNames = roster.labels.map(({ name }) => name);
  const fromTable: TableReader = (table) =>
    idsInTable(withoutFooter(table, reading, isVertex), isVertex, { ...options, labelNames });
  if (source.kind === 'text') return [await entriesInText(source, isVertex, fromTable, reading)];
  const { chooseSheetOfIds, readEverySheet } = await import('./sheet-of-ids');
  if (options.saysNo) return readEverySheet(source.archive, fromTable, reading);
  return [await fromTable(await chooseSheetOfIds(source.archive, isVertex, {}, reading))];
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
    const { anchorsInGraph } = await import('./graph-list');
    return anchorsInGraph(source.text, xmlFormat(start, source.name), reading);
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
