import { once } from 'es-toolkit';
import { z } from 'zod';
import type { Deletion } from '../../../src-shared/api';
import { name, nothing, rowId, text } from '../../../src-shared/api/common';
import { draftList } from '../../../src-shared/api/insights';
import { newComparison, newRun } from '../../../src-shared/api/runs';
import { numberSchema } from '../../../src-shared/api/schemas';
import { PARAMETERS } from '../../../src-shared/options/parameters';
import { backupsHolding } from '../../workspace/backups';
import { PAUSED, STOPPED } from '../../workspace/run-states';
import { extendRun, resumeRun } from '../run/resume-run';
import { inMain, inWorker } from './operation';

const run = z.strictObject({ run: rowId });
const anchorSet = z.strictObject({ anchorSet: rowId });

const newRuns = once(() => import('../../campaign/runs/new-run'));
const replacements = once(() => import('../../campaign/runs/replacements'));
const anchorSets = once(() => import('../../campaign/insights/anchor-sets'));

export const RUN_OPERATIONS = {
  /** Newest first, over all graphs. */
  'runs.list': inMain(nothing, (_, { workspace }) => workspace.runs.list()),

  'runs.get': inMain(run, ({ run }, { workspace }) => workspace.runs.get(run)),

  /** What `runs.start` would refuse, and what it would warn of, without starting anything. */
  'runs.check': inWorker('query', newRun, async (request, { context }) =>
    (await newRuns()).previewRun(context, request),
  ),

  'runs.start': inWorker('query', newRun, async (request, { workspace, context, main }) =>
    workspace.runs.create((await newRuns()).checkRun(context, request), await main.owner()),
  ),

  'runs.compare': inWorker('query', newComparison, async (request, { context, main }) =>
    (await newRuns()).createComparison(context, request, await main.owner()),
  ),

  /** What `runs.replaceDeclined` would cost, or be refused for. */
  'runs.replacementCost': inWorker(
    'query',
    run,
    async ({ run }, { context }) => (await replacements()).checkReplacement(context, run).cost,
  ),

  /** The request for the same run with another budget, which keeps those who have been contacted. */
  'runs.enlarged': inWorker(
    'query',
    run.extend({ budget: z.number().positive() }),
    async ({ run, budget }, { context }) =>
      (await replacements()).enlargedRun(context, run, budget),
  ),

  /** Starts a linked run that keeps the accepted and bars the declined. */
  'runs.replaceDeclined': inWorker('query', run, async ({ run }, { workspace, context, main }) =>
    workspace.runs.create(
      (await replacements()).checkReplacement(context, run),
      await main.owner(),
    ),
  ),

  'runs.pause': inMain(run, ({ run }, { workspace, halt }) => {
    workspace.states.refuseIfElsewhere(run);
    return halt([run], PAUSED);
  }),

  /** Goes on from the snapshot. `seconds` is further time, which also reopens a finished search. */
  'runs.resume': inMain(
    run.extend({ seconds: numberSchema(PARAMETERS.seconds.takes).nullable() }),
    ({ run, seconds }, { workspace }) => extendRun(workspace, run, seconds),
  ),

  /** Pauses a run that another computer has left behind. */
  'runs.takeOver': inMain(run, ({ run }, { workspace }) => workspace.takeOver(run)),

  /** Ends a queued, running or paused run with what it has. */
  'runs.stop': inMain(run, async ({ run }, { workspace, halt }) => {
    workspace.states.refuseIfElsewhere(run);
    await halt([run], STOPPED);
    if (workspace.runs.summary(run).status !== 'paused') return;
    resumeRun(workspace, run, null);
    workspace.states.release(run, STOPPED);
  }),

  'runs.edit': inMain(
    run.extend({ name: name.optional(), notes: text.optional() }),
    ({ run, ...changes }, { workspace }) => workspace.runs.edit(run, changes),
  ),

  /** Can be undone by `runs.restore` until the workspace closes. */
  'runs.delete': inMain(run, async ({ run }, { workspace, halt }): Promise<Deletion> => {
    await halt([run], PAUSED);
    workspace.runs.delete(run);
    return { backups: backupsHolding(workspace.path, (held) => held.runs.includes(run)) };
  }),

  'runs.restore': inMain(run, ({ run }, { workspace }) => workspace.runs.restore(run)),

  'anchorSets.get': inWorker('query', anchorSet, async ({ anchorSet }, { context }) =>
    (await anchorSets()).describeAnchorSet(context, anchorSet),
  ),

  /** Scores a list edited by hand and stores it beside the run's own sets. */
  'anchorSets.save': inWorker(
    'query',
    draftList.extend({ name }),
    async ({ name, ...list }, { context, machine }) =>
      (await anchorSets()).saveWhatIf(context, list, name, machine),
  ),

  'anchorSets.delete': inMain(anchorSet, ({ anchorSet }, { workspace }) =>
    workspace.anchorSets.deleteWhatIf(anchorSet),
  ),
};
