import { findDecimalMark, parseNumber, type DecimalMark } from '../../../src-shared/numbers';
import { errorAt, quote } from '../basics/messages';
import { numberOf } from '../basics/cells';

const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
const ZERO = 0x30;
const MOST_EXACT_DIGITS = 15;

/** From the cells of one column to numbers, such as `1,234.50` or `12,5 €`. */
export class NumberCells {
  private mark: DecimalMark | null;

  /** `sample` holds the column's first cells. */
  constructor(sample: string[], given?: DecimalMark) {
    this.mark = given ?? findDecimalMark(sample);
  }

  /** NaN where the cell is no number. */
  numberIn(cell: string, line: number): number {
    const whole = wholeNumberIn(cell);
    if (whole >= 0) return whole;
    if (this.mark === '.' && PLAIN_DECIMAL.test(cell)) return Number(cell);
    this.mark ??= findDecimalMark([cell]);
    const number = parseNumber(cell, this.mark ?? '.');
    if (number === undefined) return numberOf(cell);
    if (this.mark !== null || number === parseNumber(cell, ',')) return number;
    throw errorAt(
      line,
      `in ${quote(cell)} the mark could set off decimals or thousands. Give the decimal mark (--decimal-mark).`,
    );
  }
}

/** Of plain digits, which most cells are; -1 for any other. */
function wholeNumberIn(cell: string): number {
  if (cell === '' || cell.length > MOST_EXACT_DIGITS) return -1;
  let number = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    number = 10 * number + digit;
  }
  return number;
}
