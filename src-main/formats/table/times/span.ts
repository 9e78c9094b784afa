/** Spans of time, from the bounds that users type and back. */
import { DateTime, type DurationLike } from 'luxon';
import { InputError } from '../../../../src-shared/errors';
import type { ImportOptions } from '../../../../src-shared/imports';
import { quote } from '../../basics/messages';
import { kindOfNumber, unixMilliseconds } from './numbered-time';
import { DAY, dayOf, type Span, type Time } from '../../basics/time';
import { timeOn } from './time-cells';
import { TimeZone } from './time-zone';
import { WrittenTimes } from './written-time';

export type Bounds = Pick<ImportOptions, 'since' | 'until'>;

export function isTime(text: string): boolean {
  return kindOfNumber(Number(text)) === 'unix' || new WrittenTimes().read(text) !== undefined;
}

/** The whole year, month, day or minute that a text names; undefined if it names none. */
export function spanNamed(text: string, { timeZone, dateOrder }: ImportOptions): Span | undefined {
  const zone = new TimeZone(timeZone);
  if (kindOfNumber(Number(text)) === 'unix') {
    const start = zone.timeAt(unixMilliseconds(Number(text)));
    return { start, end: start + 1000 };
  }
  const written = new WrittenTimes().read(text.trim());
  if (written === undefined) return undefined;
  const { starts } = written.date;
  const ofGiven = dateOrder ? starts[dateOrder] : NaN;
  const usual = [...new Set([starts.dmy, starts.mdy])].filter((day) => !Number.isNaN(day));
  const days = Number.isNaN(ofGiven) ? usual : [ofGiven];
  if (days.length > 1) {
    throw new InputError(
      `${quote(text)} could be ${days.map(dayOf).join(' or ')}. Write it as one of these, or give --date-order.`,
    );
  }
  const start = timeOn(days.at(0) ?? starts.ymd, written, zone);
  return { start, end: shifted(start, { [written.unit]: 1 }) };
}

/** A bound that is not given lies at infinity. */
export function spanOf(options: ImportOptions): Span {
  const named = (bound: keyof Bounds): Span | undefined => {
    const text = options[bound];
    const span = text === undefined ? undefined : spanNamed(text, options);
    if (text === undefined || span) return span;
    throw new InputError(
      `--${bound} needs a year, a month or a day, as in 2026, 2026-03 or 2026-03-31, and has ${quote(text)}.`,
    );
  };
  const span = { start: named('since')?.start ?? -Infinity, end: named('until')?.end ?? Infinity };
  if (span.start < span.end) return span;
  throw new InputError(`--since ${options.since} comes after --until ${options.until}. Swap them.`);
}

/** Bounds that give this span, as months or days where those will do. */
export function boundsOf({ start, end }: Span): Bounds {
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
