/** How a span moves through a log: on to a newer file's last month, or a month at a time. */
import type { Timeline } from '../../../../src-shared/imports';
import { monthsBetween, shifted, startOfMonth, startsMonth } from './span';
import { DAY, type Span, type Time } from '../../basics/time';

/** A few rows that lie this far past all the others are taken for mistyped. */
const STRAYS = { gap: 366 * DAY, share: 0.01 };
/** A log that stops within this many days of a month's end is taken to have all of that month. */
const DAYS_TO_SPARE = 7;

/** When the last day of a log ends. Where all its times are months, when the last month does. */
export function endOfLog(timeline: Timeline): Time {
  const days = timeline.map(([day]) => Date.parse(day));
  const total = timeline.reduce((sum, [, rows]) => sum + rows, 0);
  let last = days.length - 1;
  for (let at = last, later = 0; at > 0; at--) {
    later += timeline[at][1];
    if (later > STRAYS.share * total) break;
    if (days[at] - days[at - 1] > STRAYS.gap) last = at - 1;
  }
  return days.every(startsMonth) ? shifted(days[last], { months: 1 }) : days[last] + DAY;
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
