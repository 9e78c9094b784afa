/** From the cells of one column to times. */
import { range } from 'es-toolkit';
import { isMissing, numberOf } from '../../../../src-shared/numbers';
import { commonest, isNumber, shareOf } from '../../basics/cells';
import { plainNumberIn } from '../../basics/plain-numbers';
import { cellAt, type Row } from '../../records/rows';
import type { DateOrders } from '../../basics/date-orders';
import { serialTime, type Time } from '../../basics/time';
import { isoClockIn, isoDateIn, ZULU } from './iso-bytes';
import type { TimeZone } from './time-zone';
import { WrittenTimes, type WrittenTime } from './written-time';

/** What all the columns of times in one file have in common. */
export interface TimeSettings {
  zone: TimeZone;
  orders: DateOrders;
}

const CLOCK_PART = /^(\d\d?:\d\d\S*|[ap]m|[-+]\d\d:?\d\d|UTC|GMT)$/i;

/** The sizes of bare numbers tell their kinds apart. Digits that spell a date are `2026`, `202603`, `20260331` or `20260331235959`. */
type NumberKind = 'unix' | 'serial' | 'year' | 'digits';

/** A spreadsheet counts days. These are the years 1927 to 2099. */
const SERIALS = { first: 10_000, last: 73_050 };
/** Below this a Unix time would lie before 1973, and is more likely a count from some other start. */
const LEAST_SECONDS = 1e8;
const SPELLED_DATE =
  /^(19|20)\d\d(0[1-9]|1[0-2])((0[1-9]|[12]\d|3[01])(([01]\d|2[0-3])([0-5]\d){1,2})?)?$/;

export class TimeCells {
  /** The share of the sample's filled cells that are no times. */
  readonly shareOfOthers: number;
  private readonly written = new WrittenTimes();
  /** By their digits: when the days start that have been seen in bytes. */
  private readonly isoDays = new Map<number, Time>();
  /** The column's numbers are all of one kind, so that a count from 0 is not read as one year here and there. */
  private kind: NumberKind | undefined;
  /** How many cells a time takes, where blanks split it into a date, a clock and more. */
  private readonly width: number;

  constructor(
    readonly column: number,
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

  /** All that its cells take up. */
  get columns(): number[] {
    return range(this.column, this.column + this.width);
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

  /** The same as `timeOf`, without making a text of the cell. NaN where it takes one. */
  timeInBytes(bytes: Buffer, start: number, end: number, line: number): Time {
    const { zone } = this.settings;
    if (this.width > 1) return NaN;
    if (this.kind === 'unix') {
      const instant = unixMilliseconds(plainNumberIn(bytes, start, end));
      return Number.isNaN(instant) ? NaN : zone.timeAt(instant);
    }
    const sinceMidnight = isoClockIn(bytes, start, end);
    if (Number.isNaN(sinceMidnight)) return NaN;
    const date = isoDateIn(bytes, start);
    let day = this.isoDays.get(date);
    if (day === undefined)
      this.isoDays.set(
        date,
        (day = this.writtenTime(bytes.toString('latin1', start, start + 10), line)),
      );
    return bytes[end - 1] === ZULU ? zone.timeAt(day + sinceMidnight) : day + sinceMidnight;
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

export function kindOfNumber(number: number): NumberKind | undefined {
  if (number >= 1800 && number < 2200) return Number.isInteger(number) ? 'year' : undefined;
  if (number >= SERIALS.first && number <= SERIALS.last) return 'serial';
  if (!Number.isNaN(unixMilliseconds(number))) return 'unix';
  return SPELLED_DATE.test(String(number)) ? 'digits' : undefined;
}

/** .NET's ticks of 1970 to 2100, which as nanoseconds would all lie around 1990. */
export function areTicks(number: number): boolean {
  return number >= 6.21e17 && number < 6.63e17;
}

/** From seconds, or from milli-, micro- or nanoseconds, of the years 1973 to 2286. NaN for any other. */
export function unixMilliseconds(number: number): number {
  if (number < 1e11) return number >= LEAST_SECONDS && number < 1e10 ? 1000 * number : NaN;
  // As milliseconds, twelve digits that spell a minute would lie in 1976.
  if (number < 2.1e11 && SPELLED_DATE.test(String(number))) return NaN;
  if (areTicks(number)) return NaN;
  const milliseconds = number < 1e14 ? number : number < 1e17 ? number / 1e3 : number / 1e6;
  return milliseconds < 1e13 ? milliseconds : NaN;
}
