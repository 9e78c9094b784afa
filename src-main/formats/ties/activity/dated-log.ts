/** A file's dated rows, by person: the days on which each was active, and the network of any earlier span. */
import type { Days } from '../../../../src-shared/calendar';
import type { Graph } from '../../../../src-shared/graph';
import type { Lists } from '../../../../src-shared/lists';
import {
  DAY_SHIFT,
  ENTRY_LENGTH,
  NOBODY,
  outsiderIn,
  SOURCE_AGAIN,
  TARGET_AGAIN,
  type DatedRows,
} from '../../basics/dated-rows';
import { KEPT } from '../../basics/ledger';
import { PairList } from '../../basics/pair-list';
import type { Progress } from '../../basics/progress';
import type { Reading } from '../../basics/reading';
import { DAY } from '../../basics/time';
import { completeGraph, distinctEdges } from '../../graph/adjacency';
import { spanOf } from '../../table/times/span';
import { judgePairs } from '../recipe/pairs';
import { Projection } from '../recipe/projection';
import { numberPeople, type People, type Stages } from './people';

type Visit = (a: number, b: number, entry: number) => void;

export class DatedLog {
  /** The graph's vertices have their own numbers, and the others follow. */
  readonly people: number;
  /** The recipe's. */
  readonly span: Days;
  readonly progress: Progress;
  private readonly options: Reading['options'];
  private readonly countsTargets: boolean;

  /** Takes over `rows`, whose ends become people. */
  constructor(
    private readonly rows: DatedRows,
    stages: Stages,
    reading: Reading,
  ) {
    ({ options: this.options, progress: this.progress } = reading);
    const { activity = reading.detected.activity, groups } = this.options;
    const { start, end } = spanOf(this.options);
    const people = numberPeople(stages, rows.outsiders, reading);
    for (const entries of rows.chunks) renumber(entries, people);
    this.people = people.count;
    this.span = { start: Math.floor(start / DAY), end: Math.ceil(end / DAY) };
    this.countsTargets = activity === 'both' && !groups;
  }

  /** By person: the day of each row that shows them active, in no order. */
  async activeDays(): Promise<Lists> {
    const { people, rows, countsTargets, progress } = this;
    // One place further on than usual, so that filling each list leaves the start of the next.
    const starts = new Int32Array(people + 2);
    for (const entries of rows.chunks) countActive(entries, countsTargets, starts.subarray(2));
    for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
    const items = new Int32Array(starts[people + 1]);
    for (const [at, entries] of rows.chunks.entries()) {
      await progress.step(at / rows.chunks.length);
      fileActive(entries, countsTargets, starts.subarray(1), items);
    }
    return { starts: starts.subarray(0, people + 1), items };
  }

  /** 1 for each person whom the recipe would have made a member in those days. */
  async membersIn(days: Days): Promise<Uint8Array> {
    const isMember = new Uint8Array(this.people);
    await this.forEachTie(days, (a, b) => (isMember[a] = isMember[b] = 1));
    return isMember;
  }

  /** What the recipe would have made of those days, with a vertex for every person. */
  async graphIn(days: Days): Promise<Graph> {
    const ties = new PairList();
    await this.forEachTie(days, (a, b) => ties.push(a, b));
    const everyone = new Int32Array(this.people).map((_, person) => person);
    return completeGraph(await distinctEdges(ties, everyone, this.progress), this.progress);
  }

  private async forEachTie(days: Days, visit: (a: number, b: number) => void): Promise<void> {
    const { people, options, progress } = this;
    const { groups, mutual, minStrength, weightColumn, maxGroup = Infinity } = options;
    if (!groups && !mutual && (minStrength ?? weightColumn) === undefined)
      return this.forEachPair(days, (a, b) => a !== b && visit(a, b));

    const { weights: all, length } = this.rows;
    const [pairs, weights] = [new PairList(), all && new Float64Array(length)];
    this.forEachPair(days, (a, b, entry) => {
      if (Number.isNaN(all?.[entry])) return;
      if (all && weights) weights[pairs.length] = all[entry];
      pairs.push(a, b);
    });
    if (groups) {
      const projection = new Projection(pairs, people, minStrength ?? 1, maxGroup);
      return progress.inSlices(people, (start, end) => {
        for (let a = start; a < end; a++) projection.forEachPartner(a, (b) => visit(a, b));
      });
    }
    const fates = await judgePairs(pairs, people, weights, { options, progress });
    pairs.forEach((a, b, place) => fates[place] === KEPT && visit(a, b));
  }

  private forEachPair({ start, end }: Days, visit: Visit): void {
    let entry = 0;
    for (const entries of this.rows.chunks) {
      for (let at = 0; at < entries.length; at += ENTRY_LENGTH, entry++) {
        const day = entries[at + 2] >> DAY_SHIFT;
        if (day >= start && day < end && entries[at] !== NOBODY && entries[at + 1] !== NOBODY)
          visit(entries[at], entries[at + 1], entry);
      }
    }
  }
}

function renumber(entries: Int32Array, { ofWritten, ofOutsider }: People): void {
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
    for (let end = at; end < at + 2; end++) {
      const named = entries[end];
      if (named >= 0) entries[end] = ofWritten[named];
      else if (named !== NOBODY) entries[end] = ofOutsider[outsiderIn(named)];
    }
  }
}

function showsSource(entries: Int32Array, at: number): boolean {
  return entries[at] !== NOBODY && (entries[at + 2] & SOURCE_AGAIN) === 0;
}

/** A row to oneself is one row. */
function showsTarget(entries: Int32Array, at: number): boolean {
  const target = entries[at + 1];
  return target !== NOBODY && target !== entries[at] && (entries[at + 2] & TARGET_AGAIN) === 0;
}

function countActive(entries: Int32Array, countsTargets: boolean, counts: Int32Array): void {
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
    if (showsSource(entries, at)) counts[entries[at]]++;
    if (countsTargets && showsTarget(entries, at)) counts[entries[at + 1]]++;
  }
}

function fileActive(
  entries: Int32Array,
  countsTargets: boolean,
  filled: Int32Array,
  days: Int32Array,
): void {
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
    const day = entries[at + 2] >> DAY_SHIFT;
    if (showsSource(entries, at)) days[filled[entries[at]]++] = day;
    if (countsTargets && showsTarget(entries, at)) days[filled[entries[at + 1]]++] = day;
  }
}
