/** Where a campaign stands, for the commands that show it. */
import { formatNumber } from '../../src-shared/amounts';
import type { RunId } from '../../src-shared/api';
import {
  launchSentence,
  spendingSentence,
  STATUS_TITLES,
  STATUSES,
} from '../../src-shared/launches';
import { formatGain } from '../../src-shared/money';
import { isAssuming } from '../../src-shared/plan';
import { securedGainOf } from '../campaign/insights/secured-gain';
import { outreachOf, progressOf } from '../campaign/launches/outreach';
import type { QueryContext } from '../campaign/stored/query-context';
import { factLines } from './terminal/output';
import { allThreads } from './threads';

/** Null for a run that is part of none. */
export async function campaignView(
  context: QueryContext,
  run: RunId,
): Promise<{ json: object; lines: string[] } | null> {
  if (!context.workspace.runs.summary(run).launch) return null;
  const outreach = outreachOf(context, run);
  const {
    launch,
    run: { plan },
  } = outreach;
  const progress = progressOf(outreach);
  const { counts, ...money } = progress;
  const securedGain = await securedGainOf(outreach, allThreads());
  const { 'to ask': toAsk, 'opted out': optedOut, contacted, accepted, declined } = counts;
  return {
    json: { ...launch, toAsk, contacted, accepted, declined, optedOut, ...money, securedGain },
    lines: [
      launchSentence(launch),
      ...factLines([
        ...STATUSES.map((status) => [STATUS_TITLES[status], formatNumber(counts[status])] as const),
        [
          isAssuming(plan) ? 'Expected gain secured' : 'Gain secured',
          formatGain(securedGain, plan),
        ],
      ]),
      spendingSentence(launch, progress, plan),
    ],
  };
}
