/**
 * The first round on a large graph: every candidate's exact gain, worked out on all threads. Nothing
 * changes meanwhile, so the shells are copied compactly and in peel order. An exploration then stays
 * within one stretch of memory, which on such graphs matters more than the bound would.
 */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Graph } from '../../../src-shared/graph';
import { numbersIn, type Memory, type Threads } from '../basics/threads';
import { inRanges, Pace, sizeOf, type Work } from '../basics/work';
import type { Selection } from '../cores/selection';
import { Footprints } from './footprints';
import { LoneCascades, noRecords, renamedRecords, type CascadeRecords } from './lone-cascades';
import { Prober } from './prober';

/** In shared memory. A position is a vertex's place in the peel order. */
export interface SharedShells extends CascadeRecords {
  readonly graph: Graph;
  readonly eligible: Uint8Array;
  /** By vertex; -1 for anchors. */
  readonly position: Int32Array;
  /** The reverse of `position`. */
  readonly peeled: Int32Array;
  /** By position. Only the later peers are listed, in their order. */
  readonly peerStart: Int32Array;
  readonly peers: Int32Array;
  readonly margin: Int32Array;
  readonly value: Float64Array;
  /** Each position itself. */
  readonly rank: Float64Array;
  /** By vertex: its own gain at first, and its whole gain once it is surveyed. */
  readonly gains: Float64Array;
  readonly retracted: Int32Array;
  readonly isTangled: Uint8Array;
  /** The first vertex that no thread has taken yet. */
  readonly next: Int32Array;
}

/** What a `GainCache` starts from: each candidate's gain or a bound on it, and what those depend on. */
export interface Survey {
  readonly gains: Float64Array;
  readonly footprints: Footprints;
  /** How many vertices each candidate's exploration kept at first and then retracted, where that is known. */
  readonly retracted?: Int32Array;
  /** The cascades behind the gains, and 1 for each candidate whose seeds are tangled. */
  readonly cascades?: CascadeRecords & { readonly isTangled: Uint8Array };
}

const VERTICES_PER_TURN = 64;
/**
 * A thread gives up once its effort passes this much for each vertex and edge that it has surveyed,
 * and a share of all the graph's. The cascades are then so long that a `Portfolio` does better.
 */
const MOST_EFFORT = { each: 1000, shareOfGraph: 0.01 };

/** It first gives the selection's shells a quick order. */
export function* shareShells(selection: Selection, memory: Memory = 'shared'): Work<SharedShells> {
  const { cores } = selection;
  const { graph, eligible } = selection.problem;
  const { vertexCount } = graph;
  yield* cores.reorderShells();
  const int32s = (length: number): Int32Array => numbersIn(memory, Int32Array, length);
  const position = int32s(vertexCount).fill(-1);
  const vertexAt = int32s(vertexCount);
  const peeled = vertexAt.subarray(0, yield* cores.numberPeelOrder(position, vertexAt));
  const [margin, retracted, next] = [vertexCount, vertexCount, 1].map(int32s);
  const [value, rank, gains] = [0, 1, 2].map(() => numbersIn(memory, Float64Array, vertexCount));
  yield* new Pace().each(peeled, (v, at) => {
    margin[at] = cores.margin[v];
    value[at] = selection.valueLeft(v);
    gains[v] = selection.ownGain(v);
    rank[at] = at;
    return 4;
  });
  const later = yield* laterPeersOf(selection, position, peeled, int32s);
  const byPosition = { ...later, margin, value, rank, ...noRecords(margin, memory) };
  const isTangled = numbersIn(memory, Uint8Array, vertexCount);
  return { graph, eligible, position, peeled, ...byPosition, gains, retracted, isTangled, next };
}

function* laterPeersOf(
  { cores }: Selection,
  position: Int32Array,
  vertexAt: Int32Array,
  int32s: (length: number) => Int32Array,
): Work<Pick<SharedShells, 'peerStart' | 'peers'>> {
  // Each list's start is kept one slot on, where filling the list makes it the start of the next.
  const starts = int32s(position.length + 2);
  yield* inRanges(cores.graph.offsets, (first, last) => {
    for (let v = first; v < last; v++) {
      let later = 0;
      for (let e = cores.peerStart[v], end = cores.peerEnd[v]; e < end; e++)
        later += +(position[cores.peers[e]] > position[v]);
      starts[position[v] + 2] = later;
    }
  });
  for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
  const peers = int32s(starts[position.length + 1]);
  yield* new Pace().each(vertexAt, (v, at) => {
    for (let e = cores.peerStart[v], end = cores.peerEnd[v]; e < end; e++) {
      const earlier = position[cores.peers[e]];
      if (earlier < at) peers[starts[earlier + 1]++] = at;
    }
    return cores.peerEnd[v] - cores.peerStart[v];
  });
  return { peerStart: starts.subarray(0, -1), peers };
}

