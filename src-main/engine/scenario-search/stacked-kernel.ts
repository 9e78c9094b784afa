import type { Goal } from '../../../src-shared/goal';
import { AdjacencyBuilder } from '../basics/adjacency';
import type { Work } from '../basics/work';
import { withSupporters, type Kernel } from '../search/kernel';
import type { SearchSpace } from '../search/search-space';
import type { ScenarioKernel } from './scenario-kernel';
import type { Draw } from './shortlisting';
import { PLANNING } from './tuning';

/**
 * A search space for every few scenarios, and how many scenarios they hold: an odd one is left out.
 * `costs` go by the shortlist, and `budget` is for it alone.
 */
export function* stackedSpaces(
  { kernels, scenarios }: Draw,
  costs: Float64Array,
  budget: number,
): Work<{ spaces: SearchSpace[]; scenarios: number }> {
  const candidates = Int32Array.from(costs.keys());
  const eligible = new Uint8Array(costs.length).fill(1);
  const goal: Goal = { kind: 'budget', amount: budget };
  const shared = { candidates, promising: candidates, costs, eligible, keep: [], goal };
  // All spaces are alike in size, since their gains are held against one price.
  const perSpace = Math.min(scenarios, PLANNING.search.scenariosPerWalk);
  const size = (kernels.length / scenarios) * perSpace;
  const spaces: SearchSpace[] = [];
  for (let end = size; end <= kernels.length; end += size) {
    spaces.push({ ...shared, kernel: yield* stacked(kernels.slice(end - size, end)) });
    yield;
  }
  return { spaces, scenarios: perSpace * spaces.length };
}

/**
 * Several kernels side by side as one, in which a gain is the sum of the gains in each.
 * An anchor has no arcs where it declines, so the moves of the search need to know nothing of chance.
 */
function* stacked(kernels: readonly ScenarioKernel[]): Work<Kernel> {
  const firstNodes = [0];
  for (const { need } of kernels) firstNodes.push(firstNodes[firstNodes.length - 1] + need.length);
  const nodeCount = firstNodes[kernels.length];
  const need = new Int32Array(nodeCount);
  const value = new Float64Array(nodeCount);
  const peerRows = new AdjacencyBuilder(nodeCount);
  for (const [index, kernel] of kernels.entries()) {
    const { offsets, targets } = kernel.peers;
    need.set(kernel.need, firstNodes[index]);
    value.set(kernel.value, firstNodes[index]);
    for (let node = 0; node < kernel.need.length; node++) {
      for (let e = offsets[node]; e < offsets[node + 1]; e++)
        peerRows.add(firstNodes[index] + targets[e]);
      peerRows.endRow();
    }
  }

  const ownNodes = new Int32Array(kernels[0].ownNodes.length);
  const rows = new AdjacencyBuilder(ownNodes.length);
  for (let candidate = 0; candidate < ownNodes.length; candidate++) {
    // An anchor's own nodes come first, from every scenario.
    for (const isOwn of [true, false]) {
      kernels.forEach(({ arcs, ownNodes: own }, index) => {
        const ownEnd = arcs.offsets[candidate] + own[candidate];
        const [start, end] = isOwn
          ? [arcs.offsets[candidate], ownEnd]
          : [ownEnd, arcs.offsets[candidate + 1]];
        for (let e = start; e < end; e++) rows.add(firstNodes[index] + arcs.targets[e]);
        if (isOwn) ownNodes[candidate] += end - start;
      });
    }
    rows.endRow();
  }
  const [peers, arcs] = [yield* peerRows.build(), yield* rows.build()];
  return yield* withSupporters({ need, value, peers, arcs, ownNodes });
}
