/** What a recipe has done to the rows so far, and what its later steps need to know of them. */
import { sum } from 'es-toolkit';
import { ROW_STEPS } from '../../../src-shared/imports';
import type { RowAccount, RowStep, Timeline } from '../../../src-shared/imports';
import { withRoom } from './grow';
import { DAY, dayOf, type Time } from './time';

/** For each edge: the place in `ROW_STEPS` of the step that dropped it, or `KEPT`. */
export type Fates = Uint8Array;
export const KEPT = ROW_STEPS.length;

export function fateOf(step: RowStep): number {
  return ROW_STEPS.indexOf(step);
}

/** Edges are known by their place in the builder, which keeps a table's edges in order until the last step. */
export class Ledger {
  readonly dropped = Object.fromEntries(
    ROW_STEPS.map((step) => [step, 0]),
  ) as RowAccount['dropped'];
  /** By edge; null without a weight column. */
  weights: Float64Array | null = null;
  private weighed = 0;
  /** By edge: 1 if it comes from the same row as the one before it. */
  private continuesRow = new Uint8Array(0);
  private readonly rowsByDay = new Map<number, { day: number; rows: number }>();
  /** Of the last row's day. In a log that is in order, that is mostly the next row's too. */
  private tally = { day: NaN, rows: 0 };
  private first: Time = Infinity;
  private last: Time = -Infinity;

  /** Of the next edge. */
  enterWeight(weight: number): void {
    this.weights = withRoom(this.weights ?? new Float64Array(0), this.weighed + 1);
    this.weights[this.weighed++] = weight;
  }

  /** One row has made the edges from `start` up to `end`. */
  enterRow(start: number, end: number): void {
    if (end - start > 1)
      this.continuesRow = withRoom(this.continuesRow, end).fill(1, start + 1, end);
  }

  enterTime(time: Time, isInSpan: boolean): void {
    const day = Math.floor(time / DAY);
    if (day !== this.tally.day) {
      const known = this.rowsByDay.get(day);
      this.tally = known ?? { day, rows: 0 };
      if (!known) this.rowsByDay.set(day, this.tally);
    }
    this.tally.rows++;
    if (isInSpan && time < this.first) this.first = time;
    if (isInSpan && time > this.last) this.last = time;
  }

  timeline(): Timeline {
    return [...this.rowsByDay]
      .sort(([a], [b]) => a - b)
      .map(([day, { rows }]) => [dayOf(day * DAY), rows]);
  }

  /** Takes out the edges that are marked, and says how many rows are left with none. */
  dropEdges(isDropped: Uint8Array): number {
    const { continuesRow, weights } = this;
    let [kept, lostRows, isRowKept] = [0, 0, false];
    for (let edge = 0; edge < isDropped.length; edge++) {
      if (continuesRow[edge] !== 1) isRowKept = false;
      if (isDropped[edge] === 0) {
        if (weights) weights[kept] = weights[edge];
        continuesRow[kept++] = Number(isRowKept);
        isRowKept = true;
      }
      if (!isRowKept && continuesRow[edge + 1] !== 1) lostRows++;
    }
    continuesRow.fill(0, kept);
    return lostRows;
  }

  /** A row that made several edges shares the fate of the one that got furthest. */
  account(fates: Fates, skipped: number): RowAccount {
    const rows = new Array<number>(KEPT + 1).fill(0);
    for (let edge = 0; edge < fates.length;) {
      let furthest = fates[edge++];
      while (this.continuesRow[edge] === 1) furthest = Math.max(furthest, fates[edge++]);
      rows[furthest]++;
    }
    const dropped = { ...this.dropped, skipped };
    ROW_STEPS.forEach((step, fate) => (dropped[step] += rows[fate]));
    const isDated = this.first <= this.last;
    return {
      total: rows[KEPT] + sum(Object.values(dropped)),
      kept: rows[KEPT],
      dropped,
      firstDay: isDated ? dayOf(this.first) : null,
      lastDay: isDated ? dayOf(this.last) : null,
    };
  }
}
