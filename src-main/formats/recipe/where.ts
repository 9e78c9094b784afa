/** Conditions on rows, such as `rating > 0`. They are parsed, never evaluated. */
import { InputError } from '../../../src-shared/errors';
import type { ImportOptions } from '../../../src-shared/imports';
import { isMissing, parseNumber } from '../../../src-shared/numbers';
import { errorAt, quote } from '../messages';
import { isDate, isNumber } from '../tables/cells';
import { findColumn } from '../tables/column-names';
import { cellAt, columnOf, type Row } from '../tables/table';
import { isTime, spanNamed } from '../times/span';
import type { TimeCells } from '../times/time-cells';
import { NumberCells } from './number-cells';

/** The table that the conditions are put to. */
export interface Columns {
  names: readonly string[];
  sample: readonly Row[];
  options: ImportOptions;
  /** Undefined where there is no time column. */
  timeColumn: number | undefined;
  timesIn(column: number): TimeCells;
}

export interface Condition {
  column: number;
  passes(row: Row): boolean;
}

/** Below 0 for a row whose cell comes before the value; NaN for one of another kind. */
type Comparison = (row: Row) => number;

const CONDITION = /^\s*("[^"]+"|.+?)\s*(!=|<>|<=|>=|==?|<|>)\s*(.*?)\s*$/s;
const HOLDS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<>': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};
/** Ids of 19 digits are more than a number holds. */
const LONG_NUMBER = /^\d{16,}$/;

export function conditionOf(condition: string, columns: Columns): Condition {
  const parts = CONDITION.exec(condition);
  if (!parts || /^[<>=]/.test(parts[3])) {
    throw new InputError(
      `--where needs a column, one of = != < <= > >= and a value, as in 'rating > 0', and has ${quote(condition)}.`,
    );
  }
  const [name, operator, value] = parts
    .slice(1)
    .map((part) => part.replace(/^(["'])(.*)\1$/s, '$2'));
  const column = findColumn(columns.names, name);
  const holds = HOLDS[operator];
  const needsOrder = /^[<>]=?$/.test(operator);
  const compare =
    byTime(column, value, columns) ??
    byNumber(column, value, columns) ??
    byText(column, value, needsOrder);
  function passes(row: Row): boolean {
    const cell = cellAt(row, column);
    if (!needsOrder) return holds(cell === value ? 0 : compare(row));
    const order = compare(row);
    if (!Number.isNaN(order)) return holds(order);
    if (isMissing(cell)) return false;
    throw errorAt(
      row.line,
      `--where cannot order ${quote(cell)} and ${quote(value)}. Both must be numbers, words or dates.`,
    );
  }
  return { column, passes };
}

/** A row equals the value if it lies anywhere in the year, month or day that the value names. */
function byTime(column: number, value: string, columns: Columns): Comparison | undefined {
  const cells = columns.sample.map((row) => cellAt(row, column));
  // Beside amounts, 2026 is an amount.
  const holdsAmounts =
    column !== columns.timeColumn && (cells.some(isNumber) || cells.every(isMissing));
  if ((holdsAmounts && isNumber(value)) || !isTime(value)) return undefined;
  const times = columns.timesIn(column);
  const span = times.shareOfOthers < 0.5 && spanNamed(value, columns.options);
  if (!span) return undefined;
  return (row) => {
    const time = times.timeOf(row);
    return time < span.start ? -1 : time >= span.end ? 1 : 0 * time;
  };
}

function byNumber(column: number, value: string, columns: Columns): Comparison | undefined {
  if ((parseNumber(value, '.') ?? parseNumber(value, ',')) === undefined) return undefined;
  const sample = columnOf(columns.sample, column);
  const numbers = new NumberCells([...sample, value], columns.options.decimalMark);
  const bound = numbers.numberIn(value, columns.sample.at(0)?.line ?? 1);
  const isLong = LONG_NUMBER.test(value);
  return (row) => {
    const cell = cellAt(row, column);
    if (isLong && LONG_NUMBER.test(cell)) return Number(BigInt(cell) - BigInt(value));
    return numbers.numberIn(cell, row.line) - bound;
  };
}

/** As text, dates would come out in the wrong order. */
function byText(column: number, value: string, needsOrder: boolean): Comparison {
  if (isDate(value)) return () => NaN;
  const folded = value.toLowerCase();
  return (row) => {
    const cell = cellAt(row, column).toLowerCase();
    return needsOrder && isMissing(cell) ? NaN : Number(cell > folded) - Number(cell < folded);
  };
}
