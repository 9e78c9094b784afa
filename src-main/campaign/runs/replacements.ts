/** Runs that go on from a list which is being asked: with others for those who said no, or with room for a holdout. */
import { difference, uniq } from 'es-toolkit';
import type { NewRun, ReplacementCost, RunId, RunSummary } from '../../../src-shared/api';
import { isOffList, KEPT_AS } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { carriedPart } from '../../../src-shared/filters';
import type { Goal } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/network';
import type { Assumptions } from '../../../src-shared/plan';
import { REPLACEMENTS } from '../../../src-shared/run-names';
import { latestAnswersOn } from '../consents/answers';
import { consentsOn, contactsOn, stancesOf } from '../consents/consents';
import { costOf, heldOutOf, tidy } from '../launches/design';
import { bestListOf, callListOf, outreachOf, type Outreach } from '../launches/outreach';
import type { LoadedRun, QueryContext } from '../stored/query-context';
import { deriveRun, type DerivedRun } from './derive-run';
import { recordOf, type CheckedRun } from './new-run';
import { prepareRun } from './prepare-run';
import { runAfter } from './run-after';

export type Replacement = CheckedRun & { cost: ReplacementCost };

/** What a replacement goes on from. */
interface Gap {
  run: LoadedRun;
  parent: RunSummary;
  goal: Goal;
  /** The list as it stands, and those of it who must stay on it whether or not they have answered. */
  remaining: Vertex[];
  staying: Vertex[];
  replaced: number;
  /** On those who have said no. */
  spent: number;
}

/** A run like `source` on the same columns. It has that one's assumptions, unless it is given others. */
export function checkReplacement(
  context: QueryContext,
  source: RunId,
  assumptions?: Assumptions,
): Replacement {
  const { runs, columns } = context.workspace;
  const outreach = runs.summary(source).launch && outreachOf(context, source);
  const gap = outreach ? gapInCampaign(outreach) : gapInList(context, context.run(source));
  const { run, parent, goal, remaining } = gap;
  const { id, graph, name, settings } = run.summary;
  const { plan } = keeping(context, run, gap.staying);
  const open = deriveRun(run, { ...plan, ...assumptions }, consentsOn(context, graph));
  const derived = outreach ? sparingFollowers(open, outreach) : open;
  const startFrom = settings.method === 'search' && remaining.length > 0 ? [remaining] : [];
  const budget = goal.kind === 'budget' ? goal.amount : costOf(run, bestListOf(context, parent));
  return {
    ...prepareRun(derived, { ...settings, goal }, { startFrom, asYardstick: true }),
    ...recordOf(derived),
    graph,
    name: name.endsWith(REPLACEMENTS) ? name : name + REPLACEMENTS,
    parent: parent.id,
    launch: outreach?.launch.run,
    columns: columns.ofRun(id, graph),
    cost: {
      replaced: gap.replaced,
      furtherCost: tidy(Math.max(0, budget - costOf(run, remaining))),
      totalCost: tidy(budget + gap.spent),
      isLimit: goal.kind === 'budget',
    },
  };
}

/** The same run with a larger budget, from which a holdout can be taken. */
export function enlargedRun(context: QueryContext, source: RunId, amount: number): NewRun {
  const run = context.run(source);
  const request = keeping(context, run, contactedOf(context, run));
  const { settings } = request;
  return {
    ...request,
    settings: { ...settings, goal: { kind: 'budget', amount } },
    startFrom: settings.method === 'search' ? [source] : [],
  };
}

