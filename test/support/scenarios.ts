/** Problems with assumptions, and their scenarios as the plain verifier sees them. */
import fc from 'fast-check';
import { Random } from '../../src-main/engine/basics/random';
import { finish } from '../../src-main/engine/basics/work';
import {
  scaleProblem,
  verticesIn,
  type UncertainProblem,
} from '../../src-main/engine/problem/problem';
import { Scenarios, type Stream } from '../../src-main/engine/cores/scenarios';
import { plainScenarioGain, plainTies } from '../../src-main/engine/problem/verifier';
import type { Uncertainty } from '../../src-shared/campaign';
import { anyProblem, range, seeds, type PosedProblem } from './graphs';

export const ONE_THREAD = { count: 1, entry: null };

export function assuming(problem: PosedProblem, given: Partial<Uncertainty>): PosedProblem {
  const uncertainty = { rates: 1, leaveChances: 0, drift: 0, scenarios: null, ...given };
  return { ...problem, campaign: { ...problem.campaign, uncertainty } };
}

export function scaled(problem: PosedProblem) {
  return scaleProblem(problem, problem.goal) as UncertainProblem;
}

/** Any campaign with any rates and departures. With `mostTies` its scenarios can be enumerated: only so many ties may drift, and three members' leaving is in doubt. */
export function anyUncertainProblem({
  maxSize = 24,
  maxBudget = 4,
  mostTies = Infinity,
  scenarios = null as number | null,
} = {}) {
  return fc.tuple(anyProblem({ maxSize, maxBudget }), seeds).map(([problem, seed]) => {
    const random = new Random(seed, 2);
    const { vertexCount, edgeCount } = problem.graph;
    const own = Float64Array.from(range(vertexCount), () => random.pick([0, 0.2, 0.5, 0.75, 1]));
    const rates = random.fraction() < 0.5 ? own : random.pick([0.3, 0.5, 0.9]);
    const drift = edgeCount <= mostTies ? random.pick([0, 0.1, 0.3]) : 0;
    const chanceOf = (v: number) =>
      random.pick(v % 3 === 0 && (v < 9 || mostTies === Infinity) ? [0.2, 0.5, 0.9] : [0, 0, 1]);
    const leaveChances =
      random.fraction() < 0.5 ? Float64Array.from(range(vertexCount), chanceOf) : 0;
    return assuming(problem, { rates, leaveChances, drift, scenarios });
  });
}

/** A few of the problem's vertices, in any order. */
export function someAnchors({ graph }: PosedProblem, seed: number, most: number) {
  const random = new Random(seed, 3);
  return random.shuffle(range(graph.vertexCount)).slice(0, 1 + random.below(most));
}

/** For each replicate of the first scenarios of a stream, the plain gain of any list there. */
export function plainReplicates(problem: UncertainProblem, stream: Stream, count: number) {
  const scenarios = new Scenarios(problem, stream, []);
  const staying = { ...problem, uncertainty: { ...problem.uncertainty, leaveChances: null } };
  return range(count).flatMap((index) => {
    const ties = plainTies(finish(new Scenarios(staying, stream, []).problemIn(index)).graph);
    const { leavers = new Uint8Array() } = finish(scenarios.problemIn(index)).graph;
    const gainOf = plainScenarioGain(problem, ties, new Set(verticesIn(leavers)));
    return range(stream.replicates).map(
      (replicate) => (anchors: readonly number[]) =>
        gainOf(anchors.filter((anchor) => scenarios.accepts(anchor, index, replicate))),
    );
  });
}

export function momentsOf(distribution: { value: number; chance: number }[]) {
  const mean = distribution.reduce((sum, { value, chance }) => sum + chance * value, 0);
  const variance = distribution.reduce(
    (sum, { value, chance }) => sum + chance * (value - mean) ** 2,
    0,
  );
  return { mean, deviation: Math.sqrt(variance) };
}
