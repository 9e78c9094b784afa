import { InputError } from '../../../src-shared/errors';
import { atLine, quote } from '../basics/messages';
import type { JsonObject } from './json';

/** What a container yields whose records name their own fields. */
export interface DataRecord {
  /** The line at which it starts, or its number where the container has no lines. */
  line: number;
  fields: JsonObject;
}

export interface Row {
  /** The line of a text file, or the row of a sheet, from 1. */
  line: number;
  /** Trimmed; at least one is filled. */
  cells: string[];
  /** The columns in which a sheet holds a number with a fraction, as opposed to text. */
  decimals?: number[];
  /** Those in which it holds a formula that was saved without its value. */
  formulas?: number[];
}

/** Reads the lines at the start of a block without making rows of them, and says how far it got. */
export type Shortcut = (block: Buffer, firstLine: number) => { bytes: number; lines: number };

export interface Needs {
  shortcut?: Shortcut;
  /** The only columns that will be looked at. Others may be left empty. */
  columns?: readonly number[];
  /** A record with a field that the sample lacks has the file read again, with that record in the sample. */
  watchesFields?: boolean;
}

/** Rows of cells, from any container. Blank rows and comments are left out. */
export interface Table {
  /** The first rows, by which the layout is decided. */
  sample: Row[];
  /** The sample is the whole table. */
  complete: boolean;
  /** The comment lines above the first row. */
  comments: string[];
  /** `BLANKS` for any run of spaces and tabs; null for all but delimited text. */
  delimiter: string | null;
  /** Some cell of the sample was in quotes. */
  quoted: boolean;
  /** The first row is known to be the header. */
  hasHeader?: boolean;
  /** Where records name their own fields: the column of one, which is added if the sample lacks it. */
  columnFor?(field: string): number;
  /** Looks for such fields in all the records that are left, and has the file read again if there are any. */
  lookForFields?(): Promise<void>;
  /** The visible sheet of vertices that stands beside it in a workbook. */
  vertices?: Sheet;
  /** The rows from a line on, in batches. A table is read once. */
  rowsFrom(line: number, needs?: Needs): AsyncIterable<Row[]>;
}

export interface Sheet {
  name: string;
  table: Table;
}

export const BLANKS = ' ';
export const SAMPLE_ROWS = 1000;

/** A row's length without the empty cells at its end. */
export function widthOf({ cells }: Row): number {
  return cells.findLastIndex((cell) => cell !== '') + 1;
}

export function filledCells({ cells }: Row): string[] {
  return cells.filter((cell) => cell !== '');
}

export function widest(rows: readonly Row[]): number {
  return rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
}

export function cellAt({ cells }: Row, column: number): string {
  return column < cells.length ? cells[column] : '';
}

/** The filled cells of a column. */
export function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map((row) => cellAt(row, column)).filter((cell) => cell !== '');
}

export function rowText(row: Row, table: Table): string {
  return row.cells.slice(0, Math.min(widthOf(row), 30)).join(table.delimiter ?? ', ');
}

/** `Line 7: "a,b,c"`, for a message to go on from. */
export function citeRow(row: Row, table: Table): string {
  return atLine(row.line, quote(rowText(row, table)));
}

export function rowError(row: Row, table: Table, problem: string): InputError {
  return new InputError(`${citeRow(row, table)} ${problem}`);
}

export function tooManyCells(row: Row, table: Table, expected: number, cure: string): InputError {
  return rowError(row, table, `has ${widthOf(row)} cells where ${expected} are expected. ${cure}`);
}

export async function forEachRow(
  table: Table,
  firstLine: number,
  visit: (row: Row) => void,
  needs?: Needs,
): Promise<void> {
  for await (const rows of table.rowsFrom(firstLine, needs)) for (const row of rows) visit(row);
}
