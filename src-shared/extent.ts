/** How far a log really goes. A mistyped date, a month that has only begun or a thin tail must not pass for its end. */
import { quantile } from 'd3-array';
import { groupBy, median, sumBy } from 'es-toolkit';
import { dayNumbered, monthOf, startOf, type Day, type Days, type Month } from './calendar';
import type { Timeline } from './imports';

export interface Extent {
  /** From its first row to its last, without those whose dates are taken for mistyped. */
  days: Days;
  /** The months that have about as many rows as those before them, up to their end. Ascending. */
  filled: Month[];
  /** Up to where its rows come at their usual pace. */
  now: Day;
  /** 12 for a log by years, 6 or 3 for one by halves or quarters, and else 1. */
  period: number;
}

interface LogMonth {
  month: Month;
  rows: number;
  days: Day[];
  /** The day of the month, from 1, by which all its rows but a stray few are in. */
  reach: number;
}

/** A filled month has this share of the rows that the months before it had, and this share of a busy month's. */
const LEAST_SHARE = { ofRecent: 1 / 4, ofBusy: 1 / 50 };
const RECENT_MONTHS = 6;
const BUSY = 0.8;
const NEARLY_ALL = 0.99;
/** Its rows may stop this many days earlier than they usually do. Within a weekend, nothing is taken to be missing. */
const DAYS_SHORT = { filled: 7, whole: 2 };
/** A few rows that lie more than a year from all the others are strays. */
const STRAYS = { monthsApart: 12, share: 0.05 };

/** Of the rows before `end`. Null if there are none. */
export function extentOf(timeline: Timeline, end: Day): Extent | null {
  const months = withoutStrays(monthsIn(timeline, end));
  if (months.length === 0) return null;
  const busy = quantile(months, BUSY, ({ rows }) => rows) ?? 0;
  const paced = months.map((own, at) => {
    const recent = at === 0 ? [own] : months.slice(Math.max(0, at - RECENT_MONTHS), at);
    const usual = (figure: 'rows' | 'reach'): number => median(recent.map((one) => one[figure]));
    const need = Math.max(LEAST_SHARE.ofRecent * usual('rows'), LEAST_SHARE.ofBusy * busy);
    const daysShort = Math.min(usual('reach'), lengthOf(own.month)) - own.reach;
    const isFilled = own.rows >= need && daysShort <= DAYS_SHORT.filled;
    const keepsPace = own.rows >= (need * own.reach) / lengthOf(own.month);
    return { ...own, daysShort, isFilled, keepsPace };
  });
  const filled = paced.some(({ isFilled }) => isFilled)
    ? paced.filter(({ isFilled }) => isFilled)
    : paced.slice(0, 1);
  const lastFilled = filled[filled.length - 1];
  const begun = paced.find(({ month, keepsPace }) => month === lastFilled.month + 1 && keepsPace);
  const { month, reach, daysShort } = begun ?? lastFilled;
  const now = daysShort > DAYS_SHORT.whole ? startOf(month) + reach : startOf(month + 1);
  return {
    days: { start: months[0].days[0], end: Math.max(...months[months.length - 1].days) + 1 },
    filled: filled.map((own) => own.month),
    now: Math.min(now, end),
    period: periodOf(filled),
  };
}

function lengthOf(month: Month): number {
  return startOf(month + 1) - startOf(month);
}

function monthsIn(timeline: Timeline, end: Day): LogMonth[] {
  const tallies = timeline
    .map(([text, rows]) => ({ day: dayNumbered(text), rows }))
    .filter(({ day }) => day < end);
  return Object.values(groupBy(tallies, ({ day }) => monthOf(day)))
    .map((own) => {
      const [month, rows] = [monthOf(own[0].day), sumBy(own, (tally) => tally.rows)];
      let seen = 0;
      const { day } = own.find((tally) => (seen += tally.rows) >= NEARLY_ALL * rows) ?? own[0];
      return { month, rows, days: own.map((tally) => tally.day), reach: day - startOf(month) + 1 };
    })
    .sort((a, b) => a.month - b.month);
}

function withoutStrays(months: LogMonth[]): LogMonth[] {
  const total = sumBy(months, ({ rows }) => rows);
  let [first, end, before] = [0, months.length, 0];
  months.forEach(({ month, rows }, at) => {
    if (at > 0 && month - months[at - 1].month > STRAYS.monthsApart) {
      const isFew = (count: number): boolean =>
        count <= STRAYS.share * total || (count === 1 && total > 2);
      if (isFew(before)) first = at;
      else if (isFew(total - before)) end = Math.min(end, at);
    }
    before += rows;
  });
  return months.slice(first, end);
}

/** Two dates alone make periods only if each begins or ends a month, as `2025` and `2026` do. */
function periodOf(months: LogMonth[]): number {
  const isOneDate = ({ month, days, reach }: LogMonth): boolean =>
    days.length === 1 && (months.length > 2 || reach === 1 || reach === lengthOf(month));
  if (months.length < 2 || !months.every(isOneDate)) return 1;
  const fits = (period: number): boolean =>
    months.every(({ month }) => (month - months[0].month) % period === 0);
  return [12, 6, 3].find(fits) ?? 1;
}
