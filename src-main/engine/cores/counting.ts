/**
 * Who counts toward the gain. Each vertex has a **bar**, and counts while its coreness is above it, as
 * an anchor's always is. The bar is its own coreness without anchors or, under a core K, K - 1.
 */
import type { Vertex } from '../../../src-shared/graph';
import { totalValueOf, type ScaledProblem } from '../problem/problem';
import { ANCHORED, highestOf } from './peel';
import { Scenarios } from './scenarios';

type Counting = Pick<ScaledProblem, 'coreness' | 'core'>;

/** The bar of one who is in the core without anchors. Not even an anchor is above it. */
export const NEVER = 0x7fffffff;

/** It may be shared, so it is not to be changed. */
export function barsOf({ coreness, core }: Counting): Int32Array {
  return core === null ? coreness : coreness.map((level) => (level < core ? core - 1 : NEVER));
}

/**
 * The lowest bar. A peel that starts there puts all who are outside the core in one shell, so that
 * whoever does not count yet stands right at the bar, and counts with the next rise.
 */
export function floorOf({ core }: Pick<Counting, 'core'>): number {
  return core === null ? 0 : core - 1;
}

/** The highest bar that can be passed. No rise from a higher shell counts, or helps one that does. */
export function topShellOf({ coreness, core }: Counting): number {
  return core === null ? highestOf(coreness) : core - 1;
}

/** The coreness that a follower has to keep: its new one or, under a core, its place there. */
export function needOf({ core }: Pick<Counting, 'core'>, corenessAfter: number): number {
  return core ?? corenessAfter;
}

/** Whether a fall that leaves a vertex counting matters. A core is not held up by any other level. */
export function maySlip({ core }: Pick<Counting, 'core'>): boolean {
  return core === null;
}

/** With every rise worth 1: no values and no core. It is the same object if that is so already. */
export function countingHeads(problem: ScaledProblem): ScaledProblem {
  const { core, values } = problem;
  if (core === null && values.every((value) => value === 1)) return problem;
  return { ...problem, core: null, values: values.map(() => 1) };
}

/** Those who count without being anchors, ascending. */
export function followersAt(bars: Int32Array, after: Int32Array): Vertex[] {
  const followers: Vertex[] = [];
  for (let v = 0; v < after.length; v++)
    if (after[v] > bars[v] && after[v] !== ANCHORED) followers.push(v);
  return followers;
}

/** The value of all who count at these corenesses. */
export function valueAbove(bars: Int32Array, values: Float64Array, after: Int32Array): number {
  let value = 0;
  for (let v = 0; v < after.length; v++) if (after[v] > bars[v]) value += values[v];
  return value;
}

/** The gain with everyone anchored, in units. */
export function mostGainOf(problem: ScaledProblem): number {
  // Where scenarios change the graph, members of today's core may be outside it, and count.
  if (Scenarios.changeGraph(problem)) return totalValueOf(problem);
  const bars = barsOf(problem);
  return problem.values.reduce((sum, value, v) => (bars[v] === NEVER ? sum : sum + value), 0);
}
