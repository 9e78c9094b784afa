/** What takes many scenarios, for the window and the command line alike. All of it has one sampler. */
import { roundEstimate } from '../../../src-shared/amounts';
import type { Risk } from '../../../src-shared/api';
import { isSettled, recruitedOf } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import { assumesLeaving, assumptionsOf, type Assumptions } from '../../../src-shared/plan';
import type { Expectation, ExpectedGain } from '../../../src-shared/solution';
import type { Attribution } from '../../engine/analysis/attribution';
import { histogram, withoutNoise } from '../../engine/analysis/distribution';
import { expectationOf, Sampler, type Effort } from '../../engine/analysis/expectation';
import { sampleLosses } from '../../engine/analysis/risk';
import type { Threads } from '../../engine/basics/threads';
import { complete, finish } from '../../engine/basics/work';
import { score } from '../../engine/cores/scoring';
import { scaleUncertainProblem, type Problem } from '../../engine/problem/problem';
import { memberOf } from '../members/member';
import { assuming, type NamedProblem, type PosedList } from '../problem/named-problem';

const REFUSALS_LISTED = 100;

export function measure(
  problem: Problem,
  anchors: readonly Vertex[],
  threads: Threads,
  effort?: Effort,
): Promise<Expectation> {
  return complete(
    new Sampler(scaleUncertainProblem(problem), threads, effort).expectationOf(anchors),
  );
}

/** Whatever the answers, and for any list, even one with anchors that the run might not ask. */
export function expectationUnder(
  { problem, anchors }: PosedList,
  assumptions: Assumptions,
  threads: Threads,
): Promise<Expectation> {
  return measure(assuming({ problem, anchors }, assumptions), anchors, threads);
}

/** Null if the plan assumes nothing. */
export async function expectationUnderPlan(
  list: PosedList,
  threads: Threads,
): Promise<Expectation | null> {
  const assumptions = assumptionsOf(list.problem.plan);
  return assumptions && expectationUnder(list, assumptions, threads);
}

/**
 * What the list loses without each anchor. Where members leave, an anchor's plain gain may be no more than
 * its own, so it is the mean over the scenarios.
 */
export function gainsLost(problem: NamedProblem, attribution: Attribution): number[] {
  const { anchors } = attribution;
  if (!assumesLeaving(problem.plan)) return anchors.map((anchor) => attribution.gainLost(anchor));
  const losses = finish(sampleLosses(problem, scaleUncertainProblem(problem), anchors));
  return [...losses.values()].map(roundEstimate);
}

/** What to expect of a list, given the answers so far. */
export function outlookOf(
  list: PosedList,
  assumptions: Assumptions,
  threads: Threads,
): Promise<ExpectedGain> {
  return measure(assuming(list, assumptions), list.anchors, threads);
}

/** Those who have answered are no risk, and neither are the kept, who are recruited already. */
export async function riskReport(
  list: PosedList,
  assumptions: Assumptions,
  threads: Threads,
  seed?: number,
): Promise<Risk> {
  const { anchors, answers } = list;
  const problem = assuming(list, assumptions);
  const scaled = scaleUncertainProblem(problem);
  const outcomes = await complete(new Sampler(scaled, threads).report(anchors, seed));
  const { expectedGain, low, high, samples, standardError, expectedCurve } = await complete(
    expectationOf(outcomes, scaled.unitsPerValue),
  );
  const gains = outcomes.gains().map((units) => units / scaled.unitsPerValue);
  const losses = await complete(sampleLosses(problem, scaled, anchors, seed));
  const kept = new Set(recruitedOf(problem.campaign));
  const refusals = [...losses]
    .filter(([vertex]) => !kept.has(vertex) && !isSettled(answers?.get(vertex)))
    .sort(([, a], [, b]) => withoutNoise(b) - withoutNoise(a))
    .slice(0, REFUSALS_LISTED)
    .map(([vertex, loss]) => ({
      ...memberOf(problem.network, problem.coreness, vertex),
      rate: scaled.uncertainty.rates[vertex],
      loss: withoutNoise(loss),
    }));
  const fullGain = score(problem, anchors).gain;
  return {
    fullGain,
    expectedGain,
    low,
    high,
    samples,
    histogram: histogram(gains.sort()),
    refusals,
    standardError,
    expectedCurve,
  };
}
