/** Tells a table's titles, header and data apart. */
import { isMissing } from '../../../src-shared/numbers';
import { errorAt, quote } from '../basics/messages';
import type { Reading } from '../basics/reading';
import {
  allDistinct,
  commonest,
  countsUp,
  flagOf,
  isMeasure,
  isNumber,
  overlap,
  patternOf,
  shareOf,
} from '../basics/cells';
import { findEndColumns, namesDetail, namesMember, namesPerson } from './column-names';
import { BLANKS, columnOf, filledCells, rowText, widest, widthOf } from '../records/rows';
import type { Row, Table } from '../records/rows';

export interface Layout {
  /** The index in the sample of the header, or else of the first row of data. */
  start: number;
  /** One name for each column of the body. */
  header: string[] | null;
  /** The sample's data rows. */
  body: Row[];
  /** The line at which the data starts. */
  firstLine: number;
}

export const MOST_TITLE_ROWS = 30;
const MOST_COLUMNS_JUDGED = 50;

/** The layout in which the sample's row `start` is the header or the first row of data. */
export function layoutAt(table: Table, start: number, hasHeader: boolean): Layout {
  const first = table.sample.at(start);
  const rows = table.sample.slice(start);
  const firstLine = first?.line ?? (table.sample.at(-1)?.line ?? 0) + 1;
  if (!first || !hasHeader) return { start, header: null, body: rows, firstLine };
  const body = rows.slice(1);
  const header = hasRowNames(table, first, body) ? ['', ...first.cells] : first.cells;
  return { start, header, body, firstLine: body.at(0)?.line ?? firstLine + 1 };
}

/** How many cells a row may have: those that the header names, unless most rows have more. */
export function mostCellsUnder({ header, body }: Layout): number {
  if (!header) return Infinity;
  const named = header.findLastIndex((name) => name !== '') + 1;
  const unnamed = shareOf(body, (row) => widthOf(row) > named) > 0.5 || header.length > named;
  return unnamed ? Math.max(header.length, widest(body)) : named;
}

export function noteTitles(table: Table, start: number, reading: Reading): void {
  if (start === 0) return;
  refuseRowsAsTitles(table, start);
  const [first, last] = [table.sample[0], table.sample[start - 1]];
  const lines = start === 1 ? `Line ${first.line}` : `Lines ${first.line} to ${last.line}`;
  reading.notes.add(`${lines} (${quote(rowText(first, table))}) counted as a title, not as data.`);
}

/** Rows that have another delimiter than those below them look like a title of one cell each. */
function refuseRowsAsTitles({ sample, delimiter }: Table, start: number): void {
  const width = widthOf(sample[start]);
  const below = new Set(sample.slice(start).flatMap(({ cells }) => cells));
  const rows = sample
    .slice(0, start)
    .filter((row) => widthOf(row) === 1 && row.cells[0].split(/[,;|\t]/).length === width);
  const isData = ({ cells }: Row): boolean => {
    const parts = cells[0].split(/ *[,;|\t] */);
    return findEndColumns(parts) !== undefined || parts.some((part) => below.has(part));
  };
  if (delimiter === null || width < 2 || !(rows.length > 2 || rows.some(isData))) return;
  throw errorAt(
    rows[0].line,
    `${quote(rows[0].cells[0])} has another delimiter than line ${sample[start].line} has. Save all rows with one delimiter.`,
  );
}

/** The index of a row near the top that names both ends of an edge; -1 when there is none. */
export function findEdgeHeader(table: Table): number {
  const { sample } = table;
  return sample.slice(0, MOST_TITLE_ROWS).findIndex((row, index) => {
    const ends = row.cells.some(isNumber) ? undefined : findEndColumns(row.cells);
    if (!ends) return false;
    const body = sample.slice(index + 1);
    // A title of several words may hold "from" and "to".
    const isLonger = table.delimiter === BLANKS && widthOf(body[0] ?? row) < widthOf(row);
    if (isLonger && row.cells.length > 3 && Math.max(...ends) > 1) return false;
    const idsIn = (rows: Row[]): string[] => ends.flatMap((end) => columnOf(rows, end));
    if (overlap(idsIn(sample.slice(0, index)), idsIn(sample.slice(index))) > 0) return false;
    const names = ends.map((end) => row.cells[end]);
    if (/^(source target|from to)$/i.test(names.join(' '))) return true;
    const others = body.filter((other) => rowText(other, table) !== rowText(row, table));
    return !ends.some((end) => looksLikeColumn(row.cells[end], others, ends));
  });
}

