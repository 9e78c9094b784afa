/** The request for a run that goes on from another: on its own graph, or on an update of it. */
import { difference } from 'es-toolkit';
import type { GraphId, ListPart, NewRun, RunId, RunSummary } from '../../../src-shared/api';
import { KEPT_AS, reusablePlan, withoutSource } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { carriedPart } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import { placesOf } from '../../../src-shared/lists';
import { distinctIdsOf, type Network } from '../../../src-shared/network';
import { usualPlan, type CampaignPlan } from '../../../src-shared/plan';
import type { AnswerRecord } from '../../workspace/answer-history';
import { latestAnswersOn } from '../consents/answers';
import { bestListOf, outreachOf } from '../launches/outreach';
import { rateOf } from '../launches/results';
import { finderInGraph, GONE } from '../members/across-graphs';
import { labelsOf } from '../members/member';
import type { NamedGraph } from '../problem/named-problem';
import { membersOf } from '../problem/plan-lists';
import type { QueryContext } from '../stored/query-context';

/** It keeps those who accepted, or were kept, and are still there. After a campaign, it goes on from the run that was launched. */
export function runAfter(context: QueryContext, run: RunId, graph: GraphId): NewRun {
  const { lineage, graphs, runs } = context.workspace;
  const outreach = runs.summary(run).launch && outreachOf(context, run);
  const earlier = outreach?.run ?? context.run(run);
  const { summary } = earlier;
  if (graph !== summary.graph && !lineage.before(graph).includes(summary.graph)) {
    throw new InputError(
      `"${graphs.get(graph).name}" is no update of the graph that run ${run} was made on.`,
    );
  }
  const { plan } = reusablePlan(earlier.plan);
  const idsIn = (vertices: readonly Vertex[]): string[] =>
    distinctIdsOf(earlier.network.ids, vertices);
  const listed = idsIn([
    ...(outreach?.members ?? bestListOf(context, summary)),
    ...earlier.campaign.keep,
  ]);
  const stated = idsIn(
    membersOf(
      earlier,
      withoutSource(plan.keep, KEPT_AS.accepted, KEPT_AS.unanswered),
      plan.decimalMark,
    ),
  );

  const later = context.graph(graph);
  const find = finderInGraph(later);
  const present = (ids: readonly string[]): Vertex[] => ids.map(find).filter((v) => v !== GONE);
  const idsNow = (vertices: readonly Vertex[]): string[] =>
    distinctIdsOf(later.network.ids, vertices);
  const answers = latestAnswersOn(context, graph);
  // What a follow-up has found is for the next round, and not for replacements in this one.
  const staying = graph === summary.graph ? null : outreach?.staying;
  const gone = new Set(present(idsIn(staying?.gone ?? [])));
  const accepted = [...present(listed), ...answeredFor(context, summary, answers)].filter(
    (vertex) => answers.get(vertex)?.answer === 'accepted' && !gone.has(vertex),
  );
  const keptBefore = present(stated).filter((v) => answers.get(v)?.answer !== 'declined');
  // A list holds for newcomers whom it named in vain, and again for those who are away and come back.
  const renewed = (part: ListPart): ListPart => {
    if (part.kind !== 'ids') return part;
    const { ids, absent = [] } = part;
    const named = idsNow([...present([...ids, ...absent]), ...labelled(later.network, absent)]);
    return { ...part, ids: [...new Set([...ids, ...named])] };
  };
  // A plan that left it to the graph does so again: an update may gain a forecast, or lose it.
  const usualLeaveOn = ({ network }: NamedGraph): CampaignPlan['leave'] =>
    usualPlan(network.activity?.summary).leave;
  const leavesAsUsual = plan.leaveColumn === null && plan.leave === usualLeaveOn(earlier);
  const rate = outreach && staying ? rateOf(outreach, staying) : null;
  return {
    graph,
    name: null,
    settings: summary.settings,
    plan: {
      ...plan,
      ...(rate !== null && { rate, rateColumn: null, defaultRate: null }),
      leave: leavesAsUsual ? usualLeaveOn(later) : plan.leave,
      keep: [
        ...carriedPart(KEPT_AS.keptBefore, idsNow(keptBefore)),
        ...carriedPart(KEPT_AS.accepted, idsNow(accepted)),
      ],
      only: plan.only.map(renewed),
      count: plan.count.map(renewed),
    },
    startFrom: [],
    after: summary.id,
  };
}

/**
 * Those who answered in this run's campaign, on its list or not: on it, on a run that it replaces, or
 * late on an earlier graph. A yes to another campaign is not this one's to pay for.
 */
function answeredFor(
  context: QueryContext,
  run: RunSummary,
  answers: ReadonlyMap<Vertex, AnswerRecord>,
): Vertex[] {
  const { runs, lineage } = context.workspace;
  const ownRuns: (RunId | null)[] = runs.withAncestors(run.id);
  const earlierGraphs: (GraphId | null)[] = lineage.before(run.graph);
  return [...answers]
    .filter(
      ([, record]) =>
        ownRuns.includes(record.run) ||
        (earlierGraphs.includes(record.graph) && record.date > run.createdAt),
    )
    .map(([vertex]) => vertex);
}

/** The anchors of a replacing run's list that its parent's did not have. */
export function newAnchors(
  context: QueryContext,
  { id, parent, launch }: Pick<RunSummary, 'id' | 'parent' | 'launch'>,
  anchors: readonly Vertex[],
): Set<Vertex> {
  if (launch && launch.run !== id)
    return new Set(difference(anchors, context.inputs(id).campaign.keep));
  const earlier = parent === null ? undefined : context.workspace.runs.find(parent);
  if (!earlier?.best) return new Set();
  const before = new Set(bestListOf(context, earlier));
  return new Set(anchors.filter((anchor) => !before.has(anchor)));
}

function labelled(network: Network, labels: readonly string[]): Vertex[] {
  const cells = labelsOf(network);
  if (!cells || labels.length === 0) return [];
  const wanted = new Set(labels);
  return placesOf(cells.length, (vertex) => wanted.has(cells.at(vertex)));
}
