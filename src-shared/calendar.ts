/** Days and months as whole numbers, on the clock that the log is read by. */

/** From 1 January 1970. */
export type Day = number;
/** From January 1970. */
export type Month = number;

/** From `start` up to, and not including, `end`. An open end lies at infinity. */
export interface Days {
  start: Day;
  end: Day;
}

/** The day of a row whose time is not known. It lies before all others, and every day fits in 23 bits. */
export const NO_DAY: Day = -(2 ** 22);

const DAY = 86_400_000;

export function dayNumbered(text: string): Day {
  return Date.parse(text) / DAY;
}

export function monthOf(day: Day): Month {
  const date = new Date(day * DAY);
  return 12 * (date.getUTCFullYear() - 1970) + date.getUTCMonth();
}

export function startOf(month: Month): Day {
  return Date.UTC(1970, month) / DAY;
}

/** The same day of an earlier month, or the day after that month if it is too short. An infinite day stays. */
export function monthsBefore(day: Day, months: number): Day {
  if (!Number.isFinite(day)) return day;
  const month = monthOf(day);
  return Math.min(startOf(month - months) + day - startOf(month), startOf(month - months + 1));
}

/** `2026-03-31`. */
export function formatDayNumber(day: Day): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** `2026-03`. */
export function formatMonth(month: Month): string {
  return formatDayNumber(startOf(month)).slice(0, 7);
}

/** `2026-01 to 2026-03` for whole months, and else by days. */
export function formatDays({ start, end }: Days): string {
  const isInMonths = [start, end].every((day) => day === startOf(monthOf(day)));
  const [first, last] = [start, end - 1].map((day) =>
    isInMonths ? formatMonth(monthOf(day)) : formatDayNumber(day),
  );
  return first === last ? first : `${first} to ${last}`;
}