/** How many rows at the top are titles and details of the export. */
export function countTitles(table: Table): number {
  const { sample } = table;
  const most = table.hasHeader === undefined ? Math.min(MOST_TITLE_ROWS, sample.length - 1) : 0;
  const later = sample.slice(sample.length >> 1);
  const usualWidth = commonest(later.map(widthOf)) ?? 0;
  const isEven = shareOf(later, (row) => widthOf(row) === usualWidth) > 0.9;
  const isNumeric = shareOf(later, (row) => row.cells.slice(0, 2).every(isNumber)) > 0.9;
  const standsApart = (index: number): boolean => {
    const cells = new Set(filledCells(sample[index]));
    const below = sample.slice(index + 1);
    return !below.some((row) => row.cells.slice(0, 2).some((cell) => cells.has(cell)));
  };
  const isTitle = (index: number): boolean => {
    const row = sample[index];
    if (filledCells(row).length < Math.min(2, usualWidth)) return true;
    if (row.cells.slice(0, 2).every(isNumber) || !standsApart(index)) return false;
    const next = sample[index + 1].cells;
    if (isNumeric && next[1] !== '' && !next.slice(0, 2).some(isNumber)) return true;
    if (!isEven || widthOf(row) === usualWidth) return false;
    // A header is wider than its rows where the last columns are mostly empty.
    const hasRoom =
      table.delimiter === null || later.some((own) => own.cells.length >= widthOf(row));
    if (widthOf(row) > usualWidth && hasRoom) return false;
    if (hasRowNames(table, row, sample.slice(index + 1))) return false;
    const isSetOff = sample[index + 1].line > row.line + 1;
    return isNumeric || isSetOff || isHeader(sample[index + 1], sample.slice(index + 2)) === true;
  };

  // Whatever stands above an empty row and a header is a title, whatever its shape.
  const headerAt = sample.slice(0, most).findLastIndex((row, index) => {
    if (index === 0 || row.line === sample[index - 1].line + 1) return false;
    if (!sample.slice(0, index).every((_, above) => standsApart(above))) return false;
    return filledCells(row).length > 1 && isHeader(row, sample.slice(index + 1)) === true;
  });
  let count = Math.max(0, headerAt);
  while (count < most && isTitle(count)) count++;
  return count;
}

/** Whether a row is the header of those below it; undefined when nothing tells. */
export function isHeader(row: Row, below: readonly Row[]): boolean | undefined {
  // Files that were strung together have their header again and again.
  const isRepeat = ({ cells }: Row): boolean => cells.every((cell, at) => cell === row.cells[at]);
  const body = below.filter((other) => !isRepeat(other));
  const verdict = standsOutAsHeader(row, body);
  return body.length < below.length ? verdict === true : verdict;
}

function standsOutAsHeader(row: Row, body: readonly Row[]): boolean | undefined {
  const cells = row.cells.slice(0, MOST_COLUMNS_JUDGED);
  if (cells[0] === '' && countsUp(cells.slice(1)) && cells.length > 2) return true;
  // pandas numbers the columns that have no name.
  if (cells[0] === '0' && countsUp(cells) && body.length > 0) {
    return [0, 1].every((column) => !columnOf(body, column).some(isNumber));
  }
  if (cells.some((cell) => isNumber(cell) || isMeasure(cell))) return false;
  const firstTwo = [0, 1].slice(0, cells.length);
  const recurs = (cell: string, column: number): boolean =>
    (column < 2 ? firstTwo : [column]).some((other) => columnOf(body, other).includes(cell));
  if (cells.some(recurs)) return false;

  const isFlag = (cell: string): boolean => cell.length > 1 && flagOf(cell) !== undefined;
  const contrasts = cells.flatMap((cell, column) => {
    const below = columnOf(body, column);
    if (isMissing(cell) || below.length === 0) return [];
    if (shareOf(below, (other) => isNumber(other) || isMeasure(other)) > 0.9) return [true];
    if (below.length > 2 && below.every(isFlag)) return [!isFlag(cell)];
    const pattern = commonest(below.map(patternOf));
    if (pattern === '' || shareOf(below, (other) => patternOf(other) === pattern) < 0.9) return [];
    return [patternOf(cell) !== pattern];
  });
  if (contrasts.includes(false)) return false;
  if (contrasts.length > 0 && body.length > 0) return true;
  // `a,b` or R's `V1,V2`, above ids that are nothing like them.
  const isPlaceholder = (cell: string): boolean => /^([a-z]|[VX]\d+)$/i.test(cell);
  const ids = firstTwo.flatMap((column) => columnOf(body, column));
  const areUnlike = ids.every((id) => id.length > 1 && !isPlaceholder(id));
  if (body.length > 2 && cells.slice(0, 2).every(isPlaceholder) && areUnlike) return true;
  const isName = (cell: string): boolean =>
    namesMember(cell) || namesPerson(cell) || namesDetail(cell);
  return shareOf(filledCells(row), isName) >= 0.5 ? true : undefined;
}

/** Whether a cell is among the ids below it, or is spelled like them. */
function looksLikeColumn(cell: string, body: readonly Row[], columns: readonly number[]): boolean {
  const ids = columns.flatMap((column) => columnOf(body, column));
  if (ids.includes(cell)) return true;
  const pattern = patternOf(cell);
  const stem = cell.slice(0, -1);
  const isAlike = (id: string): boolean =>
    pattern === '' ? id.slice(0, -1) === stem && stem !== '' : patternOf(id) === pattern;
  return shareOf(ids, isAlike) > 0.5;
}

/** R writes a name before each row, and none above them. */
function hasRowNames(table: Table, header: Row, body: readonly Row[]): boolean {
  if (body.some((row) => row.cells.length !== header.cells.length + 1)) return false;
  if (body.every((row) => row.cells.at(-1) === '')) return false;
  const names = columnOf(body, 0);
  return allDistinct(names) && (table.quoted || countsUp(names));
}
