/** A file's dated rows, by person, and the network that the recipe makes of any span among them. */
import type { Days } from '../../../../src-shared/calendar';
import { DAY_SHIFT, ENTRY_LENGTH, NOBODY } from '../../../../src-shared/dated-entries';
import { sharedInt32Array } from '../../../../src-shared/graph';
import type { Timeline } from '../../../../src-shared/imports';
import { placesOf } from '../../../../src-shared/lists';
import type { Network } from '../../../../src-shared/network';
import { outsiderIn, type DatedRows } from '../../basics/dated-rows';
import type { Slot } from '../../basics/id-table';
import { KEPT, type Fates } from '../../basics/ledger';
import { PairList } from '../../basics/pair-list';
import type { Progress } from '../../basics/progress';
import type { Reading } from '../../basics/reading';
import { NetworkBuilder } from '../../graph/network-builder';
import { daysOf, spanOf } from '../../table/times/span';
import { judgePairs, type Pairs } from '../recipe/pairs';
import { Projection } from '../recipe/projection';
import { numberPeople, type People } from './people';

type Visit = (a: number, b: number) => void;

export class DatedLog {
  readonly people: number;
  readonly hashes: People['hashes'];
  /** The recipe's. */
  readonly span: Days;
  readonly timeline: Timeline;
  readonly progress: Progress;
  readonly options: Reading['options'];
  /** Whether a row shows its target to be active too. */
  readonly countsTargets: boolean;
  /** Whether it matters which end of a row is its source. */
  readonly hasDirection: boolean;
  readonly personOf: People['find'];
  private readonly ofOutsider: People['ofOutsider'];

  /** Takes over `rows`, whose ends become people. */
  constructor(
    private readonly rows: DatedRows,
    asWritten: NetworkBuilder,
    private readonly reviewed: NetworkBuilder,
    private readonly reading: Reading,
  ) {
    ({ options: this.options, progress: this.progress } = reading);
    const { activity = reading.detected.activity, groups } = this.options;
    const people = numberPeople(asWritten, reviewed, rows.outsiders, reading);
    for (const entries of rows.chunks) renumber(entries, people);
    ({ hashes: this.hashes, ofOutsider: this.ofOutsider, find: this.personOf } = people);
    this.people = people.hashes.length;
    this.timeline = reading.ledger.timeline();
    this.span = daysOf(spanOf(this.options));
    this.countsTargets = activity === 'both' && !groups;
    this.hasDirection = !reading.lacksDirection || this.options.activity === 'source';
  }

  get entries(): Int32Array[] {
    return this.rows.chunks;
  }

  /** Whether or not they make ties. Either end may be `NOBODY`. */
  forEachRow({ start, end }: Days, visit: Visit): void {
    for (const entries of this.entries) {
      for (let at = 0; at < entries.length; at += ENTRY_LENGTH) {
        const day = entries[at + 2] >> DAY_SHIFT;
        if (day >= start && day < end) visit(entries[at], entries[at + 1]);
      }
    }
  }

  /** Of the people who are marked with 1: those whom the recipe would have made members in those days. */
  async membersAmong(isAsked: Uint8Array, days: Days): Promise<Int32Array> {
    const isMember = new Uint8Array(this.people);
    await this.forEachTie(days, isAsked, (a, b) => (isMember[a] = isMember[b] = 1));
    return Int32Array.from(
      placesOf(isMember.length, (person) => (isMember[person] & isAsked[person]) === 1),
    );
  }

  /** What the recipe would have made of those days. A tie may come more than once. */
  async tiesIn(days: Days): Promise<PairList> {
    const ties = new PairList(undefined, sharedInt32Array);
    await this.forEachTie(days, null, (a, b) => ties.push(a, b));
    return ties;
  }

