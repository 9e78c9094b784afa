/** Who is on a campaign's list by now, and where each of them stands. */
import { difference, mapValues, uniq } from 'es-toolkit';
import type {
  Design,
  Launch,
  OutreachRow,
  CampaignProgress,
  RunId,
  RunSummary,
  Stances,
  MemberStatus,
  Staying,
} from '../../../src-shared/api';
import { isOffList, recruitedOf } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import { STATUS_TITLES } from '../../../src-shared/launches';
import { contactsOn, stancesOf } from '../consents/consents';
import { memberOf } from '../members/member';
import type { LoadedRun, QueryContext } from '../stored/query-context';
import { costOf, heldOutOf, tidy } from './design';
import { launchOf } from './launch';

/** A list with what has become of it. It holds nothing of the workspace, and so outlasts its closing. */
export interface Listed {
  run: LoadedRun;
  design: Design;
  /** Those who were to be asked from the start, and after them the replacements. */
  members: Vertex[];
  stances: Stances;
}

export interface Outreach extends Listed {
  launch: Launch;
  /** The run that found its newest replacements, or is looking for them. */
  latest: RunSummary | null;
  /** Those whom that run added. */
  newcomers: Vertex[];
  /** Those who have said no since. */
  toReplace: Vertex[];
  /** Those who have been contacted, whatever they said. */
  reached: Vertex[];
  staying: Staying | null;
}

export function outreachOf(context: QueryContext, anyRun: RunId): Outreach {
  const { workspace } = context;
  const { launches, runs } = workspace;
  const launch = launchOf(workspace, anyRun);
  const run = context.run(launch.run);
  const design = launches.designOf(launch.run, run.graph.vertexCount);
  const stances = new Map(stancesOf(context, launch.run));
  for (const vertex of recruitedOf(run.campaign))
    if (!isOffList(stances.get(vertex))) stances.set(vertex, 'accepted');
  const contacts = contactsOn(context, run.summary.graph);

  // Each replacement's list has all of the one before it who had not said no.
  const replacements = launches.replacementsOf(launch.run).map((id) => runs.summary(id));
  const withList = replacements.findLast(({ best }) => best !== null);
  const current = withList ? bestListOf(context, withList) : design.asked;
  const members = difference(
    uniq([
      ...design.asked,
      ...replacements
        .flatMap((each) => bestListOf(context, each))
        .filter((v) => stances.has(v) || current.includes(v)),
      ...[...contacts.keys()].filter((vertex) => contacts.get(vertex) === launch.run),
    ]),
    heldOutOf(design),
  );
  const hasAnswered = (v: Vertex): boolean =>
    ['accepted', 'declined'].includes(stances.get(v) ?? '');
  return {
    launch,
    run,
    design,
    members,
    stances,
    latest: replacements.at(-1) ?? null,
    newcomers: withList ? difference(current, context.inputs(withList.id).campaign.keep) : [],
    toReplace: current.filter((vertex) => isOffList(stances.get(vertex))),
    reached: members.filter((vertex) => contacts.has(vertex) || hasAnswered(vertex)),
    staying: launches.stayingOf(launch.run),
  };
}

export function bestListOf(
  { workspace }: QueryContext,
  { best }: Pick<RunSummary, 'best'>,
): readonly Vertex[] {
  return best ? workspace.anchorSets.read(best.id).anchors : [];
}

/** Those who have not said no. */
export function callListOf({ members, stances }: Listed): Vertex[] {
  return members.filter((vertex) => !isOffList(stances.get(vertex)));
}

export function whoStands({ members, stances }: Listed, status: MemberStatus): Vertex[] {
  return members.filter((vertex) => (stances.get(vertex) ?? 'to ask') === status);
}

export function progressOf(outreach: Outreach): CampaignProgress {
  const { run, launch, reached, toReplace } = outreach;
  const counts = mapValues(STATUS_TITLES, (_, status) => whoStands(outreach, status).length);
  const spent = costOf(run, reached);
  return {
    counts: { ...counts, 'held out': counts['held out'] + launch.heldOut },
    spent,
    left: tidy(launch.budget - spent),
    toSpend: costOf(run, whoStands(outreach, 'to ask')),
    toReplace: toReplace.length,
  };
}

/** The held out come last. */
export function outreachRows({ run, design, members, stances }: Outreach): OutreachRow[] {
  const launched = new Set(design.list);
  const rowOf = (vertex: Vertex, status: MemberStatus): OutreachRow => ({
    ...memberOf(run.network, run.coreness, vertex),
    status,
    cost: costOf(run, [vertex]),
    isReplacement: !launched.has(vertex),
  });
  return [
    ...members.map((vertex) => rowOf(vertex, stances.get(vertex) ?? 'to ask')),
    ...heldOutOf(design).map((vertex) => rowOf(vertex, 'held out')),
  ];
}
