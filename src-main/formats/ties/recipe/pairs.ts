/** The steps of a recipe that look at all the rows of a pair: both directions, and then strength. */
import { fateOf, KEPT, type Fates } from '../../basics/ledger';
import type { PairList } from '../../basics/pair-list';
import type { Reading } from '../../basics/reading';

const [UPWARD, DOWNWARD] = [1, 2];
/** 0.7 + 0.2 + 0.1 comes out a little under 1. */
const TOLERANCE = 1e-9;

/** The ends of `rows` are below `size`, and `weights` has one for each row. */
export async function judgePairs(
  rows: PairList,
  size: number,
  weights: Float64Array | null,
  reading: Pick<Reading, 'options' | 'progress'>,
): Promise<Fates> {
  const { mutual, minStrength } = reading.options;
  const fates = new Uint8Array(rows.length);
  const selfLoop = fateOf('selfLoop');
  rows.forEach((a, b, edge) => (fates[edge] = a === b ? selfLoop : KEPT));
  if (!mutual && minStrength === undefined && weights === null) return fates;

  reading.progress.begin('Adding up the rows of each pair');
  // Each edge under its lower end, and self-loops last. `others` has the complement where an edge leads down.
  const lowerEnd = (a: number, b: number): number => (a === b ? size : Math.min(a, b));
  const [edges, others] = [new Int32Array(fates.length), new Int32Array(fates.length)];
  const starts = rows.sortInto(size + 1, lowerEnd, (at, a, b, edge) => {
    edges[at] = edge;
    others[at] = a < b ? b : ~a;
  });
  const [directions, strengths] = [new Uint8Array(size), new Float64Array(size)];
  const least = minStrength === undefined ? TOLERANCE : minStrength * (1 - TOLERANCE);
  const [unreturned, weak] = [fateOf('mutual'), fateOf('minStrength')];
  const higherAt = (at: number): number => (others[at] < 0 ? ~others[at] : others[at]);
  const judge = (start: number, end: number): void => {
    for (let at = start; at < end; at++) {
      directions[higherAt(at)] |= others[at] < 0 ? DOWNWARD : UPWARD;
      strengths[higherAt(at)] += weights ? weights[edges[at]] : 1;
    }
    for (let at = start; at < end; at++) {
      if (mutual && directions[higherAt(at)] !== UPWARD + DOWNWARD) fates[edges[at]] = unreturned;
      else if (strengths[higherAt(at)] < least) fates[edges[at]] = weak;
    }
    for (let at = start; at < end; at++) directions[higherAt(at)] = strengths[higherAt(at)] = 0;
  };
  await reading.progress.inSlices(size, (from, to) => {
    for (let lower = from; lower < to; lower++) judge(starts[lower], starts[lower + 1]);
  });
  return fates;
}
