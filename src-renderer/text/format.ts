import { someOf } from '../../src-shared/amounts';

export {
  countOf,
  formatDuration,
  formatEstimate,
  formatNumber,
  formatTimeLeft,
} from '../../src-shared/amounts';
export { formatRange } from '../../src-shared/assumptions';
export { nameOf } from '../../src-shared/explanations';

const LOCALE = 'en-US';
const percent = new Intl.NumberFormat(LOCALE, { style: 'percent', maximumFractionDigits: 1 });
const dateTime = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });
const day = new Intl.DateTimeFormat(LOCALE, { month: 'short', day: 'numeric' });
const clock = new Intl.DateTimeFormat(LOCALE, { timeStyle: 'short' });

export function formatPercent(fraction: number): string {
  return percent.format(fraction);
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

/** The window has room for more examples than a line of a terminal. */
export function sampleOf(texts: readonly string[], total = texts.length): string {
  return someOf(texts, total, 8);
}
