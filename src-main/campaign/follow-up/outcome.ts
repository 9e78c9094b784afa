/** A later log, put to a campaign or to a list that was never launched. */
import type { AnchorSetId, GraphId, Member, FollowUpOutcome, RunId } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { ImportOptions } from '../../../src-shared/imports';
import { readDatedLog } from '../../formats/read-network';
import { unlessFaulty } from '../../workspace/errors';
import type { Workspace } from '../../workspace/workspace';
import { stancesOf } from '../consents/consents';
import { clusteringOf, heldOutOf } from '../launches/design';
import { outreachOf, type Listed, type Outreach } from '../launches/outreach';
import { followersOf, resultsOf } from '../launches/results';
import { memberOf } from '../members/member';
import type { QueryContext } from '../stored/query-context';
import { findStaying, periodOf, timesOf, type Finding } from './staying';

const FOLLOWERS_LISTED = 1000;

/** The run's campaign, if it has one and no set is named. Otherwise one of its lists, by default the best. */
export function listToFollow(
  context: QueryContext,
  id: RunId,
  anchorSet?: AnchorSetId,
): Listed | Outreach {
  const { launch, best } = context.workspace.runs.summary(id);
  if (launch && anchorSet === undefined) return outreachOf(context, id);
  const set = anchorSet ?? best?.id;
  if (set === undefined) throw new InputError('This run has no list yet.');
  const { run, solution } = context.anchorSet(set);
  const list = [...solution.anchors];
  return {
    run,
    members: list,
    stances: stancesOf(context, id),
    design: {
      ...clusteringOf(run, list, []),
      list,
      asked: list,
      heldOut: [],
      expectedGain: solution.expectation?.expectedGain ?? null,
      detectable: null,
    },
  };
}

/** A campaign keeps what was found, for its report and its next round. */
export function recordFinding(
  workspace: Workspace,
  listed: Listed | Outreach,
  { staying }: Finding,
): void {
  // A workspace that cannot be written can still be followed up on.
  if (staying && 'launch' in listed)
    unlessFaulty(() => workspace.launches.record(listed.launch.run, staying));
}

export function outcomeOf(listed: Listed, finding: Finding): FollowUpOutcome {
  if (!finding.staying) return { results: null, whyUnknown: finding.whyUnknown };
  const { run, design, members, stances } = listed;
  const [gone, heldOut] = [new Set(finding.staying.gone), heldOutOf(design)];
  const member = (vertex: Vertex): Member => memberOf(run.network, run.coreness, vertex);
  const followers = followersOf(design).filter((vertex) => gone.has(vertex));
  return {
    results: resultsOf(listed, finding.staying),
    anchorsGone: [...members, ...heldOut]
      .filter((anchor) => gone.has(anchor))
      .map((anchor) => ({
        ...member(anchor),
        status: heldOut.includes(anchor) ? 'held out' : (stances.get(anchor) ?? 'to ask'),
      })),
    followersGone: {
      total: followers.length,
      rows: followers.slice(0, FOLLOWERS_LISTED).map(member),
    },
    warnings: finding.warnings,
  };
}

export interface LaterLog {
  /** The update that was made of the file, whose recipe reads it. */
  graph: GraphId;
  path: string;
  activity?: ImportOptions['activity'];
}

/** For the window. Without a log, it gives what the campaign has kept. */
export async function outcomeOfRun(
  context: QueryContext,
  run: RunId,
  later: LaterLog | null,
): Promise<FollowUpOutcome> {
  const { workspace } = context;
  const listed = listToFollow(context, run);
  const kept = 'launch' in listed ? listed.staying : null;
  if (later) {
    const recipe = workspace.graphs.get(later.graph).recipe ?? {};
    const period = periodOf(listed, recipe);
    const log = period && (await readDatedLog(later.path, recipe, { keepsRows: timesOf(period) }));
    // To look at the screen again must not undo the analyst's word on which ends count.
    const before = kept ? (kept.countsEitherEnd ? 'both' : 'source') : undefined;
    const finding = findStaying(listed, period, log, later.activity ?? before);
    recordFinding(workspace, listed, finding);
    return outcomeOf(listed, finding);
  }
  return kept
    ? outcomeOf(listed, { staying: kept, warnings: [] })
    : {
        results: null,
        whyUnknown: 'It takes the later log itself to tell who stayed. Choose a later file.',
      };
}
