/** Spans of time, from the bounds that users type. */
import { uniq } from 'es-toolkit';
import { DateTime } from 'luxon';
import type { Days } from '../../../../src-shared/calendar';
import { InputError } from '../../../../src-shared/errors';
import type { ImportOptions } from '../../../../src-shared/imports';
import { option } from '../../../../src-shared/options/mentions';
import { quote } from '../../basics/messages';
import { DAY, dayOf, type Span } from '../../basics/time';
import { kindOfNumber, timeOn, unixMilliseconds } from './time-cells';
import { TimeZone } from './time-zone';
import { WrittenTimes } from './written-time';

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
  const usual = uniq([starts.dmy, starts.mdy]).filter((day) => !Number.isNaN(day));
  const days = Number.isNaN(ofGiven) ? usual : [ofGiven];
  if (days.length > 1) {
    throw new InputError(
      `${quote(text)} could be ${days.map(dayOf).join(' or ')}. Write it as one of these, or give ${option('dateOrder')}.`,
    );
  }
  const start = timeOn(days.at(0) ?? starts.ymd, written, zone);
  const next = DateTime.fromMillis(start, { zone: 'utc' }).plus({ [written.unit]: 1 });
  return { start, end: next.toMillis() };
}

/** The days that it touches. */
export function daysOf({ start, end }: Span): Days {
  return { start: Math.floor(start / DAY), end: Math.ceil(end / DAY) };
}

/** A bound that is not given lies at infinity. */
export function spanOf(options: ImportOptions): Span {
  const named = (bound: 'since' | 'until'): Span | undefined => {
    const text = options[bound];
    const span = text === undefined ? undefined : spanNamed(text, options);
    if (text === undefined || span) return span;
    throw new InputError(
      `${option(bound)} needs a year, a month or a day, as in 2026, 2026-03 or 2026-03-31, and has ${quote(text)}.`,
    );
  };
  const span = { start: named('since')?.start ?? -Infinity, end: named('until')?.end ?? Infinity };
  if (span.start < span.end) return span;
  throw new InputError(
    `${option('since', options.since)} comes after ${option('until', options.until)}. Swap them.`,
  );
}
