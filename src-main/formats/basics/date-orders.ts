/** Whether a file's dates have the day or the month first. All of its dates have a say. */
import { option } from '../../../src-shared/options/mentions';
import {
  DATE_ORDER_TITLES,
  DATE_ORDERS,
  type DateOrder,
} from '../../../src-shared/options/recipe-options';
import { Ambiguity, atLine, errorAt, LearnedLate, NO_LINE, quote } from './messages';
import { dayOf, type Time, type WrittenDate } from './time';

interface Sighting {
  cell: string;
  line: number;
}

export class DateOrders {
  /** Those that fit every date so far. The first is in force. */
  private possible: DateOrder[];
  private inForce: DateOrder;
  /** The last date that ruled out an order. */
  private witness: Sighting | undefined;
  /** The dates that depend on the order, each where it was first seen. */
  private readonly seen = new Map<WrittenDate, Sighting>();

  constructor(private readonly given?: DateOrder) {
    this.possible = given ? [given] : [...DATE_ORDERS];
    [this.inForce] = this.possible;
  }

  /** Takes a date as evidence, and says whether the order in force has changed. */
  learnFrom(date: WrittenDate, cell: string, line: number): boolean {
    const { dmy, mdy, ymd } = date.starts;
    if ((dmy === mdy && dmy === ymd) || this.seen.has(date)) return false;
    // A copy, since a slice would keep the whole block of the file that it was cut from.
    this.seen.set(date, { cell: structuredClone(cell), line });
    const fitting = this.possible.filter((order) => !Number.isNaN(date.starts[order]));
    if (fitting.length === 0) throw errorAt(line, this.conflict(cell));
    if (fitting.length < this.possible.length) this.witness = { cell, line };
    const before = this.inForce;
    this.possible = fitting;
    [this.inForce] = fitting;
    return this.inForce !== before;
  }

  startOf(date: WrittenDate, cell: string, line: number): Time {
    if (!this.learnFrom(date, cell, line)) return date.starts[this.inForce];
    throw new LearnedLate(
      `Line ${line}: ${quote(cell)} is the first date to show the order, and the rows before it cannot be read again. Use ${option('dateOrder', this.inForce)}.`,
    );
  }

  /** At the end of the file: the order, if any date has shown it. Refuses where a rival remains. */
  settle(): DateOrder | undefined {
    const dates = [...this.seen.keys()];
    const differing = (order: DateOrder): WrittenDate | undefined =>
      dates.find(({ starts }) => starts[order] !== starts[this.inForce]);
    const extent = (order: DateOrder): number => {
      const starts = Float64Array.from(dates, (date) => date.starts[order]).sort();
      return starts[starts.length - 1] - starts[0];
    };
    // Nearly any `03/01/26` could have the year first, which is rare. Days taken for years spread wide.
    const rivals = this.possible.filter(
      (order) => differing(order) && (order !== 'ymd' || 2 * extent(order) < extent(this.inForce)),
    );
    const example = rivals.length > 0 ? differing(rivals[0]) : undefined;
    if (example) throw this.ambiguity(example, [this.inForce, ...rivals]);
    const isShown =
      dates.length > 0 && !(this.possible.includes('dmy') && this.possible.includes('mdy'));
    return isShown ? this.inForce : undefined;
  }

  private conflict(cell: string): string {
    const order = DATE_ORDER_TITLES[this.inForce].toLowerCase();
    if (this.given || !this.witness)
      return `${quote(cell)} is no date with the ${order}. Check ${option('dateOrder')}.`;
    const where = this.witness.line === NO_LINE ? '' : ` on line ${this.witness.line}`;
    return `${quote(cell)} is no date with the ${order}, as ${quote(this.witness.cell)}${where} is. Write all dates one way.`;
  }

  private ambiguity(date: WrittenDate, orders: DateOrder[]): Ambiguity {
    const { cell, line } = this.seen.get(date) as Sighting;
    const days = orders.map((order) => dayOf(date.starts[order]));
    return new Ambiguity(
      atLine(line, `${quote(cell)} could be ${days.join(' or ')}, and no other row settles it.`),
      orders.map((dateOrder, at) => ({ title: `It is ${days[at]}`, options: { dateOrder } })),
    );
  }
}
