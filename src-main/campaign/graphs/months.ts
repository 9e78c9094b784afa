/** Counting in months, on the log's own clock. */
import { DateTime, type DurationLike } from 'luxon';
import type { ImportOptions } from '../../../src-shared/options/recipe-options';
import { DAY, type Span, type Time } from '../../formats/basics/time';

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

export function startsMonth(time: Time): boolean {
  return time === startOfMonth(time);
}

export function startOfMonth(time: Time): Time {
  return onCalendar(time).startOf('month').toMillis();
}

export function monthsBetween(earlier: Time, later: Time): number {
  return Math.round(onCalendar(later).diff(onCalendar(earlier), 'months').months);
}

function onCalendar(time: Time): DateTime {
  return DateTime.fromMillis(time, { zone: 'utc' });
}
