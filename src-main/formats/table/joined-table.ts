/** Several files or sheets of one shape as one table. Columns go by name, and a header that repeats is no row. */
import { Readable } from 'node:stream';
import { InputError } from '../../../src-shared/errors';
import { commonest, isNumber } from '../basics/cells';
import { quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import { throughParts } from '../bytes/parts';
import { cellAt, rowText, SAMPLE_ROWS, widthOf, type Row, type Table } from '../records/rows';
import { withoutFooter } from './furniture';
import { countTitles, findEdgeHeader, isHeader, layoutAt, type Layout } from './header';

export interface TablePart {
  name: string;
  size: number;
  /** Is called twice, and each time gives the table from its start. */
  open(): Promise<Table>;
}

/** What the start of one part shows. */
export interface Head extends Layout {
  table: Table;
  start: number;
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
  return { ...layout, table, start, firstRow, width: commonest(layout.body.map(widthOf)) ?? 0 };
}

/** `mayDiffer` lets the headers differ, as those of an export's posts and comments do. */
export async function joinedTable(
  parts: TablePart[],
  reading: Reading,
  mayDiffer = false,
): Promise<Table> {
  if (parts.length === 1) return parts[0].open();
  const heads: Head[] = [];
  let sampled = 0;
  const opened = throughParts(parts, reading, async function* (part) {
    yield withoutFooter(await part.open(), reading);
  });
  for await (const table of opened) {
    // Only so much of each is kept as the sample needs.
    const head = headOf(table);
    const sample = table.sample.slice(0, head.start + 2 + Math.max(0, SAMPLE_ROWS - sampled));
    heads.push({
      ...head,
      body: [],
      table: { ...table, sample, rowsFrom: () => Readable.from([]) },
    });
    sampled += table.sample.length;
  }
  const [first] = heads;
  const isRepeated =
    heads[1].firstRow === first.firstRow && !first.firstRow.split(',').some(isNumber);
  const hasHeader = reading.options.header ?? (first.header !== null || isRepeated);
  const layouts = heads.map((head, at) => {
    const isHeaded =
      hasHeader && (head.firstRow === first.firstRow || (mayDiffer && head.header !== null));
    const fits =
      head.header === null &&
      (head.width === first.width || head.width * first.width === 0 || hasHeader);
    if (isHeaded || fits || reading.options.header === false)
      return layoutAt(head.table, head.start, isHeaded);
    const [own, other] = [head, first].map(({ table, start }) =>
      quote(rowText(table.sample[start], table)),
    );
    throw new InputError(
      `${quote(parts[at].name)} starts with ${own}, and ${quote(parts[0].name)} with ${other}. Only parts of one shape make one table.`,
    );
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
        const table = withoutFooter(await part.open(), reading);
        const isAlike = inOrder[at] === unchanged && table.delimiter === first.table.delimiter;
        for await (const batch of table.rowsFrom(layouts[at].firstLine, isAlike ? needs : {}))
          yield isAlike ? batch : batch.map(inOrder[at]);
      }),
  };
}

function reordering(header: string[] | null, names: string[]): (row: Row) => Row {
  const own = (header ?? names).map(folded);
  if (names.every((name, column) => own[column] === folded(name))) return unchanged;
  const places = names.map((name) => own.indexOf(folded(name)));
  // Cells that no name covers stay at the end, to be refused there.
  return (row) => ({
    line: row.line,
    cells: [
      ...places.map((place) => (place < 0 ? '' : cellAt(row, place))),
      ...row.cells.slice(own.length),
    ],
  });
}

function unchanged(row: Row): Row {
  return row;
}

function folded(name: string): string {
  return name.toLowerCase();
}
