/** The lists that a backtest sets against one another. */
import type { BacktestRow, BacktestSettings } from '../../../src-shared/api';
import type { Kept } from '../../../src-shared/kept';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import {
  assumesLeaving,
  isAssuming,
  NO_ASSUMPTIONS,
  type CampaignPlan,
} from '../../../src-shared/plan';
import { ruleMethodsOf } from '../../../src-shared/rules';
import { settingsFor, type GivenParameters } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import { keepingOf } from '../insights/kept';
import type { Machine } from '../problem/machine';
import { assuming, type NamedProblem } from '../problem/named-problem';
import { prepareRun } from '../runs/prepare-run';

export type ContestSettings = BacktestSettings &
  Pick<GivenParameters, 'seed' | 'steps'> & { scenarios?: number };

type Contender = Pick<BacktestRow, 'method' | 'drift' | 'leaves'>;
export type Choice = Solution & { kept?: Kept };

export function contendersFor(plan: CampaignPlan, drifts: readonly number[]): Contender[] {
  const plain = { drift: 0, leaves: false };
  return [
    ...(['degree', 'greedy', 'search'] as const).map((method) => ({ method, ...plain })),
    ...[...new Set(drifts)]
      .sort((a, b) => a - b)
      .map((drift) => ({ method: 'greedy' as const, ...plain, drift })),
    ...ruleMethodsOf(plan).map((method) => ({ method, ...plain, leaves: method === 'at-risk' })),
    ...(assumesLeaving(plan) ? [{ method: 'greedy' as const, ...plain, leaves: true }] : []),
  ];
}

export async function choose(
  first: NamedProblem,
  { method, drift, leaves }: Contender,
  { budget, seconds, steps, seed, scenarios }: ContestSettings,
  machine: Machine,
  { signal, progress }: { signal?: AbortSignal; progress: (fraction: number | null) => void },
): Promise<Choice> {
  const assumptions = {
    ...(leaves ? first.plan : NO_ASSUMPTIONS),
    drift: drift || null,
    scenarios: scenarios ?? null,
  };
  const problem = assuming({ problem: first, anchors: [] }, assumptions);
  // With a number of steps a search finishes greedy first. A quick list would say nothing of the method.
  const byTime = { seconds, steps: PARAMETERS.steps.takes.max };
  const limit = method !== 'search' ? {} : steps === undefined ? byTime : { steps };
  const wanted = settingsFor(
    method,
    { kind: 'budget', amount: budget },
    { ...limit, seed },
    { cores: machine.count, assumes: isAssuming(assumptions) },
  );
  const { settings } = prepareRun(problem, wanted, { asYardstick: true });
  const { solution } = await machine.solve(problem, settings, {
    signal,
    onProgress: ({ fraction }) => progress(fraction),
  });
  signal?.throwIfAborted();
  return { ...solution, kept: (await keepingOf({ problem, anchors: solution.anchors }))?.kept };
}
