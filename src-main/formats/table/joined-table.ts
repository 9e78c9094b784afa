/** Several files or sheets of one shape as one table. Columns go by name, and a header that repeats is no row. */
import { Readable } from 'node:stream';
import { identity } from 'es-toolkit';
import { InputError } from '../../../src-shared/errors';
import { areNested, commonest, isNumber } from '../basics/cells';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { throughParts } from '../bytes/parts';
import { SAMPLE_ROWS, widthOf, type Row, type Table } from '../records/rows';
import { withoutFooter } from './footers';
import { countTitles, findEdgeHeader, isHeader, layoutAt, type Layout } from './header';

/** What the start of one part shows. */
export interface Head extends Layout {
  table: Table;
  /** Equal for rows that could be the same header, in any order. */
  firstRow: string;
  width: number;
}

export function headOf(table: Table): Head {
  const named = table.hasHeader ? 0 : findEdgeHeader(table);
  const start = named >= 0 ? named : countTitles(table);
  const [first = { line: 0, cells: [] }, ...below] = table.sample.slice(start);
  const layout = layoutAt(table, start, named >= 0 || isHeader(first, below) === true);
  const firstRow = first.cells.map(folded).filter(Boolean).sort().join();
  return { ...layout, table, firstRow, width: commonest(layout.body.map(widthOf)) ?? 0 };
}

/** `open` is called twice for each part. The headers `mayDiffer`, as those of an export's posts and comments do. */
export async function joinedTable<Part extends { name: string; size: number }>(
  parts: Part[],
  open: (part: Part) => Promise<Table>,
  mayDiffer: boolean,
  reading: Reading,
): Promise<Table> {
  if (parts.length === 1) return open(parts[0]);
  const heads: Head[] = [];
  let sampled = 0;
  const opened = throughParts(parts, reading, async function* (part) {
    yield withoutFooter(await open(part), reading);
  });
  for await (const whole of opened) {
    // Only so much of each is kept as the sample needs.
    const head = headOf(whole);
    const sample = whole.sample.slice(0, head.start + 2 + Math.max(0, SAMPLE_ROWS - sampled));
    const table = { ...whole, sample, rowsFrom: () => Readable.from([]) };
    heads.push({ ...head, body: [], table });
    sampled += whole.sample.length;
  }
  const [first, second] = heads;
  const repeats = second.firstRow === first.firstRow && !first.firstRow.split(',').some(isNumber);
  const hasHeader = reading.options.header ?? (first.header !== null || repeats);
  const layouts = heads.map(({ table, start, header, firstRow, width }, at) => {
    const fits = mayDiffer || areNested(firstRow.split(','), first.firstRow.split(','));
    const isHeaded = hasHeader && (firstRow === first.firstRow || (fits && header !== null));
    const goesOn =
      header === null && (hasHeader || width === first.width || width * first.width === 0);
    if (isHeaded || goesOn || reading.options.header === false)
      return layoutAt(table, start, isHeaded);
    const [one, other] = [parts[at], parts[0]].map(({ name }) => quote(name));
    throw new InputError(`${one} has other columns than ${other}, so they make no one table.`);
  });

  const names = [...(layouts[0].header ?? [])];
  for (const name of layouts.flatMap(({ header }) => header ?? []))
    if (!names.map(folded).includes(folded(name))) names.push(name);
  const inOrder = layouts.map(({ header }) => reordering(header, names));
  const body = layouts.flatMap((layout, at) => layout.body.map(inOrder[at])).slice(0, SAMPLE_ROWS);
  const rows = hasHeader ? [{ line: 0, cells: names }, ...body] : body;
  return {
    ...first.table,
    sample: rows.map((row, at) => ({ ...row, line: at + 1 })),
    complete: sampled < SAMPLE_ROWS && heads.every(({ table }) => table.complete),
    hasHeader,
    rowsFrom: (_, needs) =>
      throughParts(parts, reading, async function* (part, at) {
        const table = withoutFooter(await open(part), reading);
        const isAlike = inOrder[at] === identity && table.delimiter === first.table.delimiter;
        for await (const batch of table.rowsFrom(layouts[at].firstLine, isAlike ? needs : {}))
          yield isAlike ? batch : batch.map(inOrder[at]);
      }),
  };
}

function reordering(header: string[] | null, names: string[]): (row: Row) => Row {
  const own = (header ?? names).map(folded);
  if (names.every((name, column) => own[column] === folded(name))) return identity;
  const places = names.map((name) => own.indexOf(folded(name)));
  // Cells that no name covers stay at the end, to be refused there.
  return ({ line, cells }) => ({
    line,
    cells: [...places.map((place) => cells[place] ?? ''), ...cells.slice(own.length)],
  });
}

function folded(name: string): string {
  return name.toLowerCase();
}
