/**
 * The **focus** of a trial: one component of the kernel, with the trial's own
 * anchors fixed. Only who supports it can be chosen, and only its nodes count. So no move is spent elsewhere,
 * and none is misled by what an anchor nearly holds in another shell.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import type { Work } from '../basics/work';
import { marginIfFirst } from '../cores/reordering';
import { costOf } from '../problem/problem';
import { narrowed } from './kernel';
import type { KernelState } from './kernel-state';
import { spaceOf, type SearchSpace } from './search-space';
import { TUNING } from './tuning';
import type { Walk } from './walk';

export interface Focus {
  /** Its candidates go by their places in `vertices`. */
  readonly space: SearchSpace;
  readonly vertices: readonly Vertex[];
}

/** Beside the walk's present set. Null if no component could repay a group at this price. */
export function* drawFocus(walk: Walk, price: number, random: Random): Work<Focus | null> {
  const { state, space } = walk;
  const { kernel } = space;
  const { anchors, leastValue } = TUNING.focus;
  const share = Math.min(anchors / state.anchors.length, 1 / 2);
  const budget = Math.floor(share * costOf(space, state.anchors));
  const going =
    budget > 0 ? yield* drawComponent(state, leastValue * price * budget, random) : null;
  if (!going) return null;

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

/**
 * The nodes that go, of one component that has enough value left. A cascade is near where much value goes
 * and few nodes would go by themselves, so the draw is by the value times the square of that **leverage**.
 */
function* drawComponent(
  state: KernelState,
  leastValue: number,
  random: Random,
): Work<Int32Array | null> {
  const { leastNodes, mostNodes } = TUNING.focus;
  let drawn: Int32Array | null = null;
  let total = 0;
  for (const nodes of state.components?.ofSize(leastNodes, mostNodes) ?? []) {
    const going = nodes.filter((node) => state.margin[node] < 0);
    const value = going.reduce((sum, node) => sum + state.kernel.value[node], 0);
    if (value < leastValue) continue;
    const goingFirst = going.reduce((count, node) => count + +(marginIfFirst(state, node) < 0), 0);
    const weight = value * (value / goingFirst) ** 2;
    if (random.fraction() * (total += weight) < weight) drawn = going;
    yield;
  }
  return drawn;
}
