import { fromPercent } from './amounts';
import { InputError } from './errors';
import type { Currency } from './money';
import { option } from './options/mentions';

export type DecimalMark = '.' | ',';

/** A `TextColumn` or an array of strings. */
export interface Cells {
  readonly length: number;
  at(index: number): string | undefined;
}

export interface NumberOptions {
  /** Settles whether `1,234` is about one or about a thousand; by default the other cells do. */
  decimalMark?: DecimalMark | null;
  /** Names a cell in a message, such as `The cost of "ann"`. */
  describe(index: number): string;
}

/** A number taken apart. Its digits still hold their decimal and thousands marks. */
interface Spelling {
  digits: string;
  negative: boolean;
  percent: boolean;
  currency: string | null;
}

const MISSING = /^(|na|n\/a|#n\/a|nan|null|none|-|–|—)$/i;
const CURRENCY =
  /(?:US|CA|AU|NZ|HK|[ACRS])?\p{Sc}|(?<![a-z])(?:USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|NZD|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|RUB|ZAR|kr\.?|zł|Kč|Rs\.?|円|元)(?![a-z])/iu;
const SIGNED = /^(?:([-+]?)\s*([\d.,][\d.,'\s]*(?:e[-+]?\d+)?)(-?)|\(\s*([\d.,][\d.,'\s]*)\))$/i;
/** Thousands come in threes, or in twos before the last three as in India. */
const WRITTEN_WITH: Record<DecimalMark, RegExp> = {
  '.': /^(?=\.?\d)(\d*|[1-9]\d{0,2}(([, ']\d{3})+|(,\d\d)+,\d{3}))(\.\d*)?(e[-+]?\d+)?$/i,
  ',': /^(?=,?\d)(\d*|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?(e[-+]?\d+)?$/i,
};
/** Most cells are these, and need no taking apart. */
const PLAIN: Record<DecimalMark, RegExp> = { '.': /^\d{1,30}(\.\d+)?$/, ',': /^\d{1,30}$/ };
const CURRENCIES_WITH_DECIMAL_POINT = /^(\$|£|¥|USD|GBP)$/i;

/** Reads a column as people mean it. An empty cell, or a word such as `n/a`, gives NaN. */
export function readNumbers(cells: Cells, options: NumberOptions): Float64Array {
  const refuse = (index: number, problem: string): InputError =>
    new InputError(`${options.describe(index)} is "${cells.at(index)}", ${problem}`);
  const mark = options.decimalMark ?? findDecimalMark(cells);
  const numbers = new Float64Array(cells.length).fill(NaN);
  let currency: string | null = null;

  for (let index = 0; index < cells.length; index++) {
    const text = cells.at(index) ?? '';
    if (isMissing(text)) continue;
    const spelling = takeApart(text);
    const value = spelling && valueOf(spelling, mark ?? '.');
    if (!spelling || !isNumber(spelling)) throw refuse(index, 'which is not a number.');
    if (value === undefined) {
      throw refuse(index, `but the column's decimal mark is "${mark}". Write all numbers one way.`);
    }
    if (mark === null && value !== valueOf(spelling, ',')) {
      throw refuse(
        index,
        `where the mark could set off decimals or thousands. Give the decimal mark (${option('decimalMark')}).`,
      );
    }
    currency ??= spelling.currency;
    if (spelling.currency !== null && spelling.currency !== currency) {
      throw refuse(index, `but other cells are in ${currency}. Convert them to one currency.`);
    }
    numbers[index] = value;
  }
  return numbers;
}

/** Whether some cell is filled, and every filled cell is a number with either decimal mark. */
export function isNumericColumn(cells: Cells): boolean {
  let filled = false;
  for (let index = 0; index < cells.length; index++) {
    const text = cells.at(index) ?? '';
    if (isMissing(text)) continue;
    const spelling = takeApart(text);
    if (!spelling || !isNumber(spelling)) return false;
    filled = true;
  }
  return filled;
}

/** One number on its own; undefined when the text is none. */
export function parseNumber(text: string, mark: DecimalMark = '.'): number | undefined {
  const count = countIn(text);
  if (count >= 0) return count;
  if (PLAIN[mark].test(text)) return Number(text);
  const spelling = takeApart(text);
  return spelling && valueOf(spelling, mark);
}

/** Of up to nine digits and nothing else, as most of a long log's numbers are; else -1. */
function countIn(text: string): number {
  let count = text.length > 0 && text.length < 10 ? 0 : -1;
  for (let at = 0; at < text.length && count >= 0; at++) {
    const digit = text.charCodeAt(at) - '0'.charCodeAt(0);
    count = digit >= 0 && digit <= 9 ? 10 * count + digit : -1;
  }
  return count;
}

/** With whichever decimal mark fits, a point first. NaN when the text is no number. */
export function numberOf(text: string): number {
  return parseNumber(text, '.') ?? parseNumber(text, ',') ?? NaN;
}

/** Null for a text that has no currency sign. */
export function currencyOf(text: string): Currency | null {
  const match = CURRENCY.exec(text.normalize('NFKC'));
  if (!match) return null;
  const [sign] = match;
  if (/\d/.test(match.input.slice(0, match.index))) return `# ${sign}`;
  return /\p{Sc}$/u.test(sign) ? `${sign}#` : `${sign} #`;
}

/** That of the first cell that has one. `readNumbers` refuses a column that has two. */
export function currencyIn(cells: Cells): Currency | null {
  for (let index = 0; index < cells.length; index++) {
    const currency = currencyOf(cells.at(index) ?? '');
    if (currency !== null) return currency;
  }
  return null;
}

/** The share that a field for a percentage holds, typed with or without the sign. */
export function shareOfPercent(text: string): number {
  return fromPercent(numberOf(text.replace(/%\s*$/, '')));
}

export function isMissing(text: string): boolean {
  return MISSING.test(text.trim());
}

/** The mark of the first cell that reads only one way; null when no cell does. */
export function findDecimalMark(cells: Cells): DecimalMark | null {
  let byCurrency: DecimalMark | null = null;
  for (let index = 0; index < cells.length; index++) {
    const spelling = takeApart(cells.at(index) ?? '');
    if (!spelling) continue;
    const fitsPoint = WRITTEN_WITH['.'].test(spelling.digits);
    if (fitsPoint !== WRITTEN_WITH[','].test(spelling.digits)) return fitsPoint ? '.' : ',';
    const isWholeMoney = spelling.digits.includes(',');
    if (isWholeMoney && CURRENCIES_WITH_DECIMAL_POINT.test(spelling.currency ?? '')) {
      byCurrency = '.';
    }
  }
  return byCurrency;
}

function takeApart(cell: string): Spelling | undefined {
  if (/^[\d.]+$/.test(cell)) {
    return { digits: cell, negative: false, percent: false, currency: null };
  }
  const text = cell.normalize('NFKC').replace(/[−–]/, '-').replaceAll('’', "'").trim();
  const bare = text.replace(CURRENCY, '').replace(/%$/, '').trim();
  // Whole amounts are written "12,-" in much of Europe.
  // The accounting format writes 0 as a dash beside the currency.
  const isDash = CURRENCY.test(text) && /^\(?\s*[-—]\s*\)?$/.test(bare);
  const parts = SIGNED.exec(isDash ? '0' : bare.replace(/[.,]-$/, ''));
  if (!parts) return undefined;
  const [, sign, digits, trailingMinus, bracketed] = parts as (string | undefined)[];
  return {
    digits: (digits ?? bracketed ?? '').trim(),
    negative: sign === '-' || trailingMinus === '-' || bracketed !== undefined,
    percent: text.endsWith('%'),
    currency: CURRENCY.exec(text)?.[0].toUpperCase() ?? null,
  };
}

function isNumber(spelling: Spelling): boolean {
  return (valueOf(spelling, '.') ?? valueOf(spelling, ',')) !== undefined;
}

function valueOf({ digits, negative, percent }: Spelling, mark: DecimalMark): number | undefined {
  if (!WRITTEN_WITH[mark].test(digits)) return undefined;
  const size = Number(digits.replace(mark === '.' ? /[, ']/g : /[. ']/g, '').replace(',', '.'));
  if (!Number.isFinite(size)) return undefined;
  return (negative ? 0 - size : size) / (percent ? 100 : 1);
}
