/** From the days on which members were active to what they did in a span, and in each month of it. */
import type { Habits } from '../../../src-shared/activity';
import { monthOf, monthsBefore, NO_DAY, startOf, type Days } from '../../../src-shared/calendar';
import type { Lists } from '../../../src-shared/lists';

export function isActiveIn({ starts, items }: Lists, person: number, days: Days): boolean {
  for (let at = starts[person]; at < starts[person + 1]; at++)
    if (items[at] >= days.start && items[at] < days.end) return true;
  return false;
}

/** Counts one person's rows by month, without sorting their days. */
export class MonthTally {
  readonly firstMonth: number;
  /** From `firstMonth` on: the rows of the person who was last counted. */
  readonly rows: Int32Array;
  /** Their first and last day; `NO_DAY` if they have none. */
  firstDay = NO_DAY;
  lastDay = NO_DAY;
  /** Their months lie from the one place in `rows` up to, not including, the other. */
  from = 0;
  to = 0;
  /** By day of the span: its place in `rows`. */
  private readonly placeOf: Int32Array;

  constructor(
    private readonly activeDays: Lists,
    private readonly span: Days,
  ) {
    this.firstMonth = monthOf(span.start);
    this.rows = new Int32Array(Math.max(0, monthOf(span.end - 1) - this.firstMonth + 1));
    this.placeOf = new Int32Array(Math.max(0, span.end - span.start));
    for (let place = 1; place < this.rows.length; place++) {
      const [start, end] = [place, place + 1].map((own) => startOf(this.firstMonth + own));
      this.placeOf.fill(place, start - span.start, end - span.start);
    }
  }

  /** Returns how many of their rows are from `recentFrom` on. */
  count(person: number, recentFrom = Infinity): number {
    const { rows, placeOf } = this;
    const { starts, items } = this.activeDays;
    const { start, end } = this.span;
    rows.fill(0, this.from, this.to);
    let [first, last, recent] = [end, NO_DAY, 0];
    for (let at = starts[person]; at < starts[person + 1]; at++) {
      const day = items[at];
      if (day < start || day >= end) continue;
      rows[placeOf[day - start]]++;
      first = Math.min(first, day);
      last = Math.max(last, day);
      recent += +(day >= recentFrom);
    }
    this.lastDay = last;
    this.firstDay = last === NO_DAY ? NO_DAY : first;
    this.from = last === NO_DAY ? 0 : placeOf[first - start];
    this.to = last === NO_DAY ? 0 : placeOf[last - start] + 1;
    return recent;
  }
}

/** Of each of `people` in `span`. The recent rows are those from `ahead` months before `now` on. */
export function habitsOf(
  activeDays: Lists,
  people: Int32Array,
  span: Days,
  ahead: number,
  now = span.end,
): Habits {
  const [rows, recentRows, activeMonths, firstDays, lastDays] = Array.from(
    { length: 5 },
    () => new Int32Array(people.length),
  );
  const tally = new MonthTally(activeDays, span);
  const recentFrom = monthsBefore(now, ahead);
  for (let at = 0; at < people.length; at++) {
    recentRows[at] = tally.count(people[at], recentFrom);
    firstDays[at] = tally.firstDay;
    lastDays[at] = tally.lastDay;
    for (let place = tally.from; place < tally.to; place++) {
      rows[at] += tally.rows[place];
      activeMonths[at] += +(tally.rows[place] > 0);
    }
  }
  return { rows, recentRows, activeMonths, firstDays, lastDays };
}

/** For the first people, whose `habits` these are: each active month, followed by their rows in it. */
export function rowsByMonth(activeDays: Lists, { activeMonths }: Habits, span: Days): Lists {
  const starts = new Int32Array(activeMonths.length + 1);
  activeMonths.forEach((months, person) => (starts[person + 1] = starts[person] + 2 * months));
  const items = new Int32Array(starts[activeMonths.length]);
  const tally = new MonthTally(activeDays, span);
  for (let person = 0, at = 0; person < activeMonths.length; person++) {
    tally.count(person);
    for (let place = tally.from; place < tally.to; place++) {
      if (tally.rows[place] === 0) continue;
      items[at++] = tally.firstMonth + place;
      items[at++] = tally.rows[place];
    }
  }
  return { starts, items };
}
