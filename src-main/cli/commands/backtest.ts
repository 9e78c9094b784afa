import { formatChance, roundEstimate } from '../../../src-shared/amounts';
import type { Backtest } from '../../../src-shared/api';
import { bestDriftRow, verdictOn, WHAT_A_BACKTEST_MEASURES } from '../../../src-shared/follow-ups';
import { BACKTEST } from '../../../src-shared/options/parameters';
import { NO_ASSUMPTIONS, planFacts } from '../../../src-shared/plan';
import { describeSpan } from '../../../src-shared/recipe';
import type { GivenParameters } from '../../../src-shared/run-settings';
import { backtest } from '../../campaign/backtest/backtest';
import { problemOn, readByFlags } from '../file-problem';
import type { CampaignFlags } from '../flags';
import { asGraphFile } from '../graph-file';
import { refuseIdleSettings } from '../plan-flags';
import { catchInterruptions, interruption } from '../terminal/interruption';
import { factLines, note, printResult, recordLines, tableLines } from '../terminal/output';
import { showProgress } from '../terminal/progress-bar';
import { allThreads } from '../threads';

interface BacktestFlags extends CampaignFlags, GivenParameters {
  budget: number;
  window?: number;
  ahead?: number;
  drifts?: number[];
}

export default async function backtestCommand(path: string, flags: BacktestFlags): Promise<void> {
  const { budget, window = null, ahead = BACKTEST.ahead, drifts = BACKTEST.drifts } = flags;
  const { seconds = BACKTEST.seconds, steps, seed } = flags;
  const settings = {
    budget,
    window,
    ahead,
    drifts,
    seconds,
    steps,
    seed,
    scenarios: flags.scenarios ?? undefined,
  };
  const campaign = { ...flags, ...NO_ASSUMPTIONS };
  refuseIdleSettings(campaign);
  catchInterruptions();
  const control = {
    machine: allThreads(flags.threads),
    signal: interruption,
    onProgress: showProgress,
  };
  const result = await readByFlags(flags, (recipe) =>
    backtest({ path, recipe, settings }, control, async (first) =>
      problemOn(await asGraphFile(path, first, flags), campaign),
    ),
  );
  result.warnings.forEach(note);
  const months = result.months.slice(1);
  const json = result.rows.map(({ laterGains, ...row }) => ({
    ...row,
    core: flags.core ?? null,
    months: months.map((month, at) => ({ ...month, gain: laterGains[at] })),
  }));
  printResult(flags, json, () => backtestLines(result, flags));
}

function backtestLines(
  result: Backtest,
  { core, costColumn, valueColumn }: BacktestFlags,
): string[] {
  const { rows, months } = result;
  const later = months.slice(1);
  const { drift } = bestDriftRow(rows);
  return [
    ...tableLines(
      ['Window', 'Vertices', 'Edges', 'Ties lost', 'Ties new'],
      months.map(({ since, until, vertices, edges, tiesLost, tiesNew }, at) => [
        describeSpan({ since: since ?? undefined, until }),
        vertices,
        edges,
        ...[tiesLost, tiesNew].map((share) => (at === 0 ? null : formatChance(share))),
      ]),
    ),
    '',
    ...recordLines(
      rows.map((row) => ({
        Method: row.method,
        Drift: formatChance(row.drift),
        Gain: row.gain,
        'Expected gain': row.expectedGain === undefined ? null : roundEstimate(row.expectedGain),
        ...Object.fromEntries(later.map(({ until }, at) => [until, row.laterGains[at]])),
        'Later gain': roundEstimate(row.laterGain),
      })),
    ),
    '',
    ...factLines(planFacts({ core, costColumn, valueColumn })),
    verdictOn(result),
    ...(drift > 0 ? [`To plan for it, give \`solve\` --drift ${drift}.`] : []),
    WHAT_A_BACKTEST_MEASURES,
  ];
}
