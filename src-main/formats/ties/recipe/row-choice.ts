/** The steps of a recipe that look at one row at a time: the conditions, the span and the weight. */
import { union } from 'es-toolkit';
import { USUAL_AHEAD } from '../../../../src-shared/activity';
import { countOf } from '../../../../src-shared/amounts';
import { monthsBefore, NO_DAY, type Day } from '../../../../src-shared/calendar';
import { parseCondition } from '../../../../src-shared/conditions';
import type { InputError } from '../../../../src-shared/errors';
import { isMissing } from '../../../../src-shared/numbers';
import { option } from '../../../../src-shared/options/mentions';
import { hasSpan } from '../../../../src-shared/recipe';
import { DatedRows } from '../../basics/dated-rows';
import { errorAt, quote } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { DAY, type Span, type Time } from '../../basics/time';
import { BLANKS, cellAt, columnOf, type Row, type Table } from '../../records/rows';
import { findColumn } from '../../table/column-names';
import { testOf, type RowTest } from '../../table/condition-test';
import type { Layout } from '../../table/header';
import { numberCells, type NumberCells } from '../../table/number-cells';
import { daysOf, spanOf } from '../../table/times/span';
import { areTicks, isNoTime, TimeCells } from '../../table/times/time-cells';
import { TimeZone } from '../../table/times/time-zone';

const LINES_NAMED = 5;
/** The share of the rows whose time may be unreadable. */
const MOST_ODD = 0.01;
const NO_END = Date.UTC(9999, 0);

/** Where the columns are that a recipe names. They say something about a tie, and are not its ends. */
export interface NamedColumns {
  timeColumn?: number;
  weightColumn?: number;
}

export class RowChoice {
  /** All the columns that it looks at. */
  readonly columns: number[];
  /** Those that it needs where the time is known. */
  readonly columnsBesideTime: number[];
  /** Of the last row; undefined without a weight column. NaN if it has none, and so is no tie. */
  weight: number | undefined;
  /** Of the last row, admitted or not, if it belongs among the dated rows. */
  day: Day | undefined;
  readonly times: TimeCells | undefined;
  private readonly conditions: { column: number; passes: RowTest }[];
  private readonly span: Span;
  /** The forecast is fitted `ahead` months back, and graded by a fit from twice as far. */
  private readonly lookBackTo: Time;
  private readonly lookAheadTo: Time;
  private readonly needsTime: boolean;
  private readonly weights: NumberCells | undefined;
  private datedRows = 0;
  /** The rows whose cell is filled with something other than a time. */
  private oddRows = 0;
  private readonly firstOdd: { line: number; cell: string }[] = [];

  constructor(
    { table, layout, names }: { table: Table; layout: Layout; names: string[] },
    private readonly named: NamedColumns,
    private readonly reading: Reading,
  ) {
    const { timeColumn, weightColumn } = named;
    const sample = layout.body;
    // Where cells are split at blanks, only a header says where a time ends.
    const splitsTimes = table.delimiter === BLANKS && !layout.header;
    const { options, dateOrders } = reading;
    const settings = { zone: new TimeZone(options.timeZone), orders: dateOrders };
    const timesIn = (column: number): TimeCells =>
      new TimeCells(column, sample, settings, splitsTimes);
    this.span = spanOf(options);
    const monthsBack = 2 * (options.ahead ?? USUAL_AHEAD);
    const { keepsRows } = reading.control;
    const { start, end } = keepsRows ?? this.span;
    const forecastFrom = DAY * monthsBefore(Math.floor(this.span.start / DAY), monthsBack);
    this.lookBackTo = Math.min(forecastFrom, start);
    this.lookAheadTo = Math.max(this.span.end, end);
    this.needsTime = hasSpan(options);
    if (timeColumn !== undefined && (options.activity !== 'none' || keepsRows))
      reading.dated = new DatedRows(daysOf(this.span).end);
    this.times = timeColumn === undefined ? undefined : timesIn(timeColumn);
    this.conditions = (options.where ?? []).map((text) => {
      const condition = parseCondition(text, names);
      const column = findColumn(names, condition.column);
      const times = (): TimeCells => timesIn(column);
      const tested = { column, sample, options, isTimeColumn: column === timeColumn, times };
      return { column, passes: testOf(condition, tested) };
    });
    const looked = [weightColumn, ...this.conditions.map(({ column }) => column)];
    this.columnsBesideTime = [...names.keys()].filter((column) =>
      // A time that was split at its blanks goes on in the next cells.
      looked.some((own = Infinity) => column === own || (splitsTimes && column > own)),
    );
    this.columns = union(this.columnsBesideTime, this.times?.columns ?? []);
    this.weights =
      weightColumn === undefined
        ? undefined
        : numberCells(columnOf(sample, weightColumn), options.decimalMark);

    const { times } = this;
    const filled = times?.shareOfOthers === 1 && sample.find((row) => !isNoTime(times.cellOf(row)));
    if (filled && options.timeColumn !== undefined)
      throw this.noTimes(filled.line, times.cellOf(filled));
  }

