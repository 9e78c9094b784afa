/** How a span moves through a log: on to a newer file's last month, or a month at a time. */
import { DateTime, type DurationLike } from 'luxon';
import type { ImportOptions, Timeline } from '../../../src-shared/imports';
import { DAY, type Span, type Time } from '../../formats/basics/time';

/** A log that stops within this many days of a month's end is taken to have all of that month. */
export const DAYS_TO_SPARE = 7;

export interface LogCalendar {
  /** When its last day ends. Where all its times are months or quarters, when the last of those does. */
  end: Time;
  /** 1 for a log by months, 3 for one by quarters, and 0 for one by days. */
  period: number;
  /** Those that have rows, ascending. */
  days: Time[];
  /** How long it can go without a row and still be running. */
  usualGap: number;
}

export function calendarOf(timeline: Timeline): LogCalendar {
  const days = daysOf(timeline);
  const [last, months] = [days[days.length - 1], monthsInPeriod(days)];
  const end = months > 0 && days.every(startsMonth) ? shifted(last, { months }) : last + DAY;
  return { end, period: months, days, usualGap: usualGapOf(days) };
}

/** A row may be dated at either end of its period. */
function monthsInPeriod(days: readonly Time[]): number {
  const edges = [days, days.map((day) => day + DAY)].find((all) => all.every(startsMonth));
  if (!edges) return 0;
  const apart = edges.slice(1).map((edge, at) => monthsBetween(edges[at], edge));
  const fits = (months: number): boolean =>
    apart.length > 1 && apart.every((gap) => gap % months === 0);
  return [12, 6, 3].find(fits) ?? 1;
}

/** Without the last few rows, if they lie so far past the others that their dates are taken for mistyped. */
function daysOf(timeline: Timeline): Time[] {
  const days = timeline.map(([day]) => Date.parse(day));
  const [gaps, usualGap] = [gapsBetween(days), usualGapOf(days)];
  const total = timeline.reduce((sum, [, rows]) => sum + rows, 0);
  let length = days.length;
  for (let at = length - 1, later = 0; at > 0; at--) {
    later += timeline[at][1];
    const isFar = gaps[at - 1] > 366 * DAY && later <= total / 100;
    const isLone =
      gaps[at - 1] > Math.max(DAYS_TO_SPARE * DAY, 3 * usualGap) &&
      later <= Math.min(total / 10, 3 + total / 1000);
    if (isFar || isLone) length = at;
  }
  return days.slice(0, length);
}

function gapsBetween(days: readonly Time[]): number[] {
  return days.slice(1).map((day, at) => day - days[at]);
}

function usualGapOf(days: readonly Time[]): number {
  const gaps = gapsBetween(days).sort((a, b) => a - b);
  return gaps.at(Math.floor(0.9 * (gaps.length - 1))) ?? 0;
}

/** Whether a log that ends at `logEnd` has all but the last few days before `end`. */
export function reaches(logEnd: Time, end: Time): boolean {
  return logEnd + DAYS_TO_SPARE * DAY >= end;
}

/**
 * The same span, as long as it was, at the end of a newer log; undefined if that goes no further.
 * A span of whole months moves by whole months, and passes over a last month that has only begun.
 * `earlierEnd` is where the span ended, or where its rows did if it had no end.
 */
export function movedOn({ start, end }: Span, earlierEnd: Time, logEnd: Time): Span | undefined {
  if (logEnd <= earlierEnd) return undefined;
  const isInMonths = [start, end].filter(Number.isFinite).every(startsMonth);
  if (!isInMonths) {
    const days = Math.ceil((logEnd - earlierEnd) / DAY);
    return { start: shifted(start, { days }), end: shifted(end, { days }) };
  }
  const endOfMonth = (time: Time): Time => shifted(startOfMonth(time - 1), { months: 1 });
  const begun = monthsBetween(endOfMonth(earlierEnd), endOfMonth(logEnd));
  // An open span has all the rows that there are, so a month that has only begun does it no harm.
  const isShort = Number.isFinite(end - start) && !reaches(logEnd, endOfMonth(logEnd));
  const months = isShort && begun > 1 ? begun - 1 : begun;
  return { start: shifted(start, { months }), end: shifted(end, { months }) };
}

/** The window that ends `ahead` months after `first` does. Without `months`, it starts as `first` does. */
export function windowAt(first: Span, ahead: number, months?: number): Span {
  const end = shifted(first.end, { months: ahead });
  return {
    start: months === undefined ? first.start : shifted(first.end, { months: ahead - months }),
    end,
  };
}

/** Bounds that give this span, as months or days where those will do. */
export function boundsOf({ start, end }: Span): Pick<ImportOptions, 'since' | 'until'> {
  const write = (edge: Time, named: Time): string | undefined => {
    if (!Number.isFinite(edge)) return undefined;
    const length = startsMonth(edge) ? 7 : edge % DAY === 0 ? 10 : 19;
    return new Date(named).toISOString().slice(0, length);
  };
  return { since: write(start, start), until: write(end, end - 1) };
}

/** An infinite time stays as it is. */
export function shifted(time: Time, by: DurationLike): Time {
  return Number.isFinite(time) ? onCalendar(time).plus(by).toMillis() : time;
}

function startsMonth(time: Time): boolean {
  return time === startOfMonth(time);
}

function startOfMonth(time: Time): Time {
  return onCalendar(time).startOf('month').toMillis();
}

export function monthsBetween(earlier: Time, later: Time): number {
  return Math.round(onCalendar(later).diff(onCalendar(earlier), 'months').months);
}

function onCalendar(time: Time): DateTime {
  return DateTime.fromMillis(time, { zone: 'utc' });
}
