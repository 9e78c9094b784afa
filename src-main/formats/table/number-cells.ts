import {
  findDecimalMark,
  numberOf,
  parseNumber,
  type DecimalMark,
} from '../../../src-shared/numbers';
import { option } from '../../../src-shared/options/mentions';
import { errorAt, quote } from '../basics/messages';

/** NaN where the cell is no number. */
export interface NumberCells {
  (cell: string, line: number): number;
  /** By the decimal mark that is known so far. It refuses nothing, and learns nothing. */
  leniently(cell: string): number;
}

/** Reads the cells of one column as they come, with the decimal mark that the `sample`, or a later cell, shows. */
export function numberCells(sample: string[], given?: DecimalMark): NumberCells {
  let mark = given ?? findDecimalMark(sample);
  const leniently = (cell: string): number => parseNumber(cell, mark ?? '.') ?? numberOf(cell);
  const strictly = (cell: string, line: number): number => {
    const number = leniently(cell);
    if (mark !== null || Number.isNaN(number) || number === parseNumber(cell, ',')) return number;
    mark = findDecimalMark([cell]);
    if (mark !== null) return number;
    throw errorAt(
      line,
      `in ${quote(cell)} the mark could set off decimals or thousands. Give the decimal mark (${option('decimalMark')}).`,
    );
  };
  return Object.assign(strictly, { leniently });
}
