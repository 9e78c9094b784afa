/** Snapshots are versioned JSON. They may come from someone else's workspace, so each read is checked. */
import { crc32 } from 'node:zlib';
import type { Graph, Vertex } from '../../../src-shared/graph';
import type { MethodName } from '../../../src-shared/methods';
import { costOf, type Instance } from './problem';

const VERSION = 1;

export class SnapshotError extends Error {
  override readonly name: string = 'SnapshotError';
}

const fingerprints = new WeakMap<Graph, number>();

function fingerprintOf(graph: Graph): number {
  const { offsets, neighbors, edgeCount } = graph;
  const fingerprint =
    fingerprints.get(graph) ?? crc32(neighbors.subarray(0, 2 * edgeCount), crc32(offsets));
  fingerprints.set(graph, fingerprint);
  return fingerprint;
}

export function encodeSnapshot(method: MethodName, graph: Graph, state: object): Uint8Array {
  const snapshot = { version: VERSION, method, graph: fingerprintOf(graph), state };
  return new TextEncoder().encode(JSON.stringify(snapshot));
}

export function decodeSnapshot(bytes: Uint8Array, method: MethodName, instance: Instance): Saved {
  let parsed: unknown;
  try {
    parsed = JSON.parse(new TextDecoder().decode(bytes));
  } catch (cause) {
    throw new SnapshotError('The snapshot is damaged: it cannot be parsed.', { cause });
  }
  const envelope = new Saved(parsed, 'snapshot', instance);
  envelope.field('version').oneOf([VERSION]);
  envelope.field('method').oneOf([method]);
  const { graph } = parsed as { graph?: unknown };
  // Release 0.1.0 wrote no fingerprint.
  if (graph !== undefined && graph !== fingerprintOf(instance.graph)) {
    throw new SnapshotError('The snapshot was taken on another graph.');
  }
  return envelope.field('state');
}

/** A part of a snapshot that has yet to prove what it is. */
export class Saved {
  constructor(
    private readonly value: unknown,
    private readonly path: string,
    private readonly instance: Instance,
  ) {}

  field(name: string): Saved {
    const { value } = this;
    if (typeof value !== 'object' || value === null) this.refuse('an object');
    return new Saved(
      (value as Record<string, unknown>)[name],
      `${this.path}.${name}`,
      this.instance,
    );
  }

  orNull(): Saved | null {
    return this.value === null ? null : this;
  }

  items(): Saved[] {
    if (!Array.isArray(this.value)) this.refuse('a list');
    return this.value.map(
      (item: unknown, i) => new Saved(item, `${this.path}[${i}]`, this.instance),
    );
  }

  oneOf<const Option>(options: readonly Option[]): Option {
    const found = options.find((option) => option === this.value);
    return found === undefined ? this.refuse(options.join(' or ')) : found;
  }

  text(): string {
    return typeof this.value === 'string' ? this.value : this.refuse('a text');
  }

  number(): number {
    return typeof this.value === 'number' && Number.isFinite(this.value)
      ? this.value
      : this.refuse('a number');
  }

  /** A whole number from 0 up to, not including, `limit`. */
  count(limit = Number.MAX_SAFE_INTEGER): number {
    const count = this.number();
    return Number.isInteger(count) && count >= 0 && count < limit
      ? count
      : this.refuse(`a whole number below ${limit}`);
  }

  vertex(): Vertex {
    return this.count(this.instance.graph.vertexCount);
  }

  vertices(): Vertex[] {
    const vertices = this.items().map((item) => item.vertex());
    return new Set(vertices).size === vertices.length ? vertices : this.refuse('free of repeats');
  }

  /** A list that the run may return: the kept vertices, then eligible ones, within the budget. */
  anchors(): Vertex[] {
    const { keep, eligible, budget } = this.instance;
    const anchors = this.vertices();
    const allowed =
      keep.every((vertex, i) => anchors[i] === vertex) &&
      anchors.slice(keep.length).every((vertex) => eligible[vertex] === 1) &&
      costOf(this.instance, anchors) <= budget;
    return allowed ? anchors : this.refuse("within the run's constraints");
  }

  refuse(expected: string): never {
    throw new SnapshotError(`The snapshot is damaged or newer: ${this.path} is not ${expected}.`);
  }
}
