import { sum, uniq } from 'es-toolkit';
import { isMissing, numberOf } from '../../../../src-shared/numbers';
import { allDistinct, countsUp, isMeasure, isNumber, overlap, patternOf } from '../../basics/cells';
import { namesTotal } from '../../table/footers';
import { countTitles, MOST_TITLE_ROWS } from '../../table/header';
import { BLANKS, cellAt, columnOf, widest, widthOf } from '../../records/rows';
import type { Row, Table } from '../../records/rows';

/** What Excel writes above the names of a pivot table's rows. */
const PIVOT_CORNER = /^row labels$/i;

export interface MatrixLayout {
  /** The index in the sample of the matrix's first row, names included. */
  start: number;
  columnNames: string[] | null;
  hasRowNames: boolean;
  /** The column at which the entries start. */
  firstColumn: number;
  columnCount: number;
  /**
   * How rows and columns correspond: by name, by place, or not at all, as people and events.
   * A pivot table names only those who have an entry, so its two sides may differ.
   */
  pairing: 'name' | 'place' | 'two-mode' | 'pivot';
  /** What the last column is called, if it holds totals. It is not counted among the columns. */
  totals: string | null;
  isSquare: boolean;
  /** The first rows below the names. */
  rows: Row[];
  /** The top left corner of the entries. */
  entries: number[][];
}

const MOST_ROWS_JUDGED = 60;

/** The number in a matrix's cell: 0 for no edge, NaN for a cell that cannot be an entry. */
export function entryOf(cell: string): number {
  if (cell === '0' || cell === '') return 0;
  if (isNumber(cell)) return numberOf(cell);
  if (/^(x|true|yes|y)$/i.test(cell)) return 1;
  return isMissing(cell) || /^(false|no|n|inf|\.)$/i.test(cell) ? 0 : NaN;
}

/** The layout of the table as a matrix, if it is plainly one or the user `insists` on it. */
export function findMatrix(
  table: Table,
  insists = false,
  header?: boolean,
): MatrixLayout | undefined {
  const titles = countTitles(table);
  // A row of names can pass for a title, and a title for a row of names.
  const pivot = table.sample
    .slice(0, MOST_TITLE_ROWS)
    .findIndex(({ cells }) => PIVOT_CORNER.test(cells[0]));
  const starts = pivot >= 0 ? [pivot] : uniq([titles, Math.max(0, titles - 1), 0]);
  const layouts = starts
    .flatMap((start) => layoutsAt(table, start))
    .filter((layout) => header === undefined || header === (layout.columnNames !== null));
  const likely = layouts.find((layout) => isLikely(table, layout));
  if (likely || !insists) return likely;
  return layouts.find(({ isSquare }) => isSquare) ?? layouts.at(-1);
}

/** Each way to read the rows from `start` on in which all entries are numbers. */
function layoutsAt(table: Table, start: number): MatrixLayout[] {
  const judged = table.sample.slice(start, start + MOST_ROWS_JUDGED);
  if (judged.length === 0) return [];
  const [top, ...below] = judged;
  const margin = Math.min(...judged.map((row) => row.cells.findIndex((cell) => cell !== '')));
  const written = top.cells.slice(margin, widthOf(top));
  const sideNames = columnOf(table.sample.slice(start + 1), margin);
  const totals = totalsIn(written, sideNames, below);
  const names = totals === null ? written : written.slice(0, -1);
  const rowNames = sideNames.filter((name) => name !== totals);
  const layout = (columnNames: string[] | null, hasRowNames: boolean): MatrixLayout => {
    const firstColumn = margin + Number(hasRowNames);
    const columnCount = columnNames?.length ?? widest(judged) - firstColumn;
    const isNamed =
      hasRowNames && columnNames && overlap(columnNames, rowNames) === rowNames.length;
    const pairing = isNamed ? 'name' : 'place';
    const body = table.sample.slice(start + Number(columnNames !== null));
    const isSquare = table.complete ? body.length === columnCount : body.length <= columnCount;
    const rows = body.slice(0, MOST_ROWS_JUDGED);
    const length = Math.min(columnCount, MOST_ROWS_JUDGED);
    const entries = rows.map((row) =>
      Array.from({ length }, (_, column) => entryOf(cellAt(row, firstColumn + column))),
    );
    const place = { start, firstColumn, columnCount, isSquare };
    return { ...place, columnNames, hasRowNames, pairing, totals, rows, entries };
  };

  const layouts: MatrixLayout[] = [];
  if (below.length > 0 && allDistinct(rowNames)) {
    const lacksCorner = below.every((row) => widthOf(row) > widthOf(top));
    if (lacksCorner) layouts.push(layout(names, true));
    else if (!isNumber(names[0])) layouts.push(layout(names.slice(1), true));
  }
  const named = layouts.at(0);
  if (named && isPivot(named, names[0], rowNames)) layouts.unshift({ ...named, pairing: 'pivot' });
  if (named?.pairing === 'place') layouts.push({ ...named, pairing: 'two-mode' });
  if (below.length > 0 && (!names.some(isNumber) || countsUp(names))) {
    layouts.push(layout(names, false));
  }
  if (!isNumber(names[0]) && allDistinct(columnOf(judged, margin)))
    layouts.push(layout(null, true));
  layouts.push(layout(null, false));

  return layouts.filter(
    ({ columnNames, pairing, entries }) =>
      !columnNames?.includes('') &&
      allDistinct(columnNames ?? []) &&
      (pairing === 'name' || !entries.flat().some(Number.isNaN)),
  );
}