  /** The same as a network, with each vertex's person. Null if there is no tie. */
  async networkIn(days: Days): Promise<{ network: Network; people: Int32Array } | null> {
    const { reviewed, rows } = this;
    const builder = new NetworkBuilder(this.reading, false);
    const adopted = builder.adopterOf(reviewed);
    const outsiderOf = new Int32Array(this.people);
    this.ofOutsider.forEach((person, outsider) => (outsiderOf[person] = outsider));
    const slots = new Int32Array(this.people).fill(-1);
    const people: number[] = [];
    const slotOf = (person: number): Slot => {
      if (slots[person] >= 0) return slots[person];
      slots[person] =
        person < reviewed.ids.size
          ? adopted(person)
          : builder.addVertex(rows.outsiders.idAt(outsiderOf[person]));
      people[slots[person]] = person;
      return slots[person];
    };
    await this.forEachTie(days, null, (a, b) => builder.connect(slotOf(a), slotOf(b)));
    if (builder.edges.length === 0) return null;
    const built = await builder.finish();
    return { network: built.network, people: built.slots.map((slot) => people[slot]) };
  }

  /** With `isAsked`, a tie between two others may be passed over. */
  private async forEachTie(days: Days, isAsked: Uint8Array | null, visit: Visit): Promise<void> {
    const { people, options, progress } = this;
    const { groups, mutual, minStrength, weightColumn, maxGroup = Infinity } = options;
    if (groups) {
      const memberships = new PairList();
      forEachPair(this.pairsIn(days, null), null, (a, b) => memberships.push(a, b));
      const projection = new Projection(memberships, people, minStrength ?? 1, maxGroup);
      return progress.inSlices(people, (start, end) => {
        for (let a = start; a < end; a++) projection.forEachPartner(a, (b) => visit(a, b));
      });
    }
    const pairs = this.pairsIn(days, isAsked);
    const isJudged = mutual || (minStrength ?? weightColumn) !== undefined;
    const fates = isJudged ? await judgePairs(pairs, people, this.rows.weights, this) : null;
    forEachPair(pairs, fates, (a, b) => a !== b && visit(a, b));
  }

  /** A pair for each entry, made a chunk at a time. One that does not count is from nobody to nobody. */
  private pairsIn(days: Days, isAsked: Uint8Array | null): Pairs {
    const { chunks, length, weights } = this.rows;
    const pairs = new Int32Array((2 * chunks[0].length) / ENTRY_LENGTH);
    function* filled(): Generator<Int32Array> {
      for (const [at, entries] of chunks.entries()) {
        const ownWeights = weights?.subarray((at * pairs.length) / 2);
        yield fillPairs(pairs, entries, days, isAsked, ownWeights);
      }
    }
    return { length, chunks: { [Symbol.iterator]: filled } };
  }
}

function fillPairs(
  pairs: Int32Array,
  entries: Int32Array,
  { start, end }: Days,
  isAsked: Uint8Array | null,
  weights: Float64Array | undefined,
): Int32Array {
  let entry = 0;
  for (let at = 0; at < entries.length; at += ENTRY_LENGTH, entry++) {
    const a = entries[at];
    const b = entries[at + 1];
    const day = entries[at + 2] >> DAY_SHIFT;
    const isTie = day >= start && day < end && a !== NOBODY && b !== NOBODY;
    const counts = isTie && !(weights && Number.isNaN(weights[entry]));
    // All of nobody's bits are set. Who is asked cannot be predicted, so that takes no branch.
    let hidden = counts ? 0 : NOBODY;
    if (counts && isAsked) hidden = (isAsked[a] | isAsked[b]) - 1;
    pairs[2 * entry] = a | hidden;
    pairs[2 * entry + 1] = b | hidden;
  }
  return pairs.subarray(0, 2 * entry);
}

function forEachPair({ chunks }: Pairs, fates: Fates | null, visit: Visit): void {
  let place = 0;
  for (const pairs of chunks) {
    for (let at = 0; at < pairs.length; at += 2, place++)
      if (pairs[at] !== NOBODY && (!fates || fates[place] === KEPT))
        visit(pairs[at], pairs[at + 1]);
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
