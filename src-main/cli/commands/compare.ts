import { formatDuration } from '../../../src-shared/amounts';
import { formatRange, plainGainTitle } from '../../../src-shared/assumptions';
import { formatKept, type Keeping } from '../../../src-shared/kept';
import { METHODS, type MethodName } from '../../../src-shared/methods';
import { formatCost } from '../../../src-shared/money';
import { objectiveOf } from '../../../src-shared/objective';
import { assumesLeaving, isAssuming } from '../../../src-shared/plan';
import { bestRuleSentence, usualComparison } from '../../../src-shared/rules';
import { ENDING_TEXT, type GivenParameters } from '../../../src-shared/run-settings';
import { leadingGainOf } from '../../../src-shared/yardsticks';
import { keepingOf } from '../../campaign/insights/kept';
import { bestRuleOf } from '../../campaign/insights/yardsticks';
import type { NamedProblem } from '../../campaign/problem/named-problem';
import { prepareRun } from '../../campaign/runs/prepare-run';
import { readProblem, type ProblemFlags } from '../file-problem';
import type { GoalFlags } from '../flags';
import { expectedCell } from '../list-view';
import { goalOf, runSettingsOf } from '../run-settings';
import { barredLines, runJson } from '../run-view';
import { warnOf, withRunner } from '../runner';
import { barsFor, printResult, recordLines } from '../terminal/output';
import { plotLines } from '../terminal/plot';
import { allThreads } from '../threads';
import type { ShownRun } from '../work';

interface CompareFlags extends ProblemFlags, GoalFlags, GivenParameters {
  methods?: MethodName[];
}

/** A search uses all the time that it is given; any other method only when it is in trouble. */
const DEFAULT_SECONDS = { anytime: 10, planning: 600, other: 60 };

export default async function compare(path: string, flags: CompareFlags): Promise<void> {
  const goal = goalOf(flags);
  const problem = await readProblem(path, flags);
  const { plan } = problem;
  const runs = (flags.methods ?? usualComparison(plan)).map((method) => {
    const { anytime, plans } = METHODS[method];
    const kind = anytime ? 'anytime' : plans && isAssuming(plan) ? 'planning' : 'other';
    const settings = runSettingsOf(
      method,
      goal,
      { seconds: DEFAULT_SECONDS[kind], ...flags },
      plan,
    );
    return prepareRun(problem, settings, { asYardstick: true });
  });
  runs.forEach(warnOf);

  const results: ShownRun[] = [];
  await withRunner(problem, { ...flags, comparing: true }, async (run) => {
    for (const prepared of runs) {
      results.push(await run(prepared));
      if (results.at(-1)?.status === 'paused') break;
    }
  });
  const compared = await Promise.all(
    results.map(async (result) => ({
      ...result,
      keeping: await keepingOf({ problem, anchors: result.solution.anchors }),
    })),
  );
  const json = compared.map((result) => ({
    ...runJson(problem, result, result.keeping),
    gain: gainOf(result),
  }));
  const isWhole = results.every(({ status }) => status === 'finished');
  const rule =
    isWhole && !flags.json && goal.kind === 'budget'
      ? await bestRuleOf(problem, goal.amount, allThreads())
      : null;
  printResult(flags, json, () => [
    ...comparisonLines(problem, compared),
    ...(rule ? [bestRuleSentence(rule, plan)] : []),
  ]);
  const message = results.at(-1)?.message;
  if (message) throw new Error(message);
}

/** Half a list says nothing of its method. */
function gainOf({ ending, baseline, solution }: ShownRun): number | null {
  return ending === 'timed-out' || (ending === null && baseline === null) ? null : solution.gain;
}

function comparisonLines(
  { campaign, plan }: NamedProblem,
  results: readonly (ShownRun & { keeping: Keeping | null })[],
): string[] {
  const { into } = objectiveOf(plan);
  const byGain = results[0].settings.goal.kind === 'budget';
  const measure = ({ solution }: ShownRun): number =>
    byGain ? leadingGainOf(solution) : solution.cost;
  const finished = results
    .filter((result) => gainOf(result) !== null)
    .sort((a, b) => (byGain ? measure(b) - measure(a) : measure(a) - measure(b)));
  const bar = barsFor(finished.map(measure));
  const mark = (index: number): string => String.fromCharCode('A'.charCodeAt(0) + index);
  const rows = [...new Set([...finished, ...results])].map((result, index) => {
    const { run, settings, solution, seconds, ending, keeping } = result;
    const { expectation, gain, anchors, cost } = solution;
    const isFinished = index < finished.length;
    const figure = <Figure>(value: Figure): Figure | null => (isFinished ? value : null);
    const why = ending === 'timed-out' ? 'ran out of time' : 'interrupted';
    return {
      '': figure(mark(index)),
      Method: settings.method,
      Run: run,
      'Expected gain': figure(expectedCell(expectation)),
      'Nine times in ten': figure(expectation && formatRange(expectation, plan)),
      [assumesLeaving(plan) ? plainGainTitle(plan) : 'Gain']: figure(gain),
      'Members kept': figure(keeping && formatKept(keeping.kept)),
      Anchors: figure(anchors.length),
      Cost: figure(campaign.costs && (plan.costCurrency === null ? cost : formatCost(cost, plan))),
      Time: formatDuration(seconds),
      ' ': isFinished ? bar(measure(result)) : why,
    };
  });
  const curves = finished.map(({ solution }, index) => ({
    mark: mark(index),
    xs: solution.costCurve,
    ys: solution.expectation?.expectedCurve ?? solution.curve,
  }));
  const methodsByRemark = new Map<string, string[]>();
  for (const { settings, remark, ending } of results) {
    const text = ending === 'target-unreachable' ? ENDING_TEXT[ending] : remark;
    if (text !== null)
      methodsByRemark.set(text, [...(methodsByRemark.get(text) ?? []), settings.method]);
  }
  const remarks = [...methodsByRemark].map(([text, methods]) => `${methods.join(', ')}: ${text}`);
  return [
    ...recordLines(rows),
    '',
    ...plotLines(curves, campaign.costs ? 'cost' : 'anchors'),
    ...(into ? [`Only those count who are brought${into}.`] : []),
    ...remarks,
    ...barredLines(results[0]),
  ];
}
