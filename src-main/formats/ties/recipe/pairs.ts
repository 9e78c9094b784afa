/** The steps of a recipe that look at all the rows of a pair: both directions, and then strength. */
import { fateOf, KEPT, type Fates } from '../../basics/ledger';
import type { Reading } from '../../basics/reading';

/** Each chunk holds its pairs side by side. */
export interface Pairs {
  readonly length: number;
  readonly chunks: Iterable<Int32Array>;
}

const [UPWARD, DOWNWARD] = [1, 2];
const [LOOP, UNRETURNED, WEAK] = [fateOf('selfLoop'), fateOf('mutual'), fateOf('minStrength')];
/** 0.7 + 0.2 + 0.1 comes out a little under 1. */
const TOLERANCE = 1e-9;

/** The ends of `rows` are below `size`, and `weights` has one for each row. */
export async function judgePairs(
  rows: Pairs,
  size: number,
  weights: Float64Array | null,
  reading: Pick<Reading, 'options' | 'progress'>,
): Promise<Fates> {
  const { mutual, minStrength } = reading.options;
  const fates = new Uint8Array(rows.length).fill(LOOP);
  if (!mutual && minStrength === undefined && weights === null) return keepingAll(rows, fates);

  reading.progress.begin('Adding up the rows of each pair');
  const least = minStrength === undefined ? TOLERANCE : minStrength * (1 - TOLERANCE);
  const pairs = new RowsByPair(rows, size, weights);
  await reading.progress.inSlices(size, (from, to) => {
    for (let lower = from; lower < to; lower++) pairs.judge(lower, mutual === true, least, fates);
  });
  return fates;
}

function keepingAll({ chunks }: Pairs, fates: Fates): Fates {
  let place = 0;
  for (const pairs of chunks) {
    for (let at = 0; at < pairs.length; at += 2, place++)
      if (pairs[at] !== pairs[at + 1]) fates[place] = KEPT;
  }
  return fates;
}

/** The rows that are no self-loops, each under its lower end. */
class RowsByPair {
  private readonly starts: Int32Array;
  /** Two numbers a row, side by side to be fetched at once: its place, and its higher end or, if it leads down, the complement. */
  private readonly filed: Int32Array;
  /** By higher end, for the lower end in hand. */
  private readonly directions: Uint8Array;
  private readonly strengths: Float64Array;

  constructor(
    rows: Pairs,
    size: number,
    private readonly weights: Float64Array | null,
  ) {
    // Counted two places on and filled one place on, which leaves each start in its own.
    const starts = (this.starts = new Int32Array(size + 2));
    for (const pairs of rows.chunks) this.count(pairs);
    for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
    this.filed = new Int32Array(2 * starts[size + 1]);
    let place = 0;
    for (const pairs of rows.chunks) place = this.file(pairs, place);
    [this.directions, this.strengths] = [new Uint8Array(size), new Float64Array(size)];
  }

  judge(lower: number, mutual: boolean, least: number, fates: Fates): void {
    const { filed, weights, directions, strengths } = this;
    const start = 2 * this.starts[lower];
    const end = 2 * this.starts[lower + 1];
    for (let at = start; at < end; at += 2) {
      directions[higherOf(filed[at + 1])] |= filed[at + 1] < 0 ? DOWNWARD : UPWARD;
      strengths[higherOf(filed[at + 1])] += weights ? weights[filed[at]] : 1;
    }
    for (let at = start; at < end; at += 2) {
      const higher = higherOf(filed[at + 1]);
      if (mutual && directions[higher] !== UPWARD + DOWNWARD) fates[filed[at]] = UNRETURNED;
      else fates[filed[at]] = strengths[higher] < least ? WEAK : KEPT;
    }
    for (let at = start; at < end; at += 2)
      directions[higherOf(filed[at + 1])] = strengths[higherOf(filed[at + 1])] = 0;
  }

  private count(pairs: Int32Array): void {
    const { starts } = this;
    for (let at = 0; at < pairs.length; at += 2)
      if (pairs[at] !== pairs[at + 1]) starts[Math.min(pairs[at], pairs[at + 1]) + 2]++;
  }

  /** Gives the place of the next chunk's first row. */
  private file(pairs: Int32Array, place: number): number {
    const { starts, filed } = this;
    for (let at = 0; at < pairs.length; at += 2, place++) {
      const a = pairs[at];
      const b = pairs[at + 1];
      if (a === b) continue;
      const own = 2 * starts[Math.min(a, b) + 1]++;
      filed[own] = place;
      filed[own + 1] = Math.max(a, b) ^ ((b - a) >> 31);
    }
    return place;
  }
}

function higherOf(filed: number): number {
  return filed ^ (filed >> 31);
}
