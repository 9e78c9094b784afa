/** Questions about a graph's members and about a list. Those that take many scenarios have a worker of their own. */
import { once } from 'es-toolkit';
import { z } from 'zod';
import type { Prefix } from '../../../src-shared/api';
import { page, rowId, text, vertexId, vertexIds } from '../../../src-shared/api/common';
import { draftList, memberOrder, prefix } from '../../../src-shared/api/insights';
import { assumptions } from '../../../src-shared/api/schemas';
import { isAssuming, type Assumptions } from '../../../src-shared/plan';
import { beginsWithGreedy } from '../../../src-shared/yardsticks';
import type { ListView } from '../../campaign/insights/list-view';
import type { PosedList } from '../../campaign/problem/named-problem';
import type { Threads } from '../../engine/basics/threads';
import { inWorker, type PlacedOperation } from './operation';

const graph = z.strictObject({ graph: rowId });
const column = graph.extend({ column: text });
/** With a run, members have the names and columns that it shows. */
const members = graph.extend({ run: rowId.optional() });
const anchor = prefix.extend({ anchor: vertexId });

const insights = once(() => import('../../campaign/insights'));

/** A question to the view of a stored list's first anchors, which may be about one of them. */
function ofList<Request extends Prefix & { anchor?: string | null }, Reply>(
  schema: z.ZodType<Request>,
  answer: (view: ListView, request: Request) => Reply,
): PlacedOperation<Request, Reply> {
  return inWorker('query', schema, async (request, { context }) =>
    answer((await insights()).viewOf(context, request).about(request.anchor ?? null), request),
  );
}

const measuredList = prefix.partial({ size: true }).extend({ assumptions });

/** A measure of a stored list, or of its first anchors, under the assumptions in the request. */
function sampling<Reply>(
  measureOf: (
    all: Awaited<ReturnType<typeof insights>>,
  ) => (list: PosedList, assumptions: Assumptions, threads: Threads) => Promise<Reply>,
): PlacedOperation<z.infer<typeof measuredList>, Reply> {
  return inWorker('sampling', measuredList, async (request, { context, machine }) => {
    const list = (await insights()).storedList(context, request.anchorSet, request.size);
    return measureOf(await insights())(list, request.assumptions, machine);
  });
}

export const INSIGHT_OPERATIONS = {
  /** By id or label, best match first unless an order is given; an empty query lists all. */
  'members.search': inWorker(
    'query',
    members.extend({ query: text, order: memberOrder.optional(), ...page }),
    async (request, { context }) => (await insights()).findMembers(context, request),
  ),

  'members.get': inWorker(
    'query',
    members.extend({ ids: vertexIds }),
    async (request, { context }) => (await insights()).membersById(context, request),
  ),

  /** The commonest cells of a column. */
  'members.values': inWorker('query', column, async ({ graph, column }, { context }) =>
    (await insights()).commonestCells(context.graph(graph).network, column),
  ),

  /** The columns of numbers that look like amounts, and not like ids or codes. */
  'members.amounts': inWorker('query', graph, async ({ graph }, { context }) =>
    (await insights()).amountColumns(context.graph(graph).network),
  ),

  'insights.meanByCoreness': inWorker('query', column, async ({ graph, column }, { context }) =>
    (await insights()).meanReport(context.graph(graph), column),
  ),

  'insights.anchors': inWorker('query', prefix, async (request, { context }) =>
    (await insights()).anchorRows(context, request),
  ),

  'insights.standing': inWorker('query', prefix, async (request, { context }) =>
    (await insights()).standingOfStored(context, request),
  ),

  'insights.betterList': inWorker('query', prefix, async (request, { context }) =>
    (await insights()).findBetterList(context, request),
  ),

  'insights.dominoes': ofList(anchor, (view, { anchor }) => view.dominoes(anchor).overview()),

  /** The first members of the waves from one number to another. */
  'insights.waves': ofList(
    anchor.extend({ from: z.int(), to: z.int() }),
    (view, { anchor, from, to }) => view.dominoes(anchor).within(from, to),
  ),

  'insights.neighborhood': ofList(
    anchor.extend({ expand: z.array(text).max(100), reveal: vertexId.nullable() }),
    (view, { anchor, expand, reveal }) => view.neighborhood(anchor, expand, reveal),
  ),

  /** The followers of one anchor, or with null those of the whole prefix. */
  'insights.followers': ofList(
    prefix.extend({ anchor: vertexId.nullable(), query: text, ...page }),
    (view, { anchor, ...query }) => view.followers(anchor, query),
  ),

  /** A member who is no follower comes back as it is. */
  'insights.explain': ofList(anchor.extend({ follower: vertexId }), (view, { follower, anchor }) =>
    view.explain(follower, anchor),
  ),

  /** By a column's cells, or with null by coreness. */
  'insights.benefit': ofList(prefix.extend({ column: text.nullable() }), (view, { column }) =>
    view.benefit(column),
  ),

  'insights.score': inWorker('query', draftList, async (list, { context }) =>
    (await insights()).scoreDraft(context, list),
  ),

  /** Under the run's assumptions; null if it has none. */
  'sampling.draft': inWorker('sampling', draftList, async (list, { context, machine }) =>
    (await insights()).measureDraft(context, list, machine),
  ),

  'sampling.expectation': sampling((all) => all.expectationUnder),

  /** Here and in the next, anchors that have answered count as certain. */
  'sampling.outlook': sampling((all) => all.outlookOf),

  'sampling.risk': sampling((all) => all.riskReport),

  /** Under the run's assumptions; null without a forecast. */
  'sampling.keeping': inWorker('sampling', prefix, async ({ anchorSet, size }, { context }) => {
    const { keepingOf, storedList } = await insights();
    return keepingOf(storedList(context, anchorSet, size));
  }),

  /** Under the run's campaign, as far as `budget`. */
  'sampling.yardsticks': inWorker(
    // Without scenarios or a run of greedy, they take a few peels, and need no process of their own.
    ({ run, withGreedy }, { runs }) => {
      const summary = runs.summary(run);
      const needsGreedy = withGreedy && !beginsWithGreedy(summary);
      return isAssuming(summary.plan) || needsGreedy ? 'sampling' : 'query';
    },
    z.strictObject({ run: rowId, budget: z.number().min(0), withGreedy: z.boolean() }),
    async (request, { context, machine }) =>
      (await insights()).yardsticksOfRun(context, request, machine),
  ),
};
