/** The coreness in an earlier network. */
import type { Graph } from '../../../src-shared/graph';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import { peeling } from '../cores/peel';

export interface EarlierCoresJob {
  readonly kind: 'earlier-cores';
  readonly people: number;
}

/** A task is the ties: pairs of two different people, side by side in chunks. A pair may come again. */
export function earlierCores({ people }: EarlierCoresJob): TaskRunner<Int32Array[], Int32Array> {
  return function* (ties) {
    return (yield* peeling(yield* graphOf(ties, people))).coreness;
  };
}

function* graphOf(ties: Int32Array[], people: number): Work<Graph> {
  // Counted two places on and filled one place on, which leaves each start in its own.
  const starts = new Int32Array(people + 2);
  for (const pairs of ties) yield void countEnds(pairs, starts.subarray(2));
  for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
  const neighbors = new Int32Array(starts[people + 1]);
  for (const pairs of ties) yield void fileEnds(pairs, starts.subarray(1), neighbors);
  const offsets = starts.subarray(0, people + 1);
  dropRepeats(offsets, neighbors);
  return { vertexCount: people, edgeCount: offsets[people] / 2, offsets, neighbors };
}

function countEnds(pairs: Int32Array, counts: Int32Array): void {
  for (let at = 0; at < pairs.length; at++) counts[pairs[at]]++;
}

function fileEnds(pairs: Int32Array, filled: Int32Array, neighbors: Int32Array): void {
  for (let at = 0; at < pairs.length; at++) neighbors[filled[pairs[at]]++] = pairs[at ^ 1];
}

function dropRepeats(offsets: Int32Array, neighbors: Int32Array): void {
  const lastSeenFrom = new Int32Array(offsets.length).fill(-1);
  for (let person = 0, at = 0, kept = 0; person + 1 < offsets.length; person++) {
    for (const end = offsets[person + 1]; at < end; at++) {
      const other = neighbors[at];
      neighbors[kept] = other;
      kept += +(lastSeenFrom[other] !== person);
      lastSeenFrom[other] = person;
    }
    offsets[person + 1] = kept;
  }
}
