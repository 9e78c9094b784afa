/** Makes a run's list a campaign. */
import { randomInt } from 'node:crypto';
import { difference } from 'es-toolkit';
import type {
  Design,
  Launch,
  LaunchPlan,
  LaunchPreview,
  NewLaunch,
  RunId,
} from '../../../src-shared/api';
import { expectedAt } from '../../../src-shared/assumptions';
import { dayNumbered, formatDayNumber } from '../../../src-shared/calendar';
import { isOffList, recruitedOf } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/network';
import { drawHoldout } from '../../engine/holdout/draw';
import type { Workspace } from '../../workspace/workspace';
import { respondentsOn } from '../consents/answers';
import { inOpenCampaigns, stancesOf } from '../consents/consents';
import type { LoadedRun, QueryContext } from '../stored/query-context';
import {
  clusteringOf,
  costOf,
  heldOutOf,
  lotteryOf,
  powerOf,
  tidy,
  type Clustering,
} from './design';

/** A span's end is rounded to its month, and a campaign may well begin in its last days. */
const DAYS_TO_SPARE = 7;

interface Prepared extends Clustering, Pick<Design, 'list' | 'expectedGain'> {
  run: LoadedRun;
  /** The list without those who may not be asked. */
  open: Vertex[];
  /** What there is to spend on all of those. */
  budget: number;
  preview: LaunchPreview;
}

export function previewLaunch(context: QueryContext, plan: LaunchPlan): LaunchPreview {
  return prepare(context, plan).preview;
}

export function launch(context: QueryContext, request: NewLaunch): LaunchPreview {
  const { workspace } = context;
  const { name, date, holdout, seed = randomInt(2 ** 32) } = request;
  const { run, open, budget, preview, ...fixed } = prepare(context, request);
  refuseEarlyDate(run, date);
  const drawn = holdout > 0 ? [...drawHoldout(lotteryOf(fixed.clusters, holdout), seed)] : [];
  const heldOut = heldOutOf({ ...fixed, heldOut: drawn });
  const design = {
    ...fixed,
    asked: difference(open, heldOut),
    heldOut: drawn,
    detectable: preview.power?.detectable ?? null,
  };
  const respondentOf = respondentsOn(workspace, run.summary.graph);
  const members = open.map((vertex) => ({
    ...respondentOf(idOf(run.network.ids, vertex)),
    isHeldOut: heldOut.includes(vertex),
  }));
  const draft = { run: run.summary.id, name, date, holdout, seed };
  workspace.db.write(() => {
    // Another program may have launched it meanwhile.
    refuseSecondLaunch(workspace.runs.summary(draft.run).launch, draft.run);
    workspace.launches.add(
      { ...draft, budget: tidy(budget - costOf(run, heldOut)) },
      design,
      members,
    );
  });
  return preview;
}

function prepare(context: QueryContext, { anchorSet, size, holdout }: LaunchPlan): Prepared {
  const { run, solution } = context.anchorSet(anchorSet);
  const { id, graph, settings, best } = run.summary;
  refuseSecondLaunch(run.summary.launch, id);
  const list = solution.anchors.slice(0, size);
  const stances = stancesOf(context, id);
  const open = list.filter((anchor) => !isOffList(stances.get(anchor)));
  if (open.length === 0)
    throw new InputError('Nobody on this list may be asked. Make a new run, and launch that.');
  const reached = [
    ...stances.keys(),
    ...recruitedOf(run.campaign),
    ...inOpenCampaigns(context, graph, 'asked'),
  ];
  const drawn = holdout > 0 ? difference(open, reached) : [];
  const clustering = clusteringOf(run, open, drawn);

  const isRunsOwn = anchorSet === best?.id && open.length === solution.anchors.length;
  const budget =
    isRunsOwn && settings.goal.kind === 'budget' ? settings.goal.amount : costOf(run, open);
  const power = holdout > 0 ? powerOf(run, clustering, holdout) : null;
  const enlarged = budget + (costOf(run, drawn) * holdout) / (1 - holdout);
  return {
    ...clustering,
    run,
    list,
    expectedGain:
      solution.expectation && expectedAt(solution.expectation, list.length).expectedGain,
    open,
    budget,
    preview: {
      listed: open.length,
      leftOut: list.length - open.length,
      power,
      enlargedBudget: power && Math.ceil(tidy(enlarged)),
    },
  };
}

function refuseSecondLaunch(campaign: Launch | null, run: RunId): void {
  if (campaign === null) return;
  throw new InputError(
    campaign.run === run
      ? `Run ${run} has been launched already, as “${campaign.name}”. For another campaign, make a new run.`
      : `Run ${run} holds the replacements of “${campaign.name}”, and they are on its call list already.`,
  );
}

/** Rows that the list was chosen on would pass for staying. */
function refuseEarlyDate({ network }: LoadedRun, date: string): void {
  const end = network.activity?.summary.span.end ?? -Infinity;
  if (dayNumbered(date) >= end - DAYS_TO_SPARE) return;
  throw new InputError(
    `The list was chosen on rows up to ${formatDayNumber(end - 1)}, so its campaign cannot have begun on ${date}. Give a later date.`,
  );
}

/** The campaign that a run was launched as, or finds replacements for. */
export function launchOf(workspace: Workspace, run: RunId): Launch {
  const found = workspace.runs.summary(run).launch;
  if (found) return found;
  throw new InputError(`Run ${run} has not been launched, so it has no campaign.`);
}
