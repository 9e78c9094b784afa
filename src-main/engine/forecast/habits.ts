/** From the days on which people were active to what they did in a span, and in each month of it. */
import { range } from 'es-toolkit';
import type { Habits } from '../../../src-shared/activity';
import { monthOf, NO_DAY, startOf, type Day, type Days } from '../../../src-shared/calendar';
import type { Lists } from '../../../src-shared/lists';

export function isActiveIn({ starts, items }: Lists, person: number, days: Days): boolean {
  for (let at = starts[person]; at < starts[person + 1]; at++)
    if (items[at] >= days.start && items[at] < days.end) return true;
  return false;
}

/** Of each of `people` in `span`. The recent rows are those from `recentFrom` on. */
export function habitsOf(
  activeDays: Lists,
  people: Int32Array,
  span: Days,
  recentFrom: Day,
): History {
  const { starts, items } = activeDays;
  const tally = new Tally(people.length, items.length, span, recentFrom);
  // In a loop of their own, the CPU waits for many of these at once.
  const [firsts, ends] = [0, 1].map((next) => people.map((person) => starts[person + next]));
  for (let own = 0; own < people.length; own++) {
    tally.countDays(own, items, firsts[own], ends[own]);
    tally.listMonths(own);
  }
  return tally.finish();
}

export interface History extends Habits {
  /** Each month in which they were active, followed by their rows in it. */
  readonly months: Lists;
  /** Their last day before the span, or `NO_DAY`. */
  readonly daysBefore: Int32Array;
}

class Tally {
  private readonly history: History;
  private readonly firstMonth: number;
  private readonly placeOf: Int32Array;
  /** By month from the span's first: the rows of the person in hand. */
  private readonly rowsIn: Int32Array;

  constructor(
    people: number,
    days: number,
    private readonly span: Days,
    private readonly recentFrom: Day,
  ) {
    this.firstMonth = monthOf(span.start);
    this.placeOf = placesIn(span);
    this.rowsIn = new Int32Array((this.placeOf.at(-1) ?? 0) + 1);
    const [rows, recentRows, activeMonths, firstDays, lastDays, daysBefore] = range(6).map(
      () => new Int32Array(people),
    );
    const months = {
      starts: new Int32Array(people + 1),
      items: new Int32Array(2 * Math.min(days, people * this.rowsIn.length)),
    };
    this.history = { rows, recentRows, activeMonths, firstDays, lastDays, daysBefore, months };
  }

  countDays(own: number, days: Int32Array, from: number, to: number): void {
    const { history, placeOf, rowsIn } = this;
    const start = this.span.start | 0;
    const recentFrom = this.recentFrom | 0;
    let before = NO_DAY | 0;
    let first = placeOf.length;
    let last = -1;
    let rows = 0;
    let recent = 0;
    for (let at = from; at < to; at++) {
      const offset = days[at] - start;
      if (offset < 0) before = Math.max(before, days[at]);
      if (offset < 0 || offset >= placeOf.length) continue;
      rowsIn[placeOf[offset]]++;
      first = Math.min(first, offset);
      last = Math.max(last, offset);
      recent += +(days[at] >= recentFrom);
      rows++;
    }
    history.daysBefore[own] = before;
    history.rows[own] = rows;
    history.recentRows[own] = recent;
    history.firstDays[own] = rows > 0 ? start + first : NO_DAY;
    history.lastDays[own] = rows > 0 ? start + last : NO_DAY;
  }

  /** Of the person who was last counted. */
  listMonths(own: number): void {
    const { placeOf, rowsIn, span } = this;
    const { rows, firstDays, lastDays, activeMonths, months } = this.history;
    const { starts, items } = months;
    const firstMonth = this.firstMonth | 0;
    const last = rows[own] > 0 ? placeOf[lastDays[own] - span.start] : -1;
    let filled = starts[own];
    // An empty month is written too, and then written over: a branch here could not be predicted.
    for (let place = last < 0 ? 0 : placeOf[firstDays[own] - span.start]; place <= last; place++) {
      items[filled] = firstMonth + place;
      items[filled + 1] = rowsIn[place];
      filled += 2 * +(rowsIn[place] > 0);
      rowsIn[place] = 0;
    }
    starts[own + 1] = filled;
    activeMonths[own] = (filled - starts[own]) >> 1;
  }

  finish(): History {
    const { starts, items } = this.history.months;
    return { ...this.history, months: { starts, items: items.subarray(0, starts.at(-1)) } };
  }
}

/** By day of the span: how many months after its first that day lies. */
function placesIn({ start, end }: Days): Int32Array {
  const places = new Int32Array(Math.max(0, end - start));
  for (let place = 1, first = monthOf(start); startOf(first + place) < end; place++)
    places.fill(place, startOf(first + place) - start, startOf(first + place + 1) - start);
  return places;
}
