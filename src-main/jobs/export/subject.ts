import { countOf, formatNumber } from '../../../src-shared/amounts';
import type { Assumptions, CampaignPlan } from '../../../src-shared/api/campaign-plan';
import type { RunSummary } from '../../../src-shared/api/runs';
import { describeAssumptions, formatEstimate, formatRange } from '../../../src-shared/assumptions';
import { idleAnchorsSentence, intoCore } from '../../../src-shared/campaign';
import { describeList } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import type { Expectation, ExpectedGain, Solution } from '../../../src-shared/solution';
import type { NamedProblem } from '../campaign/named-problem';
import { stancesOf, type Stances } from '../consents/stances';
import { storedGreedyList } from '../insights/yardsticks';
import type { LoadedAnchorSet, QueryContext } from '../query-context';

export type RunFacts = Partial<Pick<RunSummary, 'name' | 'notes' | 'barred'>> &
  Pick<RunSummary, 'status' | 'settings' | 'seconds' | 'ending' | 'baseline' | 'remark'>;

/** A list of anchors with all that it is read against. It need not be stored. */
export interface ExportSubject extends NamedProblem {
  anchors: readonly Vertex[];
  /** Of all the anchors, under the plan's assumptions. Null if it has not been measured. */
  expectation: Expectation | null;
  /** Null for a list that was only given. */
  run: RunFacts | null;
  /** The list's name, if it was edited by hand from one of the run's. */
  whatIf?: string | null;
  answers?: Stances;
  /** Greedy's list for the same campaign, if the run has it. */
  greedy?: Solution | null;
}

export function storedSubject(
  context: QueryContext,
  { summary, solution, run }: LoadedAnchorSet,
): ExportSubject {
  const whatIf = summary.origin === 'what-if' ? summary.name : null;
  return {
    ...run,
    anchors: solution.anchors,
    expectation: solution.expectation,
    run: run.summary,
    whatIf,
    answers: stancesOf(context, summary.run),
    greedy: storedGreedyList(context.workspace, summary.run),
  };
}

export function resultSentence(
  { anchors, gain, headCount, cost }: Pick<Solution, 'anchors' | 'gain' | 'headCount' | 'cost'>,
  { costColumn, valueColumn, count, core }: CampaignPlan,
): string {
  const price = costColumn !== null ? ` at a cost of ${formatNumber(cost)}` : '';
  const verb = anchors.length === 1 ? 'lifts' : 'lift';
  const followers = countOf(headCount - anchors.length, 'follower');
  const heads = valueColumn !== null ? ` in value, from ${countOf(headCount, 'member')}` : '';
  const counted = describeList(count);
  const among = counted === null ? '' : `, counting only ${counted}`;
  const result = `${countOf(anchors.length, 'anchor')}${price} ${verb} ${followers}${intoCore(core)}: a gain of ${formatNumber(gain)}${heads}${among}.`;
  const idle = idleAnchorsSentence({ valueColumn, counted, core }, { gain, headCount });
  return idle === null ? result : `${result} ${idle}`;
}

export function expectationSentence(assumptions: Assumptions, expected: ExpectedGain): string {
  return (
    `If ${describeAssumptions(assumptions)}, the expected gain is ${formatEstimate(expected.expectedGain)}: ` +
    `nine times in ten, ${formatRange(expected)}.`
  );
}

/** The gain that a list promises, where there are assumptions under which it will gain less. */
export function promiseSentence(
  solution: Parameters<typeof resultSentence>[0],
  plan: CampaignPlan,
): string {
  return `If all say yes and no tie goes, ${resultSentence(solution, plan)}`;
}
