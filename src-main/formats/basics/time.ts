import type { DateOrder } from '../../../src-shared/options/recipe-options';

/** Milliseconds since 1970 on the clock that the user means, counted as if that clock were UTC. */
export type Time = number;

export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** From `start` up to, and not including, `end`. */
export interface Span {
  start: Time;
  end: Time;
}

/** `2026-03-31`. */
export function dayOf(time: Time): string {
  return new Date(time).toISOString().slice(0, 10);
}

/** A spreadsheet counts days from the end of 1899. */
export function serialTime(days: number): Time {
  return 1000 * Math.round(((days - 25_569) * DAY) / 1000);
}

export interface WrittenDate {
  unit: 'year' | 'quarter' | 'month' | 'week' | 'day';
  /** When it starts, by the order of its numbers; NaN where that order makes no date. */
  starts: Record<DateOrder, Time>;
}
