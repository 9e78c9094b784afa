/** NIST's exchange format: a banner, comments, a line of sizes, and then the entries. */
import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import { errorAt, quote, TWO_MODE_NOTE } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { forEachLine } from '../../bytes/lines';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';

interface Size {
  rows: number;
  columns: number;
  entries: number;
}

const isWhole = (cell = ''): boolean => /^\d{1,15}$/.test(cell);

export const readMatrixMarket: Reader = async (text, builder, reading) => {
  const matrix = new MatrixMarket(builder, reading);
  await matrix.end(await forEachLine(text, matrix.take.bind(matrix)));
};

class MatrixMarket {
  /** All entries are written, column by column, without their places. */
  private isDense = false;
  private isTriangle = false;
  private isSkew = false;
  private size: Size | undefined;
  private count = 0;
  /** The place of the next entry of a dense matrix. */
  private row = 1;
  private column = 1;

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {}

  take(text: string, line: number): void {
    if (text[0] === '%' || text[0] === '#') {
      if (!this.size && this.count === 0 && /^%+\s*MatrixMarket/i.test(text)) this.readBanner(text);
      return;
    }
    const cells = text.split(/[\s,]+/);
    if (!this.size && this.count === 0 && (this.isDense || cells.length > 2)) {
      this.readSize(cells, line);
    } else if (this.size && this.isDense) {
      this.readNextEntry(cells, this.size, line);
    } else {
      this.readPlacedEntry(cells, line);
    }
  }

  async end(lastLine: number): Promise<void> {
    const { builder, reading, size, count } = this;
    if (!size) {
      reading.notes.add('The line of sizes is missing, so vertices without edges are unknown.');
      return;
    }
    const found = `has ${count} entries, but its line of sizes says ${size.entries}`;
    if (count < size.entries) throw errorAt(lastLine, `the file ${found}. It is cut off.`);
    if (count > size.entries) reading.notes.add(`The file ${found}. All were read.`);
    if (size.rows === size.columns) {
      await builder.addCounted(size.rows, (index) => String(index + 1));
      if (!this.isTriangle) builder.mirroring = 'expected';
    } else {
      reading.notes.add(TWO_MODE_NOTE);
      await builder.addCounted(size.rows + size.columns, (index) =>
        index < size.rows ? `L${index + 1}` : `R${index - size.rows + 1}`,
      );
    }
  }

  private readBanner(text: string): void {
    if (/\bvector\b/i.test(text)) throw new InputError('This file holds a vector, not a matrix.');
    this.isDense = /\barray\b/i.test(text);
    this.isTriangle = /symmetric|hermitian/i.test(text);
    this.isSkew = /skew/i.test(text);
    if (this.isSkew) this.row = 2;
  }

  private readSize(cells: string[], line: number): void {
    if (cells.length !== (this.isDense ? 2 : 3) || !cells.every(isWhole))
      throw errorAt(line, `${quote(cells.join(' '))} is not the line of sizes that comes first.`);
    const [rows, columns, entries] = cells.map(Number);
    if (this.isTriangle && rows !== columns) {
      throw errorAt(
        line,
        `a symmetric matrix cannot be ${rows} by ${columns}. If the line of sizes is missing, use ${option('format', 'edgelist')}.`,
      );
    }
    const triangle = (rows * (rows + (this.isSkew ? -1 : 1))) / 2;
    const denseEntries = this.isTriangle ? triangle : rows * columns;
    this.size = { rows, columns, entries: this.isDense ? denseEntries : entries };
  }

  private readNextEntry(cells: string[], size: Size, line: number): void {
    if (this.count++ === size.entries)
      throw errorAt(line, `the matrix has only ${size.entries} entries.`);
    if (this.isEdge(cells, line)) this.connect(this.row, this.column);
    if (++this.row <= size.rows) return;
    this.column++;
    this.row = this.isTriangle ? this.column + Number(this.isSkew) : 1;
  }

  private readPlacedEntry(cells: string[], line: number): void {
    const { size } = this;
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
    this.count++;
    if (cells.length === 2 || this.isEdge(cells.slice(2), line)) this.connect(row, column);
    else this.reading.skip(line, 'its value is zero');
  }

  /** A complex entry has two parts. Fortran writes D for the exponent. */
  private isEdge(parts: string[], line: number): boolean {
    const values = parts.map((part) =>
      Number(part.replace(/d/i, 'e').replace(/^[-+]?(inf|nan)$/i, 'Infinity')),
    );
    if (values.some(Number.isNaN))
      throw errorAt(line, `${quote(parts.join(' '))} is not a number.`);
    this.reading.weightsIgnored ||= values.some((value) => value !== 0 && value !== 1);
    return values.some((value) => value !== 0);
  }

  private connect(row: number, column: number): void {
    const { builder, size } = this;
    if (size && size.rows !== size.columns) builder.addEdge(`L${row}`, `R${column}`);
    else builder.connect(builder.ids.slotOfNumber(row), builder.ids.slotOfNumber(column));
  }
}
