/** What kind of thing a cell holds, by the look of it. Values are read in `numbers.ts` and `times/`. */
import { group, groups } from 'd3-array';
import { identity, intersection, isSubset, maxBy } from 'es-toolkit';

const NUMBER = /^[-+−]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const FRACTION = /^[-+−]?\d*[.,]\d*[1-9]\d*(e-\d+)?$/i;
const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4}))([T ]\d\d?:.*)?$/;
const CLOCK = /^\d\d?:\d\d(:\d\d([.,]\d+)?)?( ?[ap]m)?$/i;
const MONTH = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
/** `2024-03`, `3 Mar 2024`, `Mon, March 3, 2024`. */
const LOOSE_DATE = new RegExp(
  `^(19|20)\\d\\d-(0[1-9]|1[0-2])$|^([a-z]{3,9},? )?(\\d\\d?[ -])?(${MONTH})[a-z]{0,6}\\.?[ -](\\d\\d?,? )?\\d{2,4}\\b`,
  'i',
);
const YES = /^(1|1\.0|true|t|yes|y)$/i;
const NO = /^(0|0\.0|false|f|no|n)$/i;

/** As forms and spreadsheets write them in other languages. */
const FOREIGN_YES =
  /^(ja|oui|s[ií]|sim|tak|да|wahr|vrai|verdader[oa]|verdadeiro|vero|waar|истина)$/i;
const FOREIGN_NO = /^(nein|nee|nej|non|não|nie|нет|falsch|faux|falso|onwaar|ложь)$/i;

/** What a database or a spreadsheet writes for no value. Nobody is called that. */
export const SURE_MARKER = /^(\\N|<NA>|#(N\/A|NV|REF!|VALUE!|NAME\?|NULL!|NUM!|DIV\/0!))$/;
/** These can be real ids too. `Nan` is a name. */
export const LIKELY_MARKERS =
  'NA N/A n/a na NULL null (null) NaN nan None none nil undefined (blank) - . ? -1'.split(' ');

export function isMarker(cell: string): boolean {
  return cell.length < 10 && (LIKELY_MARKERS.includes(cell) || SURE_MARKER.test(cell));
}

export function isNumber(cell: string): boolean {
  return cell.length < 64 && NUMBER.test(cell);
}

/** A number with a fraction, or a date: something that is said about an edge, and is no id. */
export function isMeasure(cell: string): boolean {
  return cell.length < 64 && (FRACTION.test(cell) || DATE.test(cell));
}

/** An item as Python or R prints it, without its quotes. */
export function unquoted(item: string): string {
  return item
    .trim()
    .replace(/^(['"])(.*)\1$/, '$2')
    .trim();
}

/** A day or a time of day, written so that it can be nothing else. */
export function isDate(cell: string): boolean {
  return cell.length < 64 && (DATE.test(cell) || CLOCK.test(cell) || LOOSE_DATE.test(cell));
}

/** What a flag says; undefined for a cell that is none. */
export function flagOf(cell: string): boolean | undefined {
  return YES.test(cell) || (NO.test(cell) ? false : undefined);
}

/** The same in any language, for a cell that is known to answer a question. */
export function yesOrNo(cell: string): boolean | undefined {
  return flagOf(cell) ?? (FOREIGN_YES.test(cell) || (FOREIGN_NO.test(cell) ? false : undefined));
}

/** `F` may be false, a grade or a gender. */
export function isLetter(cell: string): boolean {
  return /^[a-z]$/i.test(cell);
}

/** Whether the cells are yes and no, in any spelling, with some of each. */
export function areFlags(cells: readonly string[]): boolean {
  const flags = new Set(cells.map(flagOf));
  return flags.size === 2 && !flags.has(undefined);
}

/** The share of the items that pass a test; 0 when there are none. */
export function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

export function commonest<T>(items: readonly T[]): T | undefined {
  return maxBy(groups(items, identity<T>), ([, alike]) => alike.length)?.[0];
}

export function allDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether the cells count up from 0 or from 1, as row numbers do. */
export function countsUp(cells: readonly string[]): boolean {
  const first = cells[0] === '0' ? 0 : 1;
  return cells.length > 0 && cells.every((cell, index) => cell === String(first + index));
}

/** How many distinct cells two columns have in common. The ends of edges have many. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  return new Set(intersection(a, b)).size;
}

/** Whether one list holds all that the other does. */
export function areNested(a: readonly string[], b: readonly string[]): boolean {
  return isSubset(a, b) || isSubset(b, a);
}

/** The share of all the ids in two columns that are in both. */
export function sharedShare(a: readonly string[], b: readonly string[]): number {
  return overlap(a, b) / Math.max(1, new Set([...a, ...b]).size);
}

/** What ids of one kind share, such as `u0` for `u17`; empty for plain words and names. */
export function patternOf(cell: string): string {
  if (/^[^@\s]+@[^@\s]+$/.test(cell)) return '@';
  if (isNumber(cell)) return '0';
  if (!/\d/.test(cell)) return '';
  return /^[\da-f-]{8,}$/i.test(cell) ? 'hex' : cell.replace(/\d+/g, '0');
}

export function groupsOf<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  return [...group(items, keyOf).values()];
}

const MOST_REMEMBERED = 200_000;

/** For texts that recur from row to row. In a log that is in order, the next is mostly the same as the last. */
export function remembering<Value>(read: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, { text: string; value: Value }>();
  let last: { text: string; value: Value } | undefined;
  return (text) => {
    if (last?.text !== text) last = known.get(text);
    if (last === undefined) {
      if (known.size === MOST_REMEMBERED) known.clear();
      // A copy, since a slice would keep the whole block of the file that it was cut from.
      last = { text: Buffer.from(text).toString(), value: read(text) };
      known.set(last.text, last);
    }
    return last.value;
  };
}
