/** A campaign, from its launch to its close. Each goes by the run that it was launched from. */
import { once } from 'es-toolkit';
import { z } from 'zod';
import { rowId } from '../../../src-shared/api/common';
import { launchPlan, newLaunch } from '../../../src-shared/api/launches';
import { isAssuming } from '../../../src-shared/plan';
import { inMain, inWorker } from './operation';

const run = z.strictObject({ run: rowId });

const launches = once(() => import('../../campaign/launches/launch'));
const outreach = once(() => import('../../campaign/launches/outreach'));

export const LAUNCH_OPERATIONS = {
  /** What a launch would be refused for, and what its holdout could show. */
  'launches.preview': inWorker('sampling', launchPlan, async (plan, { context }) =>
    (await launches()).previewLaunch(context, plan),
  ),

  'launches.launch': inWorker('housekeeping', newLaunch, async (request, { context }) =>
    (await launches()).launch(context, request),
  ),

  /** Those who were held out may then be asked. */
  'launches.close': inMain(run, ({ run }, { workspace }) => workspace.launches.close(run)),

  'launches.outreach': inWorker('query', run, async ({ run }, { context }) => {
    const { outreachOf, outreachRows, progressOf } = await outreach();
    const own = outreachOf(context, run);
    return {
      progress: progressOf(own),
      columns: own.run.network.columns.map(({ name }) => name),
      rows: outreachRows(own),
    };
  }),

  'launches.securedGain': inWorker(
    // Without scenarios it takes one peel, and needs no process of its own.
    ({ run }, { runs }) => (isAssuming(runs.summary(run).plan) ? 'sampling' : 'query'),
    run,
    async ({ run }, { context, machine }) => {
      const { securedGainOf } = await import('../../campaign/insights/secured-gain');
      return securedGainOf((await outreach()).outreachOf(context, run), machine);
    },
  ),
};
