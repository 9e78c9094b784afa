/**
 * From a list of edges to a graph, in linear passes. Each edge is filed under its lower end, where
 * repeats meet and are dropped; only then is the graph allocated, at its exact size. Two transposes
 * leave every list ascending, so the graph does not depend on the order of the file's rows.
 */
import { sharedInt32Array, type Graph } from '../../../src-shared/graph';
import type { Progress } from '../basics/progress';
import type { PairList } from '../basics/pair-list';
import { ListFiller } from './list-filler';

/** The higher neighbors of `v` are `higher[starts[v]]` up to `higher[ends[v]]`. */
export interface HalfGraph {
  starts: Int32Array;
  ends: Int32Array;
  higher: Int32Array;
  degrees: Int32Array;
  edgeCount: number;
}

/** Uses up `edges`, whose ends are slots; `slots` gives each vertex's. */
export async function distinctEdges(
  edges: PairList,
  slots: Int32Array,
  progress: Progress,
): Promise<HalfGraph> {
  const vertexCount = slots.length;
  const vertices = invert(slots);
  const counts = new Int32Array(vertexCount);
  await forEachChunk(edges, progress, [0, 0.15], (pairs) => renumber(pairs, vertices, counts));
  const starts = runningTotals(counts, new Int32Array(vertexCount + 1));
  const half = {
    starts,
    ends: starts.slice(0, vertexCount),
    higher: new Int32Array(edges.length),
    degrees: counts.fill(0),
    edgeCount: 0,
  };
  const filler = new ListFiller(half.higher, half.ends);
  await forEachChunk(edges, progress, [0.15, 0.4], (pairs) => fileUnderLowerEnd(pairs, filler));
  filler.flush();
  edges.release();

  const lastSeenFrom = vertices.fill(-1);
  const drop = (start: number, end: number): void => {
    half.edgeCount += dropRepeats(half, lastSeenFrom, start, end);
  };
  await progress.inSlices(vertexCount, drop, [0.4, 0.5]);
  return half;
}

export async function completeGraph(half: HalfGraph, progress: Progress): Promise<Graph> {
  const { edgeCount, degrees } = half;
  const vertexCount = degrees.length;
  const offsets = runningTotals(degrees, sharedInt32Array(vertexCount + 1));
  const neighbors = sharedInt32Array(2 * edgeCount);
  const filled = offsets.slice(0, vertexCount);
  const filler = new ListFiller(neighbors, filled);
  const fillLower = (start: number, end: number): void => {
    transpose(half.higher, half.starts, half.ends, filler, start, end);
  };
  await progress.inSlices(vertexCount, fillLower, [0.5, 0.75]);
  filler.flush();
  // A list only grows past its lower neighbors after it has been read.
  const fillHigher = (start: number, end: number): void => {
    transpose(neighbors, offsets, filled, filler, start, end);
  };
  await progress.inSlices(vertexCount, fillHigher, [0.75, 1]);
  filler.flush();
  return { vertexCount, edgeCount, offsets, neighbors };
}

async function forEachChunk(
  edges: PairList,
  progress: Progress,
  [from, to]: [number, number],
  work: (pairs: Int32Array) => void,
): Promise<void> {
  const { chunks } = edges;
  for (const [index, pairs] of chunks.entries()) {
    await progress.step(from + ((to - from) * index) / chunks.length);
    work(pairs);
  }
}

function invert(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let index = 0; index < permutation.length; index++) inverse[permutation[index]] = index;
  return inverse;
}

function runningTotals(counts: Int32Array, totals: Int32Array): Int32Array {
  for (let index = 0; index < counts.length; index++) {
    totals[index + 1] = totals[index] + counts[index];
  }
  return totals;
}

/** Turns each pair of slots into its lower and its higher vertex, and counts by the lower. */
function renumber(pairs: Int32Array, vertices: Int32Array, counts: Int32Array): void {
  // In loops of their own, so that the CPU waits for many lookups at once.
  for (let at = 0; at < pairs.length; at++) pairs[at] = vertices[pairs[at]];
  for (let at = 0; at < pairs.length; at += 2) {
    const a = pairs[at];
    const b = pairs[at + 1];
    const lower = Math.min(a, b);
    pairs[at] = lower;
    pairs[at + 1] = a + b - lower;
  }
  for (let at = 0; at < pairs.length; at += 2) counts[pairs[at]]++;
}

function fileUnderLowerEnd(pairs: Int32Array, filler: ListFiller): void {
  for (let at = 0; at < pairs.length; at += 2) filler.append(pairs[at], pairs[at + 1]);
}

/** Gives the number of edges that are left. */
function dropRepeats(half: HalfGraph, lastSeenFrom: Int32Array, from: number, to: number): number {
  const { starts, ends, higher, degrees } = half;
  let total = 0;
  for (let vertex = from; vertex < to; vertex++) {
    let kept = starts[vertex];
    for (let at = kept, end = ends[vertex]; at < end; at++) {
      const neighbor = higher[at];
      if (lastSeenFrom[neighbor] === vertex) continue;
      lastSeenFrom[neighbor] = vertex;
      higher[kept++] = neighbor;
      degrees[neighbor]++;
    }
    ends[vertex] = kept;
    degrees[vertex] += kept - starts[vertex];
    total += kept - starts[vertex];
  }
  return total;
}

/** Appends each vertex from `from` up to `to` to the list of everyone on its own list. */
function transpose(
  lists: Int32Array,
  starts: Int32Array,
  ends: Int32Array,
  filler: ListFiller,
  from: number,
  to: number,
): void {
  for (let vertex = from; vertex < to; vertex++) {
    for (let at = starts[vertex], end = ends[vertex]; at < end; at++) {
      filler.append(lists[at], vertex);
    }
  }
}
