import type { NetworkBuilder } from '../build/network-builder';
import { errorAt, quote } from '../messages';
import type { Reading } from '../reading';
import { isNumber } from '../tables/cells';
import { countTitles, layoutAt, noteTitles } from '../tables/header';
import { namesNeighbors } from '../tables/shape';
import { filledCells, forEachRow, rowText, type Row, type Table } from '../tables/table';

/** Each row is a vertex followed by its neighbors, if it has any. */
export async function readAdjacencyList(
  table: Table,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const hasListColumn = namesNeighbors(table);
  const hasHeader = (reading.detected.header = reading.options.header ?? hasListColumn);
  builder.mirroring = 'optional';
  await forEachRow(table, firstLineOf(table, hasHeader, reading), (row) => {
    const [id, ...cells] = row.cells;
    if (id === '') {
      reading.skip(row.line, 'no vertex in the first cell');
      return;
    }
    const vertex = builder.addVertex(id.replace(/(?<=.):$/, ''));
    for (const neighbor of hasListColumn ? cells.flatMap(splitList) : cells) {
      if (neighbor !== '' && neighbor !== ':') builder.connect(vertex, builder.addVertex(neighbor));
    }
  });
}

/** Cytoscape's SIF: a vertex, a kind of interaction, and the vertices that it has it with. */
export async function readSif(
  table: Table,
  builder: NetworkBuilder,
  reading: Reading,
): Promise<void> {
  const hasHeader = (reading.detected.header = reading.options.header ?? false);
  await forEachRow(table, firstLineOf(table, hasHeader, reading), (row) => {
    const targets = row.cells.slice(2).filter((cell) => cell !== '');
    if (row.cells[0] === '' || (targets.length === 0 && filledCells(row).length > 1)) {
      throw errorAt(
        row.line,
        `${quote(rowText(row, table))} is not a vertex, an interaction and its targets, as SIF needs.`,
      );
    }
    const vertex = builder.addVertex(row.cells[0]);
    for (const target of targets) builder.connect(vertex, builder.addVertex(target));
  });
}

/** A short first row is a vertex alone, unless it is words above numbers or above an empty row. */
function firstLineOf(table: Table, hasHeader: boolean, reading: Reading): number {
  const { sample } = table;
  const titles = sample.length > 1 ? countTitles(table) : 0;
  const isProse = ({ cells }: Row): boolean => cells.length > 1 || cells[0].includes(' ');
  const isTitled =
    titles > 0 &&
    !isNumber(sample[0].cells[0]) &&
    isProse({ ...sample[0], cells: filledCells(sample[0]) }) &&
    (isNumber(sample[titles].cells[0]) || sample[titles].line > sample[titles - 1].line + 1);
  const start = isTitled ? titles : 0;
  noteTitles(table, start, reading);
  return layoutAt(table, start, hasHeader).firstLine;
}

/** Neighbors in one cell: `b, c`, `b;c`, `[2, 3]` or `['b', 'c']`. */
function splitList(cell: string): string[] {
  const separator = /^\[?[\d\s]+\]?$/.test(cell) ? /\s+/ : /[,;|]/;
  const items = cell.replace(/^[[{](.*)[\]}]$/s, '$1').split(separator);
  return items.map((item) =>
    item
      .trim()
      .replace(/^(['"])(.*)\1$/, '$2')
      .trim(),
  );
}
