/**
 * The **focus** of a trial: one component of the kernel, in which long cascades fail, with the trial's own
 * anchors fixed. Only who supports it can be chosen, and only its nodes count. So no move is spent elsewhere,
 * and none is misled by what an anchor nearly holds in another shell.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import type { Work } from '../basics/work';
import { costOf } from '../problem/problem';
import { narrowed } from './kernel';
import type { Proposer } from './proposer';
import { spaceOf, type SearchSpace } from './search-space';
import { NOBODY } from './supporters';
import { TUNING } from './tuning';
import type { Walk } from './walk';

export interface Focus {
  /** Its candidates go by their places in `vertices`. */
  readonly space: SearchSpace;
  readonly vertices: readonly Vertex[];
}

/** Beside the walk's present set. Null if the component that is drawn could not repay a group at this price. */
export function* drawFocus(
  walk: Walk,
  proposer: Proposer,
  price: number,
  random: Random,
): Work<Focus | null> {
  const { state, space } = walk;
  const { kernel } = space;
  const { nearMisses, anchors, leastValue, mostNodes } = TUNING.focus;
  let retracted: Int32Array = new Int32Array(0);
  for (let i = 0; i < nearMisses; i++) {
    const nearMiss = proposer.nearMiss(random);
    if (nearMiss === NOBODY) continue;
    state.gainOf(nearMiss);
    if (state.explorer.retractedCount > retracted.length)
      retracted = state.explorer.retractedNodes().slice();
  }
  const component = retracted.length > 0 && state.components?.nodesWith(random.pick(retracted));
  if (!component || component.length > mostNodes) return null;

  const going = component.filter((node) => state.margin[node] < 0);
  const share = Math.min(anchors / state.anchors.length, 1 / 2);
  const budget = Math.floor(share * costOf(space, state.anchors));
  const valueLeft = going.reduce((sum, node) => sum + kernel.value[node], 0);
  if (budget === 0 || valueLeft < leastValue * price * budget) return null;

  const { offsets, targets } = kernel.supporters;
  const supporters = new Set<Vertex>();
  const least = new Int32Array(kernel.need.length);
  for (const node of going) {
    least[node] = state.marginIfLast(node);
    for (let e = offsets[node]; e < offsets[node + 1]; e++) supporters.add(targets[e]);
  }
  const vertices = [...supporters].filter((vertex) => walk.mayAdd(vertex));
  if (vertices.length === 0) return null;
  const rows = yield* narrowed(kernel, vertices, least, new Int32Array(least.length));
  const goal = { kind: 'budget', amount: budget } as const;
  return { vertices, space: yield* spaceOf(rows, vertices, { ...space, keep: [], goal }) };
}
