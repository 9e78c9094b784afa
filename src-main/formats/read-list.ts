import { basename } from 'node:path';
import { InputError } from '../../src-shared/errors';
import { startOf, syntaxOf, xmlFormat } from './detect-format';
import { idsInLines, linesOf } from './lists/line-list';
import { idsInTable } from './lists/table-list';
import { Reading } from './reading';
import { ByteStream } from './source/byte-stream';
import { openSource, readWhole, type Source } from './source/open-source';
import { decodeText } from './source/text';
import { openDelimited } from './tables/delimited-table';
import type { IsVertex } from './tables/id-column';

/**
 * The ids of a list, in its order and without repeats: one a line, a column of a table, or any
 * export. `isVertex` tells ids from titles and other columns; ids that fail it are returned too.
 */
export function readList(
  from: { path: string } | { text: string },
  isVertex: IsVertex,
): Promise<string[]> {
  const reading = new Reading({});
  return reading.run('path' in from ? basename(from.path) : 'The list', async () => {
    if ('text' in from && from.text.trim() === '') return [];
    const source =
      'path' in from
        ? await openSource(from.path, reading, 'vertices')
        : pasted(from.text, reading);
    return [...new Set(await idsIn(source, isVertex, reading))];
  });
}

function pasted(text: string, reading: Reading): Source {
  const bytes = new ByteStream([Buffer.from(text)]);
  return { kind: 'text', name: '', text: new ByteStream(decodeText(bytes, reading)) };
}

async function idsIn(source: Source, isVertex: IsVertex, reading: Reading): Promise<string[]> {
  if (source.kind === 'workbook') {
    const { chooseSheetOfIds } = await import('./xlsx/sheet-of-ids');
    return idsInTable(await chooseSheetOfIds(source.archive, isVertex, {}, reading), isVertex);
  }
  const start = await startOf(source);
  const lines = linesOf((await readWhole(source.text)).toString(), isVertex);
  // An id may look like anything, so lines that are ids go before all other readings.
  if (2 * lines.matches > lines.judged) return idsInLines(lines, isVertex);

  const syntax = syntaxOf(start);
  if (syntax === 'json') return (await import('./lists/json-list')).idsInJson(source.text);
  if (syntax === 'xml') {
    if (/<html/i.test(start))
      throw new InputError('A report is no list. Export the anchors as CSV.');
    const { anchorsInGraph } = await import('./lists/graph-list');
    return anchorsInGraph(source.text, xmlFormat(start, source.name), reading);
  }
  const table = await openDelimited(source.text, reading, isVertex);
  const ids = await idsInTable(table, isVertex);
  const isTable = table.delimiter !== ' ' && table.sample.some(({ cells }) => cells.length > 1);
  const matches = ids.slice(0, lines.judged + 1).filter(isVertex).length;
  return matches > lines.matches || (isTable && lines.matches === 0)
    ? ids
    : idsInLines(lines, isVertex);
}
