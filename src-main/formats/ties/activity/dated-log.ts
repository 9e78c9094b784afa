/** A file's dated rows, by person: the days on which each was active, and the network of any earlier span. */
import type { Days } from '../../../../src-shared/calendar';
import { sharedInt32Array } from '../../../../src-shared/graph';
import type { Timeline } from '../../../../src-shared/imports';
import type { Lists } from '../../../../src-shared/lists';
import {
  DAY_SHIFT,
  ENTRY_LENGTH,
  NOBODY,
  outsiderIn,
  type DatedRows,
} from '../../basics/dated-rows';
import { KEPT } from '../../basics/ledger';
import { PairList } from '../../basics/pair-list';
import type { Progress } from '../../basics/progress';
import type { Reading } from '../../basics/reading';
import { DAY } from '../../basics/time';
import type { NetworkBuilder } from '../../graph/network-builder';
import { spanOf } from '../../table/times/span';
import { judgePairs } from '../recipe/pairs';
import { Projection } from '../recipe/projection';
import { activeDaysIn } from './active-days';
import { numberPeople, type People } from './people';

type Visit = (a: number, b: number, entry: number) => void;

export class DatedLog {
  readonly people: number;
  /** The recipe's. */
  readonly span: Days;
  readonly timeline: Timeline;
  readonly progress: Progress;
  readonly options: Reading['options'];
  private readonly countsTargets: boolean;

  /** Takes over `rows`, whose ends become people. */
  constructor(
    private readonly rows: DatedRows,
    asWritten: NetworkBuilder,
    reviewed: NetworkBuilder,
    reading: Reading,
  ) {
    ({ options: this.options, progress: this.progress } = reading);
    const { activity = reading.detected.activity, groups } = this.options;
    const { start, end } = spanOf(this.options);
    const people = numberPeople(asWritten, reviewed, rows.outsiders, reading);
    for (const entries of rows.chunks) renumber(entries, people);
    this.people = people.count;
    this.timeline = reading.ledger.timeline();
    this.span = { start: Math.floor(start / DAY), end: Math.ceil(end / DAY) };
    this.countsTargets = activity === 'both' && !groups;
  }

  /** By person: the day of each row that shows them active, in no order. */
  activeDays(): Promise<Lists> {
    return activeDaysIn(this.rows, this.people, this.countsTargets, this.progress);
  }

  /** 1 for each person whom the recipe would have made a member in those days. */
  async membersIn(days: Days): Promise<Int32Array> {
    const isMember = new Int32Array(this.people);
    await this.forEachTie(days, (a, b) => (isMember[a] = isMember[b] = 1));
    return isMember;
  }

  /** What the recipe would have made of those days. A tie may come more than once. */
  async tiesIn(days: Days): Promise<PairList> {
    const ties = new PairList(undefined, sharedInt32Array);
    await this.forEachTie(days, (a, b) => ties.push(a, b));
    return ties;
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
