import type { Vertex } from '../../../src-shared/graph';
import { RankQueue } from '../basics/rank-queue';
import type { Work } from '../basics/work';
import type { Group } from './annealer';
import { TUNING } from './tuning';
import type { Walk } from './walk';

/**
 * Orders a set so that each prefix is a good list for its own budget: next comes the anchor, or the
 * group, that gains most for its cost. Restarts the walk.
 */
export function* orderAnchors(
  walk: Walk,
  anchors: readonly Vertex[],
  groups: readonly Group[],
): Work<Vertex[]> {
  const { state, space } = walk;
  const blocks = [
    ...anchors.map((anchor) => [anchor]),
    ...groups.filter(({ length }) => length > 1),
  ];
  const queue = new RankQueue(blocks.length + 1);
  const ordered: Vertex[] = [];
  const missing = (block: number): Vertex[] => blocks[block].filter((anchor) => !state.has(anchor));

  function meritOf(members: readonly Vertex[]): number {
    const { gain, cost } = walk;
    for (const anchor of members) walk.add(anchor);
    const merit = (walk.gain - gain) / (walk.cost - cost) || 0;
    walk.rollBack();
    return merit;
  }

  function append(members: Vertex[]): void {
    while (members.length > 0) {
      const merits = members.map((anchor) => state.gainOf(anchor) / space.costs[anchor] || 0);
      const [next] = members.splice(merits.indexOf(Math.max(...merits)), 1);
      walk.add(next);
      ordered.push(next);
    }
    walk.commit();
  }

  walk.restart([]);
  while (ordered.length < anchors.length) {
    queue.size = 0;
    for (let block = 0; block < blocks.length; block++) {
      queue.push(block, -meritOf(missing(block)));
      yield;
    }
    const end = Math.min(
      anchors.length,
      ordered.length + Math.ceil(anchors.length / TUNING.trials.orderingRefreshes),
    );
    while (ordered.length < end) {
      const block = queue.pop();
      const members = missing(block);
      if (members.length === 0) continue;
      const rank = -meritOf(members);
      if (queue.size === 0 || rank <= queue.lowestRank) append(members);
      else queue.push(block, rank);
      yield;
    }
  }
  return ordered;
}
