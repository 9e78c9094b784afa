/** Resilience gain (the paper's Definition 4), always from a full peel. */
import type { Vertex } from '../../../src-shared/graph';
import type { Solution, Totals } from '../../../src-shared/solution';
import { finish, type Work } from '../basics/work';
import {
  costCurveOf,
  costOf,
  scaleProblem,
  verticesIn,
  type Problem,
  type ScaledProblem,
} from '../problem/problem';
import { barsOf, valueAbove } from './counting';
import { ANCHORED, peeling } from './peel';
import { Selection } from './selection';

export function* totalsInUnits(problem: ScaledProblem, anchors: readonly Vertex[]): Work<Totals> {
  const after = (anchors.length > 0 ? yield* peeling(problem.graph, anchors) : problem).coreness;
  const bars = barsOf(problem);
  let gain = 0;
  let headCount = 0;
  for (let v = 0; v < after.length; v++) {
    if (after[v] > bars[v]) gain += problem.values[v];
    if (after[v] > bars[v] || after[v] === ANCHORED) headCount++;
  }
  return { gain, headCount, cost: costOf(problem, [...new Set(anchors)]) };
}

/** The gain with everyone anchored who may be, which no list can exceed. */
export function* highestGain(problem: ScaledProblem): Work<number> {
  const { graph, values, eligible, keep } = problem;
  const anchors = keep.concat(verticesIn(eligible));
  return valueAbove(barsOf(problem), values, (yield* peeling(graph, anchors)).coreness);
}

export function score(problem: Problem, anchors: readonly Vertex[]): Totals {
  const scaled = scaleProblem(problem);
  const { gain, headCount } = finish(totalsInUnits(scaled, anchors));
  const cost = costCurveOf(scaled, [...new Set(anchors)]).at(-1) ?? 0;
  return { gain: gain / scaled.unitsPerValue, headCount, cost };
}

/** Checks a curve that was found incrementally against a full peel, and leaves units behind. */
export function* verifiedSolution(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
  curve: readonly Totals[],
): Work<Solution> {
  const { unitsPerValue } = problem;
  const peeled = yield* totalsInUnits(problem, anchors);
  const claimed = curve.at(-1)?.gain ?? 0;
  if (claimed !== peeled.gain)
    throw new Error(`A full peel gives a gain of ${peeled.gain}, not ${claimed}.`);
  const costCurve = costCurveOf(problem, anchors);
  return {
    anchors: [...anchors],
    gain: peeled.gain / unitsPerValue,
    headCount: peeled.headCount,
    cost: costCurve.at(-1) ?? 0,
    curve: curve.map((totals) => totals.gain / unitsPerValue),
    headCurve: curve.map((totals) => totals.headCount),
    costCurve,
    expectation: null,
  };
}

/** Scores a list and each of its prefixes. A repeated anchor counts where it first stands. */
export function toSolution(problem: Problem, anchors: readonly Vertex[]): Solution {
  const selection = finish(Selection.build(scaleProblem(problem), new Set(anchors)));
  return finish(verifiedSolution(selection.problem, selection.anchors, selection.curve));
}