/**
 * Surveys vertices until none is left. Returns the footprints of its explorations, by position, or
 * null if it gave up. The other threads then stop too.
 */
export function* surveyPart(shared: SharedShells): Work<Uint8ClampedArray | null> {
  const { graph, eligible, position, peerStart, peers, margin, rank, value, gains, next } = shared;
  const { vertexCount, offsets, neighbors } = graph;
  const later = { start: peerStart, peers, endOf: (at: number): number => peerStart[at + 1] };
  const footprints = Footprints.none(vertexCount);
  const prober = new Prober({ later, margin, rank, value }, footprints);
  const cascades = new LoneCascades(prober, shared);
  const seeds = new Int32Array(vertexCount);
  const pace = new Pace();
  let surveyed = MOST_EFFORT.shareOfGraph * sizeOf(graph);

  /** Returns its effort. */
  function survey(v: number): number {
    const { effort } = prober;
    let count = 0;
    for (let e = offsets[v], end = offsets[v + 1], own = position[v]; e < end; e++) {
      seeds[count] = position[neighbors[e]];
      count += +(seeds[count] > own);
    }
    gains[v] += cascades.gainOf(seeds, count);
    shared.retracted[v] = cascades.retractedCount;
    shared.isTangled[v] = +cascades.wereTangled;
    surveyed += 1 + (offsets[v + 1] - offsets[v]) / 2;
    return offsets[v + 1] - offsets[v] + prober.effort - effort;
  }

  for (let start; (start = Atomics.add(next, 0, VERTICES_PER_TURN)) < vertexCount;) {
    for (let v = start; v < Math.min(vertexCount, start + VERTICES_PER_TURN); v++) {
      if (eligible[v] && position[v] >= 0 && pace.isDueAfter(survey(v))) yield;
      if (prober.effort <= MOST_EFFORT.each * surveyed) continue;
      Atomics.store(next, 0, vertexCount);
      return null;
    }
  }
  return footprints.marks;
}

/** Null if any thread gave up. */
export function mergeParts(
  shared: SharedShells,
  parts: readonly (Uint8ClampedArray | null)[],
): Survey | null {
  const { position, peeled, gains, retracted, isTangled } = shared;
  const footprints = Footprints.none(position.length);
  for (const part of parts) {
    if (!part) return null;
    const byPosition = new Footprints(part);
    for (let v = 0; v < position.length; v++) {
      if (position[v] >= 0) footprints.merge(v, byPosition, position[v]);
    }
  }
  const cascades = { ...renamedRecords(shared, peeled), isTangled };
  return { gains, footprints, retracted, cascades };
}

/** Each thread has scratch space for every vertex, and more than these only queue for memory. */
const MOST_THREADS = 8;

/** Makes a survey on this thread and, where there may be more, on others beside it. */
export class ThreadedSurvey {
  private shared: SharedShells | null = null;
  private helpers: Worker[] = [];

  constructor(private readonly threads: Threads) {}

  /** Null unless a survey is under way. */
  get fraction(): number | null {
    return (
      this.shared && Math.min(1, Atomics.load(this.shared.next, 0) / this.shared.graph.vertexCount)
    );
  }

  /** Null if it was given up. */
  *survey(selection: Selection): Work<Survey | null> {
    const { entry } = this.threads;
    const shared = (this.shared = yield* shareShells(selection));
    const count = Math.min(this.threads.count, MOST_THREADS) - 1;
    // These threads are the survey's own and end with it, which gives their memory back at once.
    this.helpers =
      entry === null
        ? []
        : Array.from({ length: count }, () => new Worker(entry, { workerData: { shared } }));
    const parts: (Uint8ClampedArray | null)[] = [];
    const answers = Promise.all(this.helpers.map((helper) => once(helper, 'message'))).then(
      (messages) => void parts.push(...messages.map(([part]) => part as Uint8ClampedArray | null)),
    );
    // A helper's failure is thrown where this is awaited, which may be much later.
    answers.catch(() => {});
    parts.push(yield* surveyPart(shared));
    if (this.helpers.length > 0) yield answers;
    this.shared = null;
    return mergeParts(shared, parts);
  }

  async close(): Promise<void> {
    await Promise.all(this.helpers.map((helper) => helper.terminate()));
  }
}