/** Those who have not been contacted yet are chosen afresh. */
function gapInList(context: QueryContext, run: LoadedRun): Gap {
  const { runs } = context.workspace;
  const { summary } = run;
  const stances = stancesOf(context, summary.id);
  const list = bestListOf(context, summary);
  const remaining = list.filter((anchor) => !isOffList(stances.get(anchor)));
  const hasRefusal = [...latestAnswersOn(context, summary.graph).values()].some(
    (record) => record.run === summary.id && record.answer === 'declined',
  );
  if (!hasRefusal && remaining.length === list.length) throw nobodyToReplace(summary.id);
  const everListed = runs
    .withAncestors(summary.id)
    .flatMap((id) => bestListOf(context, runs.find(id) ?? { best: null }));
  return {
    run,
    parent: summary,
    goal: summary.settings.goal,
    remaining,
    staying: contactedOf(context, run),
    replaced: list.length - remaining.length,
    spent: costOf(
      run,
      uniq(everListed).filter((anchor) => stances.get(anchor) === 'declined'),
    ),
  };
}

/** Everyone stays, since the list is the one that was drawn. The holdout's share of the budget is not spent. */
function gapInCampaign(outreach: Outreach): Gap {
  const { run, launch, latest, toReplace, reached } = outreach;
  if (launch.closedAt !== null)
    throw new InputError(`“${launch.name}” is closed. To ask others, make a new run.`);
  if (latest && latest.status !== 'finished' && latest.status !== 'failed')
    throw new InputError(
      `Run ${latest.id} is still looking for replacements. Let it finish, or stop it.`,
    );
  if (toReplace.length === 0) throw nobodyToReplace(launch.run);
  const remaining = callListOf(outreach);
  return {
    run,
    parent: latest ?? run.summary,
    goal: {
      kind: 'budget',
      amount: Math.max(launch.budget, costOf(run, [...remaining, ...toReplace])),
    },
    remaining,
    staying: remaining,
    replaced: toReplace.length,
    spent: costOf(run, difference(reached, remaining)),
  };
}

function nobodyToReplace(run: RunId): InputError {
  return new InputError(
    `No anchor of run ${run} has declined and is still to be replaced. Mark those who said no first.`,
  );
}

/** Those of any list of the run, since a search may have gone on after they were called. */
function contactedOf(context: QueryContext, { summary }: LoadedRun): Vertex[] {
  const { anchorSets } = context.workspace;
  const contacts = contactsOn(context, summary.graph);
  if (contacts.size === 0) return [];
  const listed = anchorSets.ofRun(summary.id).flatMap(({ id }) => anchorSets.read(id).anchors);
  return uniq(listed).filter((anchor) => contacts.has(anchor));
}

/** The run again, with those who accepted and with these. */
function keeping(context: QueryContext, run: LoadedRun, members: readonly Vertex[]): NewRun {
  const request = runAfter(context, run.summary.id, run.summary.graph);
  const ids = members.map((vertex) => idOf(run.network.ids, vertex));
  const keep = [...request.plan.keep, ...carriedPart(KEPT_AS.unanswered, ids)];
  return { ...request, plan: { ...request.plan, keep } };
}

/**
 * To lift the holdout's followers would hide the lift. To ask a follower of either part would put
 * a replacement into it.
 */
function sparingFollowers(derived: DerivedRun, { design }: Outreach): DerivedRun {
  const { campaign, barred, graph } = derived;
  const measured = design.clusters.flatMap(({ followers }) => followers);
  if (measured.length === 0) return derived;
  const eligible = campaign.eligible?.slice() ?? new Uint8Array(graph.vertexCount).fill(1);
  const values = campaign.values?.slice() ?? new Float64Array(graph.vertexCount).fill(1);
  for (const follower of measured) eligible[follower] = 0;
  for (const vertex of [...heldOutOf(design), ...heldOutOf(design, 'followers')])
    values[vertex] = 0;
  if (!eligible.some((may, vertex) => may && !campaign.keep.includes(vertex)))
    throw new InputError(
      'Nobody is left to ask but the followers on whom the campaign’s lift is measured.',
    );
  return {
    ...derived,
    campaign: { ...campaign, eligible, values },
    barred: { ...barred, measured: measured.length },
  };
}
