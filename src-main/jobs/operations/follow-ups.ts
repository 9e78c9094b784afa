/** A list set against later networks: its follow-up, the next round, and backtests. */
import { z } from 'zod';
import { fileHandle, nothing, rowId } from '../../../src-shared/api/common';
import { backtestSettings } from '../../../src-shared/api/follow-ups';
import { campaignPlan, importOptions } from '../../../src-shared/api/schemas';
import { cancellable, inMain, inWorker } from './operation';

const runAndLater = z.strictObject({ run: rowId, later: rowId });

export const FOLLOW_UP_OPERATIONS = {
  /** Who stayed, by the file that an update was made of. A campaign keeps that, and gives it without a file. */
  'later.outcome': inWorker(
    ({ log }) => (log ? 'preview' : 'query'),
    z.strictObject({
      run: rowId,
      log: z
        .strictObject({
          graph: rowId,
          file: fileHandle,
          activity: z.enum(['source', 'both']).optional(),
        })
        .nullable(),
    }),
    async ({ run, log }, { context, main }) => {
      const { outcomeOfRun } = await import('../../campaign/follow-up/outcome');
      return outcomeOfRun(context, run, log && { ...log, path: await main.pathOf(log.file) });
    },
  ),

  /** The run's campaign, or else its best list, on another graph. */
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
