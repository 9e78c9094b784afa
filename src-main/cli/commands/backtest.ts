import type { Backtest } from '../../../src-shared/api/later';
import { formatChance, roundEstimate } from '../../../src-shared/assumptions';
import { BACKTEST } from '../../../src-shared/backtest';
import { bestDriftRow, verdictOn, WHAT_A_BACKTEST_MEASURES } from '../../../src-shared/later-texts';
import type { ImportOptions } from '../../../src-shared/imports';
import { describeSpan, recipeOf } from '../../../src-shared/recipe';
import { backtest } from '../../campaign/backtest/backtest';
import type { JsonFlags, ParameterFlags } from '../flags';
import { noteReport } from '../graph-file';
import { catchInterruptions, interruption } from '../terminal/interruption';
import { note, printResult } from '../terminal/output';
import { showProgress } from '../terminal/progress-bar';
import { tableLines } from '../terminal/table';
import { allThreads } from '../threads';

interface BacktestFlags extends ImportOptions, JsonFlags, ParameterFlags {
  budget: number;
  window?: number;
  ahead?: number;
  drifts?: number[];
  scenarios?: number;
}

export default async function backtestCommand(path: string, flags: BacktestFlags): Promise<void> {
  const { budget, window = null, ahead = BACKTEST.ahead, drifts = BACKTEST.drifts } = flags;
  const { time: seconds = BACKTEST.seconds, steps, seed, scenarios } = flags;
  const settings = { budget, window, ahead, drifts, seconds, steps, seed, scenarios };
  const threads = allThreads();
  catchInterruptions();
  const result = await backtest(
    { path, recipe: recipeOf(flags), settings },
    {
      threads: { ...threads, count: flags.threads ?? threads.count },
      signal: interruption,
      onProgress: showProgress,
      onRead: noteReport,
    },
  );
  result.warnings.forEach(note);
  const months = result.months.slice(1);
  const json = result.rows.map(({ laterGains, ...row }) => ({
    ...row,
    months: months.map((month, at) => ({ ...month, gain: laterGains[at] })),
  }));
  printResult(flags, json, () => backtestLines(result));
}

function backtestLines(result: Backtest): string[] {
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
    ...tableLines(
      [
        'Method',
        'Drift',
        'Gain',
        'Expected gain',
        ...later.map(({ until }) => until),
        'Later gain',
      ],
      rows.map((row) => [
        row.method,
        formatChance(row.drift),
        row.gain,
        row.expectedGain === undefined ? null : roundEstimate(row.expectedGain),
        ...row.laterGains,
        roundEstimate(row.laterGain),
      ]),
    ),
    '',
    verdictOn(result),
    ...(drift > 0 ? [`To plan for it, give \`solve\` --drift ${drift}.`] : []),
    WHAT_A_BACKTEST_MEASURES,
  ];
}
