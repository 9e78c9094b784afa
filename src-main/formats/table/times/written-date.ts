/** A date without its time of day, in the many ways that tools and people write one. */
import { memoize, once } from 'es-toolkit';
import { DateTime, Info } from 'luxon';
import { DATE_ORDERS, type DateOrder } from '../../../../src-shared/options/recipe-options';
import type { Time, WrittenDate } from '../../basics/time';

/** Of parts with single spaces between them, and months in English. */
const FORMATS: [format: string, unit: WrittenDate['unit']][] = [
  ['yyyy M d', 'day'],
  ['yyyyMMdd', 'day'],
  ['yyyy MMM d', 'day'],
  ['d MMM yy', 'day'],
  ['MMM d yy', 'day'],
  ["kkkk 'w' W c", 'day'],
  ["kkkk 'w' W", 'week'],
  ['yyyy M', 'month'],
  ['yyyyMM', 'month'],
  ['M yyyy', 'month'],
  ['yyyy MMM', 'month'],
  ['MMM yyyy', 'month'],
  ["yyyy 'q' q", 'quarter'],
  ["'q' q yyyy", 'quarter'],
  ['yyyy', 'year'],
];
const ORDERED_FORMATS: Record<DateOrder, string> = { dmy: 'd M yy', mdy: 'M d yy', ymd: 'yy M d' };
/** A spreadsheet shows March 2026 as `Mar-26`. With a space between, the number may be a day. */
const MONTH_AND_SHORT_YEAR = /^\p{L}+\.?( ?'|-)\d\d$/u;
const ENGLISH = { locale: 'en-US', zone: 'utc' };
const LANGUAGES = ['de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'nb', 'pl', 'tr', 'ru'];
/** Words that stand between the parts of a date, or between it and the time of day. */
const FILLER =
  /^(t|at|on|of|the|st|nd|rd|th|er|um|uhr|à|a|às|las|de|del|kl|г|в|[年月日火水木金土년월일]|(星期|周|週).|.(曜日|요일))$/;
/** Databases write the first and the last day that they know for "no date" and "no end". */
const isYear = (year: number): boolean => (year >= 1000 && year <= 2999) || year === 9999;
const NO_DATE = /\b000[01]\b/;
/** As spreadsheets shorten them, and the platform does not. */
const OTHER_SPELLINGS: Partial<Record<string, string>> = { sept: 'sep', mrz: 'mar', jän: 'jan' };
const LONGEST_DATE = 60;

export function readDate(text: string): WrittenDate | undefined {
  const parts = text.length > LONGEST_DATE || NO_DATE.test(text) ? undefined : partsOf(text);
  if (parts === undefined) return undefined;
  const formats = MONTH_AND_SHORT_YEAR.test(text) ? [['MMM yy', 'month'] as const] : FORMATS;
  for (const [format, unit] of formats) {
    const start = startOf(parts, format);
    if (!Number.isNaN(start)) return { unit, starts: { dmy: start, mdy: start, ymd: start } };
  }
  const [dmy, mdy, ymd] = DATE_ORDERS.map((order) => startOf(parts, ORDERED_FORMATS[order]));
  return [dmy, mdy, ymd].every(Number.isNaN)
    ? undefined
    : { unit: 'day', starts: { dmy, mdy, ymd } };
}

/** Undefined where a word has no place in a date. */
function partsOf(text: string): string | undefined {
  const all =
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const parts = all.filter((part) => !FILLER.test(part));
  // "mar" is a month, and in several languages a weekday too.
  if (parts.length > 3 && isWeekday(parts[0])) parts.shift();
  const known = parts.map((part) => (/^(\d+|[wq])$/.test(part) ? part : monthCalled(part)));
  return known.includes(undefined) ? undefined : known.join(' ');
}

const parserOf = memoize((format: string) => DateTime.buildFormatParser(format, ENGLISH));

function startOf(parts: string, format: string): Time {
  const date = DateTime.fromFormatParser(parts, parserOf(format), ENGLISH);
  return isYear(date.year) ? date.toMillis() : NaN;
}

const MONTHS = Info.months('short', ENGLISH);
const monthNumbers = namesIn((length, locale) => [
  Info.months(length, { locale }),
  Info.monthsFormat(length, { locale }),
]);
const weekdayNumbers = namesIn((length, locale) => [Info.weekdays(length, { locale })]);

function monthCalled(word: string): string | undefined {
  const month = monthNumbers(OTHER_SPELLINGS[word] ?? word);
  return month === undefined ? undefined : MONTHS[month];
}

function isWeekday(word: string): boolean {
  return /^(tues|thurs?)$/.test(word) || weekdayNumbers(word) !== undefined;
}

/** Gives the place of a name in its list. Other languages take long to load, and wait until English fails. */
function namesIn(
  listsOf: (length: 'long' | 'short', locale: string) => string[][],
): (word: string) => number | undefined {
  const placesIn = (locales: string[]): Map<string, number> =>
    new Map(
      locales
        .flatMap((locale) => [...listsOf('long', locale), ...listsOf('short', locale)])
        .flatMap((names) => names.map((name, at) => [name.toLowerCase().replace(/\.$/, ''), at])),
    );
  const english = placesIn([ENGLISH.locale]);
  const others = once(() => placesIn(LANGUAGES));
  return (word) => english.get(word) ?? others().get(word);
}
