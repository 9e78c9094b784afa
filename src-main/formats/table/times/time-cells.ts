/** From the cells of one column to times. */
import { isMissing, numberOf } from '../../../../src-shared/numbers';
import { commonest, isNumber, shareOf } from '../../basics/cells';
import { cellAt, type Row } from '../../records/rows';
import type { DateOrders } from '../../basics/date-orders';
import { kindOfNumber, unixMilliseconds, type NumberKind } from './numbered-time';
import { serialTime, type Time } from '../../basics/time';
import type { TimeZone } from './time-zone';
import { WrittenTimes, type WrittenTime } from './written-time';

/** What all the columns of times in one file have in common. */
export interface TimeSettings {
  zone: TimeZone;
  orders: DateOrders;
}

const CLOCK_PART = /^(\d\d?:\d\d\S*|[ap]m|[-+]\d\d:?\d\d|UTC|GMT)$/i;

export class TimeCells {
  /** The share of the sample's filled cells that are no times. */
  readonly shareOfOthers: number;
  private readonly written = new WrittenTimes();
  /** The column's numbers are all of one kind, so that a count from 0 is not read as one year here and there. */
  private kind: NumberKind | undefined;
  /** How many cells a time takes, where blanks split it into a date, a clock and more. */
  private readonly width: number;

  constructor(
    private readonly column: number,
    sample: readonly Row[],
    private readonly settings: TimeSettings,
    splitsAtBlanks = false,
  ) {
    let width = 1;
    const goesOn = (row: Row): boolean => CLOCK_PART.test(cellAt(row, column + width));
    while (splitsAtBlanks && sample.length > 0 && sample.every(goesOn)) width++;
    this.width = width;

    const filled = sample.filter((row) => !isNoTime(this.cellOf(row)));
    const kinds = filled.flatMap((row) => kindOfNumber(numberIn(this.cellOf(row))) ?? []);
    this.kind = commonest(kinds);
    for (const row of filled) {
      const cell = this.cellOf(row);
      const time = isNumber(cell) ? undefined : this.written.read(cell);
      if (time) settings.orders.learnFrom(time.date, cell, row.line);
    }
    this.shareOfOthers = shareOf(filled, (row) => Number.isNaN(this.timeOf(row)));
  }

  cellOf(row: Row): string {
    const { column, width } = this;
    return width === 1 ? cellAt(row, column) : row.cells.slice(column, column + width).join(' ');
  }

  /** NaN where the row has none. */
  timeOf(row: Row): Time {
    const cell = this.cellOf(row);
    if (this.kind === undefined && cell.includes(':')) return this.writtenTime(cell, row.line);
    const number = numberIn(cell);
    if (this.kind === 'unix') {
      const instant = unixMilliseconds(number);
      if (!Number.isNaN(instant)) return this.settings.zone.timeAt(instant);
    }
    const kind = Number.isNaN(number) ? undefined : kindOfNumber(number);
    if (kind === undefined)
      return Number.isInteger(number) ? NaN : this.writtenTime(cell, row.line);
    this.kind ??= kind;
    if (kind !== this.kind) return NaN;
    if (kind === 'unix') return this.settings.zone.timeAt(unixMilliseconds(number));
    return kind === 'serial' ? serialTime(number) : this.writtenTime(String(number), row.line);
  }

  private writtenTime(cell: string, line: number): Time {
    const written = this.written.read(cell);
    if (written === undefined) return NaN;
    const { orders, zone } = this.settings;
    return timeOn(orders.startOf(written.date, cell, line), written, zone);
  }
}

/** Whether a cell says that there is no time, as opposed to one that cannot be read. */
export function isNoTime(cell: string): boolean {
  return isMissing(cell) || /^(\\N|NaT)$|^(000[01]|[\d./]{3,6}[./]000[01])\b/.test(cell);
}

/** No time has thousands, so a comma sets off a fraction. */
function numberIn(cell: string): number {
  return Number(cell) || (isNumber(cell) ? numberOf(cell.replace(',', '.')) : NaN);
}

/** A time with an offset is taken in the zone, and any other as it is written. */
export function timeOn(day: Time, { sinceMidnight, offset }: WrittenTime, zone: TimeZone): Time {
  return offset === undefined ? day + sinceMidnight : zone.timeAt(day + sinceMidnight - offset);
}
