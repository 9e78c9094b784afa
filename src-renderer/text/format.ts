import { formatNumber } from '../../src-shared/amounts';
import { parseNumber } from '../../src-shared/numbers';

export { countOf, formatDuration, formatNumber, formatTimeLeft } from '../../src-shared/amounts';
export { formatEstimate, formatRange } from '../../src-shared/assumptions';
export { nameOf } from '../../src-shared/explanations';

const LOCALE = 'en-US';
const percent = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumFractionDigits: 1 });
const dateTime = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const day = new Intl.DateTimeFormat(LOCALE, { month: 'short', day: 'numeric' });
const clock = new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short' });

export function formatPercent(fraction: number): string {
  return percent.format(fraction);
}

/** What is typed into a field, with either decimal mark; NaN if it is no number. */
export function numberIn(text: string): number {
  return parseNumber(text, '.') ?? parseNumber(text, ',') ?? NaN;
}

export function formatDate(iso: string): string {
  return dateTime.format(new Date(iso));
}

export function formatDay(iso: string): string {
  return day.format(new Date(iso));
}

export function formatClock(iso: string): string {
  return clock.format(new Date(iso));
}

const EXAMPLES = 8;

/** `a, b, c and 20 more`. */
export function sampleOf(texts: readonly string[], total = texts.length): string {
  const shown = texts.slice(0, EXAMPLES);
  const rest = total - shown.length;
  return shown.join(', ') + (rest > 0 ? ` and ${formatNumber(rest)} more` : '');
}
