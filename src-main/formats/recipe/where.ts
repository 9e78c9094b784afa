/** Conditions on rows, such as `rating > 0`. They are parsed, never evaluated. */
import { InputError } from '../../../src-shared/errors';
import { isMissing } from '../../../src-shared/numbers';
import { errorAt, quote } from '../messages';
import { isDate, isNumber, numberOf } from '../tables/cells';
import { findColumn } from '../tables/column-names';
import { cellAt, type Row } from '../tables/table';

type RowTest = (row: Row) => boolean;

const CONDITION = /^\s*("[^"]+"|.+?)\s*(!=|<=|>=|==?|<|>)\s*(.*?)\s*$/s;
const ISO_DATE = /^\d{4}-\d\d(-\d\d)?(?=$|[T ])/;
const HOLDS: Record<string, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function rowFilter(conditions: readonly string[], names: readonly string[]): RowTest {
  const tests = conditions.map((condition) => testOf(condition, names));
  return (row) => tests.every((passes) => passes(row));
}

function testOf(condition: string, names: readonly string[]): RowTest {
  const parts = CONDITION.exec(condition);
  if (!parts || /^[<>=]/.test(parts[3])) {
    throw new InputError(
      `--where needs a column, one of = != < <= > >= and a value, as in 'rating > 0', and has ${quote(condition)}.`,
    );
  }
  const [name, operator, value] = parts
    .slice(1)
    .map((part) => part.replace(/^(["'])(.*)\1$/s, '$2'));
  const column = findColumn(names, name);
  const holds = HOLDS[operator];
  const needsOrder = /[<>]/.test(operator);
  const compare = comparisonWith(value);
  return (row) => {
    const cell = cellAt(row, column);
    const order = compare(cell);
    if (!needsOrder) return holds(cell === value ? 0 : order);
    if (isMissing(cell)) return false;
    if (!Number.isNaN(order)) return holds(order);
    throw errorAt(
      row.line,
      `--where cannot order ${quote(cell)} and ${quote(value)}. Both must be numbers, words, or dates written as 2026-03-31.`,
    );
  };
}

/** Below 0 for a cell that comes before the value; NaN for one of another kind. */
function comparisonWith(value: string): (cell: string) => number {
  if (isNumber(value)) {
    const number = numberOf(value);
    // Ids of 19 digits are more than a number holds.
    const isLong = (text: string): boolean => /^\d{16,}$/.test(text);
    return (cell) =>
      isLong(cell) && isLong(value)
        ? Number(BigInt(cell) - BigInt(value))
        : numberOf(cell) - number;
  }
  if (ISO_DATE.exec(value)?.[0] === value) {
    return (cell) => (ISO_DATE.test(cell) ? compareText(cell.slice(0, value.length), value) : NaN);
  }
  if (isDate(value)) return () => NaN;
  const folded = value.toLowerCase();
  return (cell) => compareText(cell.toLowerCase(), folded);
}

function compareText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}
