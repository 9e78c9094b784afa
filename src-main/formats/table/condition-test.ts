/** What a condition means, for the rows of a file and for members alike. */
import type { Condition, FilterOperator } from '../../../src-shared/api/list-part';
import { InputError } from '../../../src-shared/errors';
import type { ImportOptions } from '../../../src-shared/imports';
import { isMissing, numberOf } from '../../../src-shared/numbers';
import { likenessOf } from '../basics/alike';
import { isDate, isLetter, isNumber, yesOrNo } from '../basics/cells';
import { errorAt, quote } from '../basics/messages';
import { cellAt, columnOf, type Row } from '../records/rows';
import { numberCells } from './number-cells';
import { isTime, spanNamed } from './times/span';
import { isNoTime, type TimeCells } from './times/time-cells';

/** The column that a condition is put to. */
export interface TestedColumn {
  column: number;
  sample: readonly Row[];
  options: ImportOptions;
  isTimeColumn: boolean;
  times(): TimeCells;
}

export type RowTest = (row: Row) => boolean;

/** Below 0 for a row whose cell comes before the value; NaN for one of another kind. */
type Comparison = (row: Row) => number;
type Order = Exclude<FilterOperator, 'is' | 'is-not' | 'contains' | 'between'>;

const HOLDS: Record<Order, (order: number) => boolean> = {
  below: (order) => order < 0,
  'at-most': (order) => order <= 0,
  above: (order) => order > 0,
  'at-least': (order) => order >= 0,
};
/** Ids of 19 digits are more than a number holds. */
const LONG_NUMBER = /^\d{16,}$/;

export function testOf({ operator, value, upTo = '' }: Condition, tested: TestedColumn): RowTest {
  const wanted = value.trim();
  switch (operator) {
    case 'contains': {
      const part = likenessOf(wanted);
      return (row) => likenessOf(cellAt(row, tested.column)).includes(part);
    }
    case 'is':
      return equalTo(wanted, tested);
    case 'is-not': {
      const isEqual = equalTo(wanted, tested);
      return (row) => !isEqual(row);
    }
    case 'between': {
      const [a, b] = [wanted, upTo.trim()].map((bound) => orderAgainst(bound, tested));
      // Whichever bound is given first, a cell within them is on the same side of no two.
      return (row) => Math.sign(a(row)) * Math.sign(b(row)) <= 0;
    }
    default: {
      const [orderOf, holds] = [orderAgainst(wanted, tested), HOLDS[operator]];
      return (row) => holds(orderOf(row));
    }
  }
}

export function readsAsNumber(text: string): boolean {
  return !Number.isNaN(numberOf(text));
}

function equalTo(value: string, tested: TestedColumn): RowTest {
  const compare = byTime(value, tested) ?? byNumber(value, tested) ?? byText(value, tested);
  const saysTheSame = byYesOrNo(value, tested);
  return (row) => {
    const cell = cellAt(row, tested.column);
    return cell === value || compare(row) === 0 || saysTheSame(cell);
  };
}

/** Gives NaN for an empty cell, which is within no bound, and refuses any other of another kind. */
function orderAgainst(value: string, tested: TestedColumn): Comparison {
  const { column, sample } = tested;
  if (value === '') throw new InputError('A bound is missing. Give a number, a word or a date.');
  const filled = columnOf(sample, column).filter((cell) => !isMissing(cell));
  // As text, numbers and dates would come out in the wrong order.
  const isText = !isDate(value) && !(filled.length > 0 && filled.every(readsAsNumber));
  const compare =
    byTime(value, tested) ??
    byNumber(value, tested) ??
    (isText ? byText(value, tested) : () => NaN);
  return (row) => {
    const cell = cellAt(row, column);
    const order = compare(row);
    if (!Number.isNaN(order) || isNoTime(cell)) return order;
    throw errorAt(
      row.line,
      `the condition cannot order ${quote(cell)} and ${quote(value)}. Both must be numbers, words or dates.`,
    );
  };
}

/** A row equals the value if it lies anywhere in the year, month or day that the value names. */
function byTime(value: string, tested: TestedColumn): Comparison | undefined {
  const cells = tested.sample.map((row) => cellAt(row, tested.column));
  // Beside amounts, 2026 is an amount.
  const holdsAmounts = !tested.isTimeColumn && (cells.some(isNumber) || cells.every(isMissing));
  if ((holdsAmounts && isNumber(value)) || !isTime(value)) return undefined;
  const times = tested.times();
  const span = times.shareOfOthers < 0.5 && spanNamed(value, tested.options);
  if (!span) return undefined;
  return (row) => {
    const time = times.timeOf(row);
    return time < span.start ? -1 : time >= span.end ? 1 : 0 * time;
  };
}

function byNumber(
  value: string,
  { column, sample, options }: TestedColumn,
): Comparison | undefined {
  if (!readsAsNumber(value)) return undefined;
  const numberIn = numberCells([...columnOf(sample, column), value], options.decimalMark);
  const bound = numberIn(value, sample.at(0)?.line ?? 1);
  const isLong = LONG_NUMBER.test(value);
  return (row) => {
    const cell = cellAt(row, column);
    if (isLong && LONG_NUMBER.test(cell)) return Number(BigInt(cell) - BigInt(value));
    return numberIn(cell, row.line) - bound;
  };
}

function byText(value: string, { column }: TestedColumn): Comparison {
  const wanted = likenessOf(value);
  return (row) => {
    const cell = likenessOf(cellAt(row, column));
    if (cell === wanted) return 0;
    return isMissing(cell) ? NaN : cell > wanted ? 1 : -1;
  };
}

/** Two letters say the same only in a column that has nothing but yes and no. */
function byYesOrNo(value: string, { column, sample }: TestedColumn): (cell: string) => boolean {
  const wanted = yesOrNo(value);
  if (wanted === undefined) return () => false;
  const isOneOfThem = (cell: string): boolean => isMissing(cell) || yesOrNo(cell) !== undefined;
  const takesLetters = !isLetter(value) || columnOf(sample, column).every(isOneOfThem);
  return (cell) => yesOrNo(cell) === wanted && (takesLetters || !isLetter(cell));
}
