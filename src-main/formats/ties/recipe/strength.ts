/** The steps of a recipe that look at all the rows of a pair: both directions, and then strength. */
import type { NetworkBuilder } from '../../graph/network-builder';
import type { Reading } from '../../basics/reading';
import { fateOf, KEPT, type Fates } from '../../basics/ledger';

const [UPWARD, DOWNWARD] = [1, 2];
/** 0.7 + 0.2 + 0.1 comes out a little under 1. */
const TOLERANCE = 1e-9;

/** Each edge under its lower end. Those of `v` are at `starts[v]` up to `starts[v + 1]`. */
interface FiledEdges {
  starts: Int32Array;
  edges: Int32Array;
  /** The higher end, or its complement where the edge leads down from there. */
  others: Int32Array;
}

export async function judgePairs(builder: NetworkBuilder, reading: Reading): Promise<Fates> {
  const { mutual, minStrength } = reading.options;
  const { weights } = reading.ledger;
  const fates = new Uint8Array(builder.edges.length);
  let next = 0;
  const selfLoop = fateOf('selfLoop');
  builder.edges.forEach((source, target) => (fates[next++] = source === target ? selfLoop : KEPT));
  if (!mutual && minStrength === undefined && weights === null) return fates;

  reading.progress.begin('Adding up the rows of each pair');
  const { starts, edges, others } = fileUnderLowerEnd(builder);
  const directions = new Uint8Array(builder.ids.size);
  const strengths = new Float64Array(builder.ids.size);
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
  await reading.progress.inSlices(builder.ids.size, (from, to) => {
    for (let lower = from; lower < to; lower++) judge(starts[lower], starts[lower + 1]);
  });
  return fates;
}

function fileUnderLowerEnd({ ids, edges: pairs }: NetworkBuilder): FiledEdges {
  const starts = new Int32Array(ids.size + 1);
  pairs.forEach((source, target) => {
    if (source !== target) starts[Math.min(source, target) + 1]++;
  });
  for (let slot = 0; slot < ids.size; slot++) starts[slot + 1] += starts[slot];
  const filled = starts.slice();
  const [edges, others] = [new Int32Array(starts[ids.size]), new Int32Array(starts[ids.size])];
  let edge = -1;
  pairs.forEach((source, target) => {
    edge++;
    if (source === target) return;
    const at = filled[Math.min(source, target)]++;
    edges[at] = edge;
    others[at] = source < target ? target : ~source;
  });
  return { starts, edges, others };
}
