import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { errorAt, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import type { Reader } from '../../graph/network-builder';
import { cellAt, forEachRow, widthOf, type Row, type Table } from '../../records/rows';
import { layoutAt, noteTitles } from '../../table/header';
import { entryOf, findMatrix, type MatrixLayout } from './matrix-layout';

/** A grid in which every entry other than zero is an edge between its row and its column. */
export const readAdjacencyMatrix: Reader<Table> = async (table, builder, reading) => {
  const layout = findMatrix(table, true, reading.options.header);
  if (!layout) {
    throw new InputError(
      `This is no adjacency matrix: its entries are not numbers. Check ${option('format')}.`,
    );
  }
  const { start, columnNames, firstColumn, columnCount, pairing } = layout;
  reading.detected.header = columnNames !== null;
  noteTitles(table, start, reading);
  noteNaming(layout, reading);

  // Where rows and columns pair by place, a column's name is known only once its row is read.
  const byPlace = pairing === 'place';
  const columns = byPlace ? [] : (columnNames ?? []).map((name) => builder.addVertex(name));
  const sides = new Set<number>();
  let rowCount = 0;
  let lastLine = 0;

  await forEachRow(table, layoutAt(table, start, columnNames !== null).firstLine, (row) => {
    if (cellAt(row, firstColumn - 1) === layout.totals)
      return reading.skip(row.line, 'a row of totals');
    checkWidth(row, table, layout, rowCount);
    const known = builder.ids.size;
    const vertex = builder.addVertex(nameOf(row, layout, rowCount));
    if (byPlace && vertex < known) throw errorAt(row.line, 'a second row has this name.');
    for (let column = 0; column < columnCount; column++) {
      const cell = cellAt(row, firstColumn + column);
      const entry = entryOf(cell);
      if (entry === 0) continue;
      if (Number.isNaN(entry)) throw errorAt(row.line, `the entry ${quote(cell)} is not a number.`);
      reading.weightsIgnored ||= entry !== 1;
      const other = byPlace ? column : columns[column];
      if (other !== vertex) sides.add(Math.sign(other - vertex));
      builder.connect(vertex, other);
    }
    rowCount++;
    lastLine = row.line;
  });

  const isTwoMode =
    pairing === 'two-mode' || (pairing === 'pivot' && builder.ids.size === rowCount + columnCount);
  if (isTwoMode) return;
  if (rowCount < columnCount && pairing !== 'pivot') {
    throw errorAt(
      lastLine,
      `the matrix ends after ${rowCount} rows, but has ${columnCount} columns. It is cut off, or not square.`,
    );
  }
  if (sides.size === 2) builder.mirroring = 'expected';
};

function nameOf(row: Row, layout: MatrixLayout, index: number): string {
  if (!layout.hasRowNames) return layout.columnNames?.[index] ?? String(index + 1);
  const name = cellAt(row, layout.firstColumn - 1);
  if (name === '') throw errorAt(row.line, 'the row has no name.');
  return name;
}

function checkWidth(row: Row, table: Table, layout: MatrixLayout, index: number): void {
  const { firstColumn, columnCount, pairing } = layout;
  if (index === columnCount && pairing === 'place') {
    throw errorAt(
      row.line,
      `the matrix has ${columnCount} columns and more rows. It must be square.`,
    );
  }
  const totals = Number(layout.totals !== null);
  const entries = row.cells.length - firstColumn - totals;
  // A sheet stores no empty cells, and a triangle ends each row at the diagonal.
  const isTriangle = index < columnCount - 1 && (entries === index || entries === index + 1);
  const isShort = entries < columnCount && table.delimiter !== null && !isTriangle;
  if (isShort || widthOf(row) - firstColumn > columnCount + totals) {
    throw errorAt(
      row.line,
      `the row has ${entries} entries, but the matrix has ${columnCount} columns.`,
    );
  }
}

function noteNaming(
  { columnNames, hasRowNames, pairing, totals }: MatrixLayout,
  reading: Reading,
): void {
  if (totals !== null) reading.notes.add(`The column ${quote(totals)} was passed over.`);
  if (pairing === 'two-mode') {
    reading.notes.add("The matrix's rows and columns have different names; each is a member.");
  } else if (!columnNames && !hasRowNames) {
    reading.notes.add('The matrix has no names, so its members are numbered from 1.');
  } else if (columnNames && hasRowNames && pairing === 'place') {
    reading.notes.add("The matrix's columns were taken to be its rows, in the same order.");
  }
}
