/**
 * The kernel of one replicate of one scenario. It has only the nodes that the candidates who accept there
 * can change, so it is a small part of the graph, and hundreds fit in memory.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { floorOf } from '../cores/counting';
import type { ScenarioJob } from '../cores/over-scenarios';
import { Scenarios, type ScenarioRunner } from '../cores/scenarios';
import { buildKernel, narrowed, type KernelRows } from '../search/kernel';
import { PLANNING } from './tuning';

export interface KernelJob extends ScenarioJob {
  readonly kind: 'kernels';
  readonly shortlist: readonly Vertex[];
}

/** A vertex by its place in the shortlist. The anchors of a scenario's kernel are these. */
export type Candidate = number;

export interface ScenarioKernel extends KernelRows {
  /** What the kept anchors gain here. The nodes that they hold are left out. */
  readonly keptGain: number;
}

/** Makes the kernels of a scenario, one for each replicate. */
export function kernelMaker(job: KernelJob): ScenarioRunner<ScenarioKernel[]> {
  const { problem, stream, shortlist } = job;
  const { keep } = problem;
  const scenarios = new Scenarios(problem, stream, [...keep, ...shortlist]);
  const kernelIn = scenarios.perScene(function* (scene) {
    return { ifAllAccept: yield* buildKernel(scene, scene.after, PLANNING.depth), ...scene };
  }, floorOf(problem));

  return function* (scenario: number, end?: number): Work<ScenarioKernel[]> {
    const { ifAllAccept, firstCandidate } = yield* kernelIn(scenario, end);
    const kept = keep.map((_, at) => firstCandidate + at);
    const kernels: ScenarioKernel[] = [];
    for (let replicate = 0; replicate < stream.replicates; replicate++) {
      const willing = shortlist.map((v, at) =>
        scenarios.accepts(v, scenario, replicate) ? firstCandidate + keep.length + at : null,
      );
      kernels.push(yield* kernelOfReplicate(ifAllAccept, kept, willing));
      yield;
    }
    return kernels;
  };
}

/** `willing` is the shortlist, with null for each who declines. */
function* kernelOfReplicate(
  kernel: KernelRows,
  kept: readonly Vertex[],
  willing: readonly (Vertex | null)[],
): Work<ScenarioKernel> {
  const least = marginsUnder(kernel, kept);
  const most = marginsUnder(kernel, [...kept, ...willing.filter((vertex) => vertex !== null)]);
  let keptGain = 0;
  for (let node = 0; node < least.length; node++)
    if (least[node] >= 0) keptGain += kernel.value[node];
  return { ...(yield* narrowed(kernel, willing, least, most)), keptGain };
}

/** Each node's support from anchors and the nodes that stay, less its need: below 0 if it goes. */
function marginsUnder(
  { need, peers, arcs, ownNodes }: KernelRows,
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
