import { basename } from 'node:path';
import { InputError } from '../../src-shared/errors';
import { startOf, syntaxOf, xmlFormat } from './detect-format';
import { idsInLines, linesOf, type IdList } from './lists/line-list';
import { idsInTable } from './lists/table-list';
import { quoteAll } from './messages';
import { Reading } from './reading';
import { ByteStream } from './source/byte-stream';
import { openSource, readWhole, type Source } from './source/open-source';
import { decodeText } from './source/text';
import { openDelimited } from './tables/delimited-table';
import type { IsVertex } from './tables/id-column';

export interface ReadList {
  ids: string[];
  /** Names the lines that were passed over, since a title can look just like a stranger's id. */
  note: string | null;
}

/**
 * The ids of a list, in its order and without repeats: one a line, a column of a table, or any
 * export. `isVertex` tells ids from titles and other columns; ids that fail it are returned too.
 */
export function readList(
  from: { path: string } | { text: string },
  isVertex: IsVertex,
): Promise<ReadList> {
  const reading = new Reading({});
  return reading.run('path' in from ? basename(from.path) : 'The list', async () => {
    if ('text' in from && from.text.trim() === '') return { ids: [], note: null };
    const source =
      'path' in from
        ? await openSource(from.path, reading, 'vertices')
        : pasted(from.text, reading);
    const { ids, headings } = await idsIn(source, isVertex, reading);
    return { ids: [...new Set(ids)], note: noteOn(headings) };
  });
}

function noteOn(headings: readonly string[]): string | null {
  const doubtful = headings.filter((heading) => !/^ids?$/i.test(heading));
  if (doubtful.length === 0) return null;
  const verdict =
    doubtful.length === 1
      ? 'is not in the graph, and was taken for a heading'
      : 'are not in the graph, and were taken for headings';
  return `${quoteAll(doubtful)} ${verdict}.`;
}

function pasted(text: string, reading: Reading): Source {
  const bytes = new ByteStream([Buffer.from(text)]);
  return { kind: 'text', name: '', text: new ByteStream(decodeText(bytes, reading)) };
}

async function idsIn(source: Source, isVertex: IsVertex, reading: Reading): Promise<IdList> {
  if (source.kind === 'workbook') {
    const { chooseSheetOfIds } = await import('./xlsx/sheet-of-ids');
    return idsInTable(await chooseSheetOfIds(source.archive, isVertex, {}, reading), isVertex);
  }
  const start = await startOf(source);
  const lines = linesOf((await readWhole(source.text)).toString(), isVertex);
  // An id may look like anything, so lines that are ids go before all other readings.
  if (2 * lines.matches > lines.judged) return idsInLines(lines, isVertex);

  const syntax = syntaxOf(start);
  if (syntax === 'json') {
    const { idsInJson } = await import('./lists/json-list');
    return { ids: await idsInJson(source.text), headings: [] };
  }
  if (syntax === 'xml') {
    if (/<html/i.test(start))
      throw new InputError('A report is no list. Export the anchors as CSV.');
    const { anchorsInGraph } = await import('./lists/graph-list');
    return {
      ids: await anchorsInGraph(source.text, xmlFormat(start, source.name), reading),
      headings: [],
    };
  }
  const table = await openDelimited(source.text, reading, isVertex);
  const inTable = await idsInTable(table, isVertex);
  const isTable = table.delimiter !== ' ' && table.sample.some(({ cells }) => cells.length > 1);
  const matches = inTable.ids.slice(0, lines.judged + 1).filter(isVertex).length;
  return matches > lines.matches || (isTable && lines.matches === 0)
    ? inTable
    : idsInLines(lines, isVertex);
}
