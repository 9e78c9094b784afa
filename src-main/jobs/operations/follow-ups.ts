/** A list set against later networks: its follow-up, the next round, and backtests. */
import { z } from 'zod';
import { fileHandle, nothing, rowId } from '../../../src-shared/api/common';
import { backtestSettings } from '../../../src-shared/api/follow-ups';
import { campaignPlan, importOptions } from '../../../src-shared/api/schemas';
import { cancellable, inMain, inWorker } from './operation';

const runAndLater = z.strictObject({ run: rowId, later: rowId });

export const FOLLOW_UP_OPERATIONS = {
  /** The run's best list on another graph. */
  'later.followUp': inWorker('query', runAndLater, async ({ run, later }, { context }) =>
    (await import('../../campaign/follow-up/follow-up')).followUpOfRun(context, run, later),
  ),

  /** A run like this one on an update of its graph, which keeps those who accepted. */
  'later.nextRound': inWorker('query', runAndLater, async ({ run, later }, { context }) =>
    (await import('../../campaign/runs/run-after')).runAfter(context, run, later),
  ),

  /** The recipe's `until` is the cut. The members have the graph's tables, and the result is stored with it. */
  'later.backtest': cancellable(
    'backtest',
    z.strictObject({
      graph: rowId,
      file: fileHandle,
      recipe: importOptions,
      settings: backtestSettings,
      plan: campaignPlan,
    }),
    async ({ file, ...request }, { context, machine, main }) => {
      const { backtestOfGraph } = await import('../../campaign/backtest/of-graph');
      return backtestOfGraph(
        context,
        { ...request, path: await main.pathOf(file) },
        {
          machine,
          onProgress: (phase, fraction) =>
            void main.report({ type: 'backtest-progress', phase, fraction }),
        },
      );
    },
  ),

  /** Newest first, over all graphs. */
  'later.backtests': inMain(nothing, (_, { workspace }) => workspace.backtests.list()),

  'later.cancelBacktest': inMain(nothing, (_, { cancel }) => cancel('backtest')),
};