  /**
   * Whether the row passes the conditions, lies in the span and has a weight. If not, it has been accounted for.
   * `time` is the row's, if it has been read already.
   */
  admits(row: Row, time: Time = NaN): boolean {
    if (this.passes(row, time)) return this.weighs(row);
    const { weightColumn } = this.named;
    // A cell outside the span is no reason to refuse the file, nor evidence of its decimal mark.
    if (this.day !== undefined && weightColumn !== undefined)
      this.weight = this.weights?.leniently(cellAt(row, weightColumn));
    return false;
  }

  /** The `day` of a row that was skipped before it came to the choice. */
  dayOfSkipped(row: Row): Day | undefined {
    const isDated = this.reading.dated && this.conditions.every(({ passes }) => passes(row));
    return isDated ? this.dayAt(this.times?.timeOf(row) ?? NaN) : undefined;
  }

  finish(): void {
    const { reading, oddRows, firstOdd } = this;
    // The times of a known export were not asked for, so no odd one is held against it.
    if (this.times && reading.options.timeColumn === undefined) return;
    if (oddRows > MOST_ODD * (oddRows + this.datedRows))
      throw this.noTimes(firstOdd[0].line, firstOdd[0].cell, oddRows);
    reading.detected.dateOrder = reading.dateOrders.settle();
    if (oddRows === 0) return;
    const lines = firstOdd.map(({ line, cell }) => `line ${line} (${quote(cell)})`).join(', ');
    const fate = this.needsTime
      ? 'Such rows were left out.'
      : 'With no span, such rows count all the same.';
    reading.notes.add(
      `${countOf(oddRows, 'cell')} of ${option('timeColumn')} ${oddRows === 1 ? 'is' : 'are'} no time: ${lines}${oddRows > LINES_NAMED ? ', …' : ''}. ${fate}`,
    );
  }

  private passes(row: Row, known: Time): boolean {
    const { times, span, reading } = this;
    // Even a row that fails a condition may show the order of day and month.
    const time = times && Number.isNaN(known) ? times.timeOf(row) : known;
    this.day = undefined;
    for (const condition of this.conditions) {
      if (condition.passes(row)) continue;
      reading.ledger.dropped.where++;
      return false;
    }
    if (!times) return true;
    if (reading.dated) this.day = this.dayAt(time);
    if (Number.isNaN(time)) return this.admitsUndated(row.line, times.cellOf(row));
    if (time >= NO_END) return this.admitsUndated(row.line, '', true);
    const isInSpan = time >= span.start && time < span.end;
    this.datedRows++;
    reading.ledger.enterTime(time, isInSpan);
    if (!isInSpan) reading.ledger.dropped.span++;
    return isInSpan;
  }

  private dayAt(time: Time): Day | undefined {
    if (!(time < NO_END)) return this.needsTime ? undefined : NO_DAY;
    if (time < this.lookBackTo || time >= this.lookAheadTo) return undefined;
    const { end } = this.span;
    // A later row never shares a day with the span, even where that ends at noon.
    return Math.max(Math.floor(time / DAY), time < end ? NO_DAY : Math.ceil(end / DAY));
  }

  private weighs(row: Row): boolean {
    const { weightColumn } = this.named;
    if (weightColumn === undefined || !this.weights) return true;
    const cell = cellAt(row, weightColumn);
    this.weight = this.weights(cell, row.line);
    if (!Number.isNaN(this.weight)) return true;
    if (!isMissing(cell))
      throw errorAt(
        row.line,
        `the weight ${quote(cell)} is no number. Check ${option('weightColumn')}.`,
      );
    this.reading.skip(row.line, 'no weight');
    return false;
  }

  private admitsUndated(line: number, cell: string, isBlank = isNoTime(cell)): boolean {
    if (!isBlank && this.oddRows++ < LINES_NAMED) this.firstOdd.push({ line, cell });
    if (this.needsTime) this.reading.skip(line, isBlank ? 'no time' : `no time: ${quote(cell)}`);
    return !this.needsTime;
  }

  private noTimes(line: number, cell: string, count?: number): InputError {
    let others = ', and nor is any of the first cells in its column';
    if (count !== undefined) others = count > 1 ? `, as one of ${count} such cells` : '';
    let cure = `Mend such cells, or check ${option('timeColumn')}.`;
    if (areTicks(Number(cell))) cure = 'These may be .NET ticks. Export them as dates.';
    else if (/\d:\d\d.*\b[A-Z]{2,4}T\b/.test(cell))
      cure = 'Its zone is unknown, or means several places. Write it as an offset, such as +05:30.';
    return errorAt(line, `${quote(cell)} is no time${others}. ${cure}`);
  }
}
