/** What takes many scenarios, for the window and the command line alike. All of it has one sampler. */
import type { Assumptions } from '../../../src-shared/api/campaign-plan';
import type { AnchorSetId, Handlers } from '../../../src-shared/api/common';
import type { Risk, SAMPLING_ENDPOINTS } from '../../../src-shared/api/insights';
import type { Stances } from '../../../src-shared/api/runs';
import type { Vertex } from '../../../src-shared/graph';
import type { Expectation, ExpectedGain } from '../../../src-shared/solution';
import { histogram, withoutNoise } from '../../engine/analysis/distribution';
import { expectationOf, Sampler } from '../../engine/analysis/expectation';
import { sampleLosses } from '../../engine/analysis/risk';
import type { Threads } from '../../engine/basics/threads';
import { complete } from '../../engine/basics/work';
import { score } from '../../engine/cores/scoring';
import { scaleUncertainProblem } from '../../engine/problem/problem';
import { assuming, type NamedProblem } from '../problem/named-problem';
import { stancesOf } from '../consents/stances';
import type { LoadedRun, QueryContext } from '../stored/query-context';
import { measure } from './measure';
import { memberOf, vertexOf } from '../members/member';

const REFUSALS_LISTED = 100;

export function samplingHandlers(
  context: QueryContext,
  threads: Threads,
): Handlers<typeof SAMPLING_ENDPOINTS> {
  /** A rate may come from a table that was joined after the run. */
  function listOf(anchorSet: AnchorSetId): { run: LoadedRun; anchors: readonly Vertex[] } {
    const { run, solution } = context.anchorSet(anchorSet);
    const { network } = context.graphAround(run.summary.id);
    return { run: { ...run, network }, anchors: solution.anchors };
  }

  return {
    'sampling.expectation': ({ anchorSet, assumptions }) => {
      const { run, anchors } = listOf(anchorSet);
      return measure(assuming(run, assumptions, anchors), anchors, threads);
    },
    'sampling.draft': (draft) => {
      const run = context.run(draft.run);
      const anchors = [...new Set(draft.anchors)].map((id) => vertexOf(run.network, id));
      return expectationUnderPlan(run, anchors, threads);
    },
    'sampling.yardsticks': async (request) =>
      (await import('./yardsticks')).yardsticksOfRun(context, request, threads),
    'sampling.outlook': ({ anchorSet, size, assumptions }) => {
      const { run, anchors } = listOf(anchorSet);
      const answers = stancesOf(context, run.summary.id);
      return outlookOf(run, anchors.slice(0, size), assumptions, { threads, answers });
    },
    'sampling.risk': ({ anchorSet, size, assumptions }) => {
      const { run, anchors: all } = listOf(anchorSet);
      const anchors = all.slice(0, size);
      const answers = stancesOf(context, run.summary.id);
      return riskReport(assuming(run, assumptions, anchors, answers), anchors, {
        threads,
        answers,
      });
    },
  };
}

/** For any list, even one with anchors that the run might not ask. Null if the plan assumes nothing. */
export async function expectationUnderPlan(
  problem: NamedProblem,
  anchors: readonly Vertex[],
  threads: Threads,
): Promise<Expectation | null> {
  const { assumptions } = problem.plan;
  return assumptions && measure(assuming(problem, assumptions, anchors), anchors, threads);
}

export interface RiskOptions {
  threads: Threads;
  seed?: number;
  /** Those who have answered are no risk, and neither are the kept, who are recruited already. */
  answers?: Stances;
}

/** Roughly what to expect of a list, given the answers so far. */
export function outlookOf(
  problem: NamedProblem,
  anchors: readonly Vertex[],
  assumptions: Assumptions,
  { threads, answers }: RiskOptions,
): Promise<ExpectedGain> {
  return measure(assuming(problem, assumptions, anchors, answers), anchors, threads, 'rough');
}

export async function riskReport(
  problem: NamedProblem,
  anchors: readonly Vertex[],
  { threads, seed, answers }: RiskOptions,
): Promise<Risk> {
  const scaled = scaleUncertainProblem(problem);
  const outcomes = await complete(new Sampler(scaled, threads).report(anchors, seed));
  const { expectedGain, low, high, samples, standardError, expectedCurve } = await complete(
    expectationOf(outcomes, scaled.unitsPerValue),
  );
  const gains = outcomes.gains().map((units) => units / scaled.unitsPerValue);
  const losses = await complete(sampleLosses(problem, scaled, anchors, seed));
  const kept = new Set(scaled.keep);
  const refusals = [...losses]
    .filter(([vertex]) => !kept.has(vertex) && !answers?.has(vertex))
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
