import { BACKTEST } from '../../../src-shared/options/parameters';
import { assumingLeavingAlone } from '../../../src-shared/plan';
import type { GivenParameters } from '../../../src-shared/run-settings';
import { backtest } from '../../campaign/backtest/backtest';
import { backtestJson, backtestLines } from '../backtest-view';
import { problemOn, readByFlags, type ProblemFlags } from '../file-problem';
import { asGraphFile } from '../graph-file';
import { refuseIdleSettings } from '../plan-flags';
import { catchInterruptions, interruption } from '../terminal/interruption';
import { note, printResult } from '../terminal/output';
import { showProgress } from '../terminal/progress-bar';
import { allThreads } from '../threads';

interface BacktestFlags extends ProblemFlags, GivenParameters {
  budget: number;
  window?: number;
  ahead?: number;
  drifts?: number[];
}

export default async function backtestCommand(path: string, flags: BacktestFlags): Promise<void> {
  const { budget, window = null, ahead = BACKTEST.ahead, drifts = BACKTEST.drifts } = flags;
  const { seconds = BACKTEST.seconds, steps, seed, workspace } = flags;
  const scenarios = flags.scenarios ?? undefined;
  const settings = { budget, window, ahead, drifts, seconds, steps, seed, scenarios };
  const campaign = { ...assumingLeavingAlone(flags), isPast: true };
  refuseIdleSettings(campaign);
  catchInterruptions();
  const control = {
    machine: allThreads(flags.threads),
    signal: interruption,
    onProgress: showProgress,
  };
  const { first, result } = await readByFlags(flags, (recipe) =>
    backtest({ path, recipe, settings }, control, async (read) =>
      problemOn(await asGraphFile(path, read, flags), campaign),
    ),
  );
  const shown = { plan: first.plan, result };
  result.warnings.forEach(note);
  printResult(flags, backtestJson(shown), () => backtestLines(shown));
  if (workspace === undefined) return;
  const { storeBacktest } = await import('../stored-runs');
  note(`Stored as backtest ${await storeBacktest(workspace, first, result, flags)}.`);
}
