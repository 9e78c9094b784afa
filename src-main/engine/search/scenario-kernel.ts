/**
 * The kernel of one turn of one scenario. It has only the nodes that the candidates who accept there
 * can change, so it is a small part of the graph, and hundreds fit in memory.
 */
import type { Vertex } from '../../../src-shared/graph';
import { AdjacencyBuilder, type Adjacency } from '../basics/adjacency';
import type { TaskRunner } from '../basics/threads';
import type { Work } from '../basics/work';
import type { Node } from '../cores/explorer';
import { peeling } from '../cores/peel';
import type { ScenarioJob } from '../problem/over-scenarios';
import { Scenarios } from '../problem/scenarios';
import { buildKernel, type Kernel } from './kernel';
import { PLANNING } from './tuning';

export interface KernelJob extends ScenarioJob {
  readonly kind: 'kernels';
  readonly shortlist: readonly Vertex[];
}

/** A vertex by its place in the shortlist. The anchors of a scenario's kernel are these. */
export type Candidate = number;

export interface ScenarioKernel extends Omit<Kernel, 'supporters'> {
  /** What the kept anchors gain here. The nodes that they hold are left out. */
  readonly keptGain: number;
}

/** Makes the kernels of a scenario, one for each turn. */
export class KernelMaker implements TaskRunner<number, ScenarioKernel[]> {
  private readonly scenarios: Scenarios;
  /** For the case that everyone accepts. */
  private whole: Kernel | null = null;

  constructor(private readonly job: KernelJob) {
    this.scenarios = new Scenarios(job.problem, job.stream);
  }

  *run(scenario: number): Work<ScenarioKernel[]> {
    const { problem, stream, shortlist } = this.job;
    if (!this.whole || problem.uncertainty.drift > 0) this.whole = yield* this.kernelOf(scenario);
    const kernels: ScenarioKernel[] = [];
    for (let turn = 0; turn < stream.turns; turn++) {
      const willing = shortlist.map((v) => (this.scenarios.accepts(v, scenario, turn) ? v : null));
      kernels.push(yield* narrowed(this.whole, problem.keep, willing));
      yield;
    }
    return kernels;
  }

  private *kernelOf(scenario: number): Work<Kernel> {
    const { problem, shortlist } = this.job;
    const graph = yield* this.scenarios.graphOf(scenario);
    const coreness = graph === problem.graph ? problem.coreness : (yield* peeling(graph)).coreness;
    const mayBeAnchor = new Uint8Array(graph.vertexCount);
    for (const vertex of [...problem.keep, ...shortlist]) mayBeAnchor[vertex] = 1;
    return yield* buildKernel({ ...problem, graph, coreness }, mayBeAnchor, PLANNING.depth);
  }
}

/** `willing` is the shortlist, with null for each who declines. */
function* narrowed(
  kernel: Kernel,
  kept: readonly Vertex[],
  willing: readonly (Vertex | null)[],
): Work<ScenarioKernel> {
  const least = marginsUnder(kernel, kept);
  const most = marginsUnder(kernel, [...kept, ...willing.filter((vertex) => vertex !== null)]);
  const { nodes, place } = openNodes(kernel, least, most);
  const peers = new AdjacencyBuilder(nodes.length);
  for (const node of nodes) copyRow(kernel.peers, node, place, peers);
  const arcs = new AdjacencyBuilder(willing.length);
  const ownNodes = new Int32Array(willing.length);
  willing.forEach((vertex, candidate) => {
    if (vertex === null) return arcs.endRow();
    copyRow(kernel.arcs, vertex, place, arcs);
    const first = kernel.arcs.offsets[vertex];
    for (let e = first; e < first + kernel.ownNodes[vertex]; e++) {
      ownNodes[candidate] += +(place[kernel.arcs.targets[e]] >= 0);
    }
  });
  let keptGain = 0;
  for (let node = 0; node < least.length; node++)
    if (least[node] >= 0) keptGain += kernel.value[node];
  return {
    need: Int32Array.from(nodes).map((node) => -least[node]),
    value: Float64Array.from(nodes).map((node) => kernel.value[node]),
    peers: yield* peers.build(),
    arcs: yield* arcs.build(),
    ownNodes,
    keptGain,
  };
}

/**
 * The nodes that go at the `least` support and stay at the `most`, if any value hangs on them. They are
 * found breadth first, which puts peers side by side in memory. `place` is -1 for all others.
 */
function openNodes(
  { value, peers: { offsets, targets } }: Kernel,
  least: Int32Array,
  most: Int32Array,
): { nodes: Node[]; place: Int32Array } {
  const place = new Int32Array(value.length).fill(-1);
  const nodes: Node[] = [];
  function visit(node: Node): void {
    if (place[node] < 0 && least[node] < 0 && most[node] >= 0) place[node] = nodes.push(node) - 1;
  }
  for (let first = 0, next = 0; first < value.length; first++) {
    if (value[first] > 0) visit(first);
    for (; next < nodes.length; next++) {
      for (let e = offsets[nodes[next]]; e < offsets[nodes[next] + 1]; e++) visit(targets[e]);
    }
  }
  return { nodes, place };
}

function copyRow(
  { offsets, targets }: Adjacency,
  row: number,
  place: Int32Array,
  copy: AdjacencyBuilder,
): void {
  for (let e = offsets[row], end = offsets[row + 1]; e < end; e++) {
    if (place[targets[e]] >= 0) copy.add(place[targets[e]]);
  }
  copy.endRow();
}

/** Each node's support from anchors and the nodes that stay, less its need: below 0 if it goes. */
function marginsUnder(
  { need, peers, arcs, ownNodes }: Kernel,
  anchors: readonly Vertex[],
): Int32Array {
  const { offsets, targets } = peers;
  const margin = need.map((needed, node) => offsets[node + 1] - offsets[node] - needed);
  for (const anchor of anchors) {
    const ownEnd = arcs.offsets[anchor] + ownNodes[anchor];
    for (let e = arcs.offsets[anchor]; e < arcs.offsets[anchor + 1]; e++) {
      margin[arcs.targets[e]] += e < ownEnd ? need[arcs.targets[e]] : 1;
    }
  }
  const gone = new Int32Array(need.length);
  let count = 0;
  for (let node = 0; node < need.length; node++) if (margin[node] < 0) gone[count++] = node;
  for (let i = 0; i < count; i++) {
    for (let e = offsets[gone[i]], end = offsets[gone[i] + 1]; e < end; e++) {
      if (margin[targets[e]]-- === 0) gone[count++] = targets[e];
    }
  }
  return margin;
}
