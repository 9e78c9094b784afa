import type { Timeline } from '../../src-shared/imports';

export interface TimelineBar {
  /** A day, a month or a year, written as a bound of a span is. */
  period: string;
  inside: number;
  outside: number;
}

const MOST_DAYS = 92;
const MOST_MONTHS = 300;
export const DAY = 86_400_000;

/** One bar for each day, month or year from the first row to the last, whichever gives a number that can be dragged over. */
export function barsOf(timeline: Timeline, isInSpan: (day: string) => boolean): TimelineBar[] {
  if (timeline.length === 0) return [];
  const [first, last] = [timeline[0][0], timeline[timeline.length - 1][0]];
  const days = (Date.parse(last) - Date.parse(first)) / DAY;
  const unit = days < MOST_DAYS ? 'day' : days < 30 * MOST_MONTHS ? 'month' : 'year';
  const length = { day: 10, month: 7, year: 4 }[unit];

  const bars = new Map<string, TimelineBar>();
  for (const date = new Date(first.slice(0, length)); date <= new Date(last);) {
    const period = date.toISOString().slice(0, length);
    bars.set(period, { period, inside: 0, outside: 0 });
    if (unit === 'day') date.setUTCDate(date.getUTCDate() + 1);
    else date.setUTCMonth(date.getUTCMonth() + (unit === 'month' ? 1 : 12));
  }
  for (const [day, rows] of timeline) {
    const bar = bars.get(day.slice(0, length)) as TimelineBar;
    bar[isInSpan(day) ? 'inside' : 'outside'] += rows;
  }
  return [...bars.values()];
}

/** A bound as the chart writes it, which can be compared with a day as text. */
export function isPlainBound(bound: string): boolean {
  return /^\d{4}(-\d\d){0,2}$/.test(bound);
}
