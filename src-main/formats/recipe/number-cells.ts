import { findDecimalMark, parseNumber, type DecimalMark } from '../../../src-shared/numbers';
import { errorAt, quote } from '../messages';
import { numberOf } from '../tables/cells';

const WHOLE = /^-?\d+$/;

/** From the cells of one column to numbers, such as `1,234.50` or `12,5 €`. */
export class NumberCells {
  private mark: DecimalMark | null;

  /** `sample` holds the column's first cells. */
  constructor(sample: string[], given?: DecimalMark) {
    this.mark = given ?? findDecimalMark(sample);
  }

  /** NaN where the cell is no number. */
  numberIn(cell: string, line: number): number {
    if (WHOLE.test(cell)) return Number(cell);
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
