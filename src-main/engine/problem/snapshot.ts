/** A snapshot is versioned JSON: a method's state, and what it is the state of. */
import { crc32 } from 'node:zlib';
import type { Graph } from '../../../src-shared/graph';
import type { MethodName } from '../../../src-shared/methods';
import type { ScaledProblem } from './problem';

/** Version 1 has no fingerprint of its graph, and other names for the state of `search`. */
export const SNAPSHOT_VERSION = 2;

export class SnapshotError extends Error {
  override readonly name: string = 'SnapshotError';
}

const fingerprints = new WeakMap<Graph, number>();

export function fingerprintOf(graph: Graph): number {
  const { offsets, neighbors, edgeCount } = graph;
  const fingerprint =
    fingerprints.get(graph) ?? crc32(neighbors.subarray(0, 2 * edgeCount), crc32(offsets));
  fingerprints.set(graph, fingerprint);
  return fingerprint;
}

export function encodeSnapshot(
  method: MethodName,
  { graph, costRounding }: ScaledProblem,
  state: object,
): Uint8Array {
  const snapshot = {
    version: SNAPSHOT_VERSION,
    method,
    graph: fingerprintOf(graph),
    ...(costRounding?.hasStandIns && { hasStandIns: true }),
    state,
  };
  return new TextEncoder().encode(JSON.stringify(snapshot));
}

/** A number per vertex as one string, rather than a JSON value each. */
export function packNumbers({ buffer, byteOffset, byteLength }: Float64Array): string {
  return Buffer.from(buffer, byteOffset, byteLength).toString('base64');
}