/** pandas calls its totals `All`, and puts them along both sides. */
function totalsIn(columnNames: string[], rowNames: string[], below: Row[]): string | null {
  const last = columnNames.at(-1) ?? '';
  const isCorner = last === rowNames.at(-1);
  if (columnNames.length < 4 || !(namesTotal(last) || (last === 'All' && isCorner))) return null;
  const addsUp = (row: Row): boolean => {
    const entries = row.cells
      .slice(1, widthOf(row))
      .map(entryOf)
      .filter((entry) => !Number.isNaN(entry));
    return Math.abs(sum(entries) - 2 * (entries.at(-1) ?? 0)) < 0.01;
  };
  return /^grand/i.test(last) || below.every(addsUp) ? last : null;
}

/** It has totals or Excel's corner, or else its sides share some of their names and not all. */
function isPivot(
  { columnNames, totals, pairing }: MatrixLayout,
  corner: string,
  rowNames: string[],
): boolean {
  if (PIVOT_CORNER.test(corner) || totals !== null) return true;
  const shared = overlap(columnNames ?? [], rowNames);
  return (
    pairing === 'place' &&
    shared > 1 &&
    2 * shared >= Math.min(rowNames.length, columnNames?.length ?? 0)
  );
}

/** Whether the rows make a matrix that no table of edges would resemble. */
export function isBeyondChance(layout: MatrixLayout): boolean {
  const { pairing, columnNames, columnCount } = layout;
  if (pairing === 'name' || pairing === 'pivot') return true;
  const isSeries =
    new Set(columnNames?.map(patternOf)).size === 1 &&
    columnNames?.every((name) => /\d/.test(name));
  if (pairing === 'place') return isSeries === true || (isBinary(layout) && columnCount > 3);
  return isSeries === true && isBinary(layout);
}

function isLikely(table: Table, layout: MatrixLayout): boolean {
  const { columnCount, columnNames, hasRowNames, pairing, isSquare, rows, entries } = layout;
  const all = entries.flat();
  if (pairing === 'pivot') return columnCount > 1;
  if (pairing === 'name') {
    const areEntries = all.filter(Number.isNaN).length < all.length / 4;
    return columnCount > 1 && areEntries && (isSquare || entries.length > 1);
  }
  const isFull = (row: Row): boolean => widthOf(row) === layout.firstColumn + columnCount;
  if (pairing === 'two-mode') return isBinary(layout) && columnCount > 2 && !isSquareLike(layout);
  if (columnCount < 3) return false;
  // Without names, only zeros and ones make a matrix of rows that are uneven, or too few or many.
  if (!columnNames && !hasRowNames && isBinary(layout) && columnCount > 3) return rows.length > 1;
  if (!rows.every(isFull) && (table.delimiter === BLANKS || !columnNames)) return false;
  if (!isSquare) return false;
  if (isSquareLike(layout)) return true;
  if (hasRowNames && columnNames) return false;
  const cannotBeIds = rows.some((row) => isMeasure(cellAt(row, layout.firstColumn)));
  const zeros = all.filter((entry) => entry === 0).length;
  return isBinary(layout) || cannotBeIds || (columnCount > 4 && zeros > all.length / 4);
}

/** Square, and with an empty diagonal, symmetric, or under the column names that R makes up. */
function isSquareLike({ isSquare, hasRowNames, columnNames, entries }: MatrixLayout): boolean {
  if (!isSquare) return false;
  if (hasRowNames && columnNames?.every((name) => /^[VX]\d+$/.test(name))) return true;
  if (entries.every((row, index) => row[index] === 0)) return true;
  const isSymmetric = entries.every((row, i) => entries.every((other, j) => row[j] === other[i]));
  return isSymmetric && entries.flat().includes(0);
}

function isBinary({ entries }: MatrixLayout): boolean {
  return entries.flat().every((entry) => entry === 0 || entry === 1);
}
