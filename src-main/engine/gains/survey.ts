/**
 * The first round on a large graph: every candidate's exact gain, worked out on all threads. Nothing
 * changes meanwhile, so the shells are copied compactly and in peel order. An exploration then stays
 * within one stretch of memory, which on such graphs matters more than the bound would.
 */
import { sharedFloat64Array, sharedInt32Array, type Graph } from '../../../src-shared/graph';
import { OrderList } from '../basics/order-list';
import type { Work } from '../basics/work';
import { Explorer, type Shells } from '../cores/explorer';
import type { Selection } from '../cores/selection';
import { Footprints } from './footprints';
import { NextPeers } from './next-peers';

/** In shared memory. A position is a vertex's place in the peel order. */
export interface SharedShells {
  readonly graph: Graph;
  readonly eligible: Uint8Array;
  /** By vertex; -1 for anchors. */
  readonly position: Int32Array;
  /** By position. */
  readonly peerStart: Int32Array;
  readonly peers: Int32Array;
  readonly margin: Int32Array;
  readonly value: Float64Array;
  /** By vertex: its own gain at first, and its whole gain once it is surveyed. */
  readonly gains: Float64Array;
  /** The first vertex that no thread has taken yet. */
  readonly next: Int32Array;
}

/** What a `GainCache` can start from in place of bounds. */
export interface Survey {
  readonly gains: Float64Array;
  readonly footprints: Footprints;
}

const VERTICES_PER_TURN = 64;
const VERTICES_PER_YIELD = 65_536;

export function* shareShells(selection: Selection): Work<SharedShells> {
  const { cores, problem } = selection;
  const { graph, order } = cores;
  const { vertexCount } = graph;
  const position = sharedInt32Array(vertexCount).fill(-1);
  const peerStart = sharedInt32Array(vertexCount + 1);
  const margin = sharedInt32Array(vertexCount);
  const value = sharedFloat64Array(vertexCount);
  const gains = sharedFloat64Array(vertexCount);
  let count = 0;
  for (let v = order.after(order.origin); v !== order.origin; v = order.after(v)) {
    if (v >= vertexCount) continue;
    margin[count] = cores.margin[v];
    value[count] = selection.valueLeft(v);
    gains[v] = selection.ownGain(v);
    peerStart[count + 1] = peerStart[count] + cores.peerEnd[v] - cores.peerStart[v];
    position[v] = count++;
    if (count % VERTICES_PER_YIELD === 0) yield;
  }
  const peers = sharedInt32Array(peerStart[count]);
  for (let v = 0; v < vertexCount; v++) {
    const shift = peerStart[Math.max(0, position[v])] - cores.peerStart[v];
    for (let e = cores.peerStart[v]; e < cores.peerEnd[v]; e++)
      peers[e + shift] = position[cores.peers[e]];
    if (v % VERTICES_PER_YIELD === 0) yield;
  }
  const { eligible } = problem;
  return {
    graph,
    eligible,
    position,
    peerStart,
    peers,
    margin,
    value,
    gains,
    next: sharedInt32Array(1),
  };
}

/** Surveys vertices until none is left. Returns the footprints of its explorations, by position. */
export function* surveyPart(shared: SharedShells): Work<Uint8ClampedArray> {
  const { graph, peerStart, peers, margin } = shared;
  const order = new OrderList(graph.vertexCount);
  for (let position = 0; position < graph.vertexCount; position++) order.append(position);
  const shells: Shells = { peerStart, peerEnd: peerStart.subarray(1), peers, margin, order };
  const explorer = new Explorer(shells);
  const nextPeers = new NextPeers(shells);
  const footprints = Footprints.none(graph.vertexCount);

  function surveyRange(start: number, end: number): void {
    const { eligible, position, value, gains } = shared;
    const { offsets, neighbors } = graph;
    for (let v = start; v < end; v++) {
      if (!eligible[v] || position[v] < 0) continue;
      explorer.reset();
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        if (position[neighbors[e]] > position[v]) explorer.boost(position[neighbors[e]], 1);
      }
      explorer.run(nextPeers);
      footprints.record(explorer);
      for (let i = 0; i < explorer.keptCount; i++) gains[v] += value[explorer.kept[i]];
    }
  }

  for (;;) {
    const start = Atomics.add(shared.next, 0, VERTICES_PER_TURN);
    if (start >= graph.vertexCount) return footprints.support;
    surveyRange(start, Math.min(graph.vertexCount, start + VERTICES_PER_TURN));
    yield;
  }
}

export function mergeParts(
  { position, gains }: SharedShells,
  parts: readonly Uint8ClampedArray[],
): Survey {
  const footprints = Footprints.none(position.length);
  const { support } = footprints;
  for (const part of parts) {
    for (let v = 0; v < position.length; v++) {
      if (position[v] >= 0) support[v] = Math.max(support[v], part[position[v]]);
    }
  }
  return { gains, footprints };
}
