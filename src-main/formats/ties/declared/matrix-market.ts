/** NIST's exchange format: a banner, comments, a line of sizes, and then the entries. */
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { errorAt, quote, TWO_MODE_NOTE } from '../../basics/messages';
import { forEachLine } from '../../bytes/lines';
import type { Reader } from '../../graph/network-builder';

interface Size {
  rows: number;
  columns: number;
  entries: number;
}

const isWhole = (cell = ''): boolean => /^\d{1,15}$/.test(cell);

export const readMatrixMarket: Reader = async (text, builder, reading) => {
  /** All entries are written, column by column, without their places. */
  let isDense = false;
  let isTriangle = false;
  let isSkew = false;
  let size: Size | undefined;
  let count = 0;
  /** The place of the next entry of a dense matrix. */
  let nextRow = 1;
  let nextColumn = 1;

  function take(text: string, line: number): void {
    if (text[0] === '%' || text[0] === '#') {
      if (!size && count === 0 && /^%+\s*MatrixMarket/i.test(text)) readBanner(text);
      return;
    }
    const cells = text.split(/[\s,]+/);
    if (!size && count === 0 && (isDense || cells.length > 2)) {
      readSize(cells, line);
    } else if (size && isDense) {
      readNextEntry(cells, size, line);
    } else {
      readPlacedEntry(cells, line);
    }
  }

  async function end(lastLine: number): Promise<void> {
    if (!size) {
      reading.notes.add('The line of sizes is missing, so members without ties are unknown.');
      return;
    }
    const found = `has ${count} entries, but its line of sizes says ${size.entries}`;
    if (count < size.entries) throw errorAt(lastLine, `the file ${found}. It is cut off.`);
    if (count > size.entries) reading.notes.add(`The file ${found}. All were read.`);
    const { rows, columns } = size;
    if (rows === columns) {
      await builder.addCounted(rows, (index) => String(index + 1));
      if (!isTriangle) builder.mirroring = 'expected';
    } else {
      const idAt = (at: number): string => (at < rows ? `L${at + 1}` : `R${at - rows + 1}`);
      reading.notes.add(TWO_MODE_NOTE);
      await builder.addCounted(rows + columns, idAt);
    }
  }

  function readBanner(text: string): void {
    if (/\bvector\b/i.test(text)) throw new InputError('This file holds a vector, not a matrix.');
    isDense = /\barray\b/i.test(text);
    isTriangle = /symmetric|hermitian/i.test(text);
    isSkew = /skew/i.test(text);
    if (isSkew) nextRow = 2;
  }

  function readSize(cells: string[], line: number): void {
    if (cells.length !== (isDense ? 2 : 3) || !cells.every(isWhole))
      throw errorAt(line, `${quote(cells.join(' '))} is not the line of sizes that comes first.`);
    const [rows, columns, entries] = cells.map(Number);
    if (isTriangle && rows !== columns) {
      throw errorAt(
        line,
        `a symmetric matrix cannot be ${rows} by ${columns}. If the line of sizes is missing, use ${option('format', 'edgelist')}.`,
      );
    }
    const triangle = (rows * (rows + (isSkew ? -1 : 1))) / 2;
    const denseEntries = isTriangle ? triangle : rows * columns;
    size = { rows, columns, entries: isDense ? denseEntries : entries };
  }

  function readNextEntry(cells: string[], size: Size, line: number): void {
    if (count++ === size.entries)
      throw errorAt(line, `the matrix has only ${size.entries} entries.`);
    if (isEdge(cells, line)) connect(nextRow, nextColumn);
    if (++nextRow <= size.rows) return;
    nextColumn++;
    nextRow = isTriangle ? nextColumn + Number(isSkew) : 1;
  }

  function readPlacedEntry(cells: string[], line: number): void {
    if (!isWhole(cells[0]) || !isWhole(cells[1]))
      throw errorAt(line, `${quote(cells.join(' '))} does not start with a row and a column.`);
    const [row, column] = [Number(cells[0]), Number(cells[1])];
    if (size && (row < 1 || column < 1 || row > size.rows || column > size.columns)) {
      throw errorAt(
        line,
        `the entry ${row} ${column} lies outside the ${size.rows} by ${size.columns} matrix, which counts from 1. ` +
          `Mend it, or remove the line of sizes and use ${option('format', 'edgelist')}.`,
      );
    }
    count++;
    if (cells.length === 2 || isEdge(cells.slice(2), line)) connect(row, column);
    else reading.skip(line, 'its value is zero');
  }

  /** A complex entry has two parts. Fortran writes D for the exponent. */
  function isEdge(parts: string[], line: number): boolean {
    const values = parts.map((part) =>
      Number(part.replace(/d/i, 'e').replace(/^[-+]?(inf|nan)$/i, 'Infinity')),
    );
    if (values.some(Number.isNaN))
      throw errorAt(line, `${quote(parts.join(' '))} is not a number.`);
    reading.weightsIgnored ||= values.some((value) => value !== 0 && value !== 1);
    return values.some((value) => value !== 0);
  }

  function connect(row: number, column: number): void {
    if (size && size.rows !== size.columns) builder.addEdge(`L${row}`, `R${column}`);
    else builder.connect(builder.ids.slotOfNumber(row), builder.ids.slotOfNumber(column));
  }

  await end(await forEachLine(text, take));
};
