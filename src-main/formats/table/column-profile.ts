/** What the cells of a column, and of two columns side by side, say about being the ends of edges. */
import { isMissing } from '../../../src-shared/numbers';
import {
  areFlags,
  commonest,
  isDate,
  isMeasure,
  patternOf,
  sharedShare,
  shareOf,
} from '../basics/cells';
import type { ColumnPair } from './column-names';
import type { Layout } from './header';
import { cellAt, columnOf, type Row } from '../records/rows';

export interface ColumnProfile {
  index: number;
  /** Empty where there is no header. */
  name: string;
  /** Those that are filled, less markers such as `NA`. */
  cells: string[];
  distinct: number;
  holds: 'nothing' | 'dates' | 'fractions' | 'flags' | 'numbers' | 'words';
  /** Whole numbers that rise from each row to the next. */
  isCounter: boolean;
  /** Whole numbers that could all be years, days as in 20240331, or Unix times. */
  mayBeTimes: boolean;
}

export interface PairProfile {
  ends: ColumnPair;
  columns: [ColumnProfile, ColumnProfile];
  /** The share of their ids that are in both. */
  shared: number;
  /** The share of the rows that have the same id in both. */
  loops: number;
}

/** Whole numbers, as a spreadsheet may show ids. */
const IN_THOUSANDS = /^(0|[1-9]\d{0,2}([.,]\d{3})*)$/;
const TIME_NUMBERS = [
  /^(19|20)\d\d$/,
  /^(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d$/,
  /^([6-9]|1\d|20)\d{8}(\d{3}){0,3}$/,
];

export function profileOf({ header, body }: Layout, index: number): ColumnProfile {
  const filled = columnOf(body, index);
  const cells = filled.every(isMissing) ? filled : filled.filter((cell) => !isMissing(cell));
  const areWhole = cells.length > 0 && cells.every((cell) => /^\d+$/.test(cell));
  const rises = (cell: string, row: number): boolean => row === 0 || +cell > +cells[row - 1];
  return {
    index,
    name: header?.[index] ?? '',
    cells,
    distinct: new Set(cells).size,
    holds: areWhole ? 'numbers' : contentOf(cells),
    isCounter: areWhole && cells.length > 2 && cells.every(rises),
    mayBeTimes: areWhole && TIME_NUMBERS.some((time) => cells.every((cell) => time.test(cell))),
  };
}

function contentOf(cells: string[]): ColumnProfile['holds'] {
  if (cells.length === 0) return 'nothing';
  if (shareOf(cells, isDate) > 0.3) return 'dates';
  if (shareOf(cells, isMeasure) > 0.3 && !cells.every((cell) => IN_THOUSANDS.test(cell)))
    return 'fractions';
  return areFlags(cells) && cells.length > 2 ? 'flags' : 'words';
}

export function mayHoldIds({ holds }: ColumnProfile): boolean {
  return holds === 'numbers' || holds === 'words';
}

export function pairOf(body: readonly Row[], a: ColumnProfile, b: ColumnProfile): PairProfile {
  const isLoop = (row: Row): boolean =>
    cellAt(row, a.index) === cellAt(row, b.index) && !isMissing(cellAt(row, a.index));
  return {
    ends: [a.index, b.index],
    columns: [a, b],
    shared: sharedShare(a.cells, b.cells),
    loops: shareOf(body, isLoop),
  };
}

/** Whether two columns spell their cells alike, as they would if they drew on the same ids. */
export function areOfOneKind({ columns }: PairProfile): boolean {
  const [a, b] = columns.map(({ cells }) => commonest(cells.map(patternOf)));
  const [longestA, longestB] = columns.map(({ cells }) => Math.max(...cells.map((c) => c.length)));
  return a === b && (a !== '0' || Math.abs(longestA - longestB) <= 1);
}

/** Whether every row runs from a number to a higher one, as from a start to an end. */
export function isSpan(body: readonly Row[], { ends: [from, to], columns }: PairProfile): boolean {
  if (columns.some(({ holds }) => holds !== 'numbers')) return false;
  return !body.some((row) => cellAt(row, to) !== '' && +cellAt(row, from) > +cellAt(row, to));
}

/** Whether `other` only says more about the members in `pair`, as their names or towns would. */
export function describes(body: readonly Row[], other: PairProfile, pair: PairProfile): boolean {
  const traits = new Map<string, string>();
  let recurrences = 0;
  for (const row of body) {
    for (const side of [0, 1]) {
      const [id, trait] = [cellAt(row, pair.ends[side]), cellAt(row, other.ends[side])];
      if (isMissing(id)) continue;
      if ((traits.get(id) ?? trait) !== trait) return false;
      if (traits.has(id)) recurrences++;
      traits.set(id, trait);
    }
  }
  return recurrences > 1;
}
