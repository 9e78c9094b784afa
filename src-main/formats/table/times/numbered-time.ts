/** Times that are bare numbers. Their sizes tell the kinds apart. */

/** Digits that spell a date are `2026`, `202603`, `20260331` or `20260331235959`. */
export type NumberKind = 'unix' | 'serial' | 'year' | 'digits';

/** A spreadsheet counts days. These are the years 1927 to 2099. */
const SERIALS = { first: 10_000, last: 73_050 };
/** Below this a Unix time would lie before 1973, and is more likely a count from some other start. */
const LEAST_SECONDS = 1e8;
const SPELLED_DATE =
  /^(19|20)\d\d(0[1-9]|1[0-2])((0[1-9]|[12]\d|3[01])(([01]\d|2[0-3])([0-5]\d){1,2})?)?$/;

export function kindOfNumber(number: number): NumberKind | undefined {
  if (number >= 1800 && number < 2200) return Number.isInteger(number) ? 'year' : undefined;
  if (number >= SERIALS.first && number <= SERIALS.last) return 'serial';
  if (!Number.isNaN(unixMilliseconds(number))) return 'unix';
  return SPELLED_DATE.test(String(number)) ? 'digits' : undefined;
}

/** .NET's ticks of 1970 to 2100, which as nanoseconds would all lie around 1990. */
export function areTicks(number: number): boolean {
  return number >= 6.21e17 && number < 6.63e17;
}

/** From seconds, or from milli-, micro- or nanoseconds, of the years 1973 to 2286. NaN for any other. */
export function unixMilliseconds(number: number): number {
  if (number < 1e11) return number >= LEAST_SECONDS && number < 1e10 ? 1000 * number : NaN;
  // As milliseconds, twelve digits that spell a minute would lie in 1976.
  if (number < 2.1e11 && SPELLED_DATE.test(String(number))) return NaN;
  if (areTicks(number)) return NaN;
  const milliseconds = number < 1e14 ? number : number < 1e17 ? number / 1e3 : number / 1e6;
  return milliseconds < 1e13 ? milliseconds : NaN;
}
