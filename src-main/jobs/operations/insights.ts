/** Questions about a graph's members and about a list. Those that take many scenarios have a worker of their own. */
import { once } from 'es-toolkit';
import { z } from 'zod';
import type { Prefix } from '../../../src-shared/api';
import { page, rowId, text, vertexId, vertexIds } from '../../../src-shared/api/common';
import { draftList, memberOrder, prefix, yardstickName } from '../../../src-shared/api/insights';
import { assumptions } from '../../../src-shared/api/schemas';
import { isAssuming } from '../../../src-shared/plan';
import { beginsWithGreedy } from '../../../src-shared/yardsticks';
import type { ListView } from '../../campaign/insights/list-view';
import { inWorker, type PlacedOperation } from './operation';

const graph = z.strictObject({ graph: rowId });
const column = graph.extend({ column: text });
/** With a run, members have the names and columns that it shows. */
const members = graph.extend({ run: rowId.optional() });
const anchor = prefix.extend({ anchor: vertexId });

const lookup = once(() => import('../../campaign/insights/member-lookup'));
const columns = once(() => import('../../campaign/members/column-values'));
const benefit = once(() => import('../../campaign/insights/benefit'));
const views = once(() => import('../../campaign/insights/list-views'));
const anchorSets = once(() => import('../../campaign/insights/anchor-sets'));
const risk = once(() => import('../../campaign/insights/risk'));
const yardsticks = once(() => import('../../campaign/insights/yardsticks'));

/** A question to the view of a stored list's first anchors. */
function ofList<Request extends Prefix, Reply>(
  schema: z.ZodType<Request>,
  answer: (view: ListView, request: Request) => Reply,
): PlacedOperation<Request, Reply> {
  return inWorker('query', schema, async (request, { context }) =>
    answer((await views()).viewOf(context, request), request),
  );
}

export const INSIGHT_OPERATIONS = {
  /** By id or label, best match first unless an order is given; an empty query lists all. */
  'members.search': inWorker(
    'query',
    members.extend({ query: text, order: memberOrder.optional(), ...page }),
    async (request, { context }) => (await lookup()).findMembers(context, request),
  ),

  'members.get': inWorker(
    'query',
    members.extend({ ids: vertexIds }),
    async (request, { context }) => (await lookup()).membersById(context, request),
  ),

  /** The commonest cells of a column. */
  'members.values': inWorker('query', column, async ({ graph, column }, { context }) =>
    (await columns()).commonestCells(context.graph(graph).network, column),
  ),

  /** The columns of numbers that look like amounts, and not like ids or codes. */
  'members.amounts': inWorker('query', graph, async ({ graph }, { context }) =>
    (await columns()).amountColumns(context.graph(graph).network),
  ),

  'insights.meanByCoreness': inWorker('query', column, async ({ graph, column }, { context }) =>
    (await benefit()).meanReport(context.graph(graph), column),
  ),

  'insights.anchors': inWorker('query', prefix, async (request, { context }) =>
    (await views()).anchorRows(context, request),
  ),

  'insights.standing': inWorker('query', prefix, async (request, { context }) =>
    (await anchorSets()).standingOfStored(context, request),
  ),

  'insights.betterList': inWorker('query', prefix, async (request, { context }) =>
    (await yardsticks()).findBetterList(context, request),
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
    (await anchorSets()).scoreDraft(context, list),
  ),

  /** Under the run's assumptions; null if it has none. */
  'sampling.draft': inWorker('sampling', draftList, async (list, { context, machine }) =>
    (await anchorSets()).measureDraft(context, list, machine),
  ),

  'sampling.expectation': inWorker(
    'sampling',
    z.strictObject({ anchorSet: rowId, assumptions }),
    async ({ anchorSet, assumptions }, { context, machine }) => {
      const list = (await anchorSets()).storedList(context, anchorSet);
      return (await risk()).expectationUnder(list, assumptions, machine);
    },
  ),

  /** Here and in the next, anchors that have answered count as certain. */
  'sampling.outlook': inWorker(
    'sampling',
    prefix.extend({ assumptions }),
    async ({ anchorSet, size, assumptions }, { context, machine }) => {
      const list = (await anchorSets()).storedList(context, anchorSet, size);
      return (await risk()).outlookOf(list, assumptions, machine);
    },
  ),

  'sampling.risk': inWorker(
    'sampling',
    prefix.extend({ assumptions }),
    async ({ anchorSet, size, assumptions }, { context, machine }) => {
      const list = (await anchorSets()).storedList(context, anchorSet, size);
      return (await risk()).riskReport(list, assumptions, machine);
    },
  ),

  /** Under the run's campaign, as far as `budget`. One that took too long is null. */
  'sampling.yardsticks': inWorker(
    // Without scenarios or a run of greedy, they take a few peels, and need no process of their own.
    ({ run, methods }, { runs }) => {
      const summary = runs.summary(run);
      const needsGreedy = methods.includes('greedy') && !beginsWithGreedy(summary);
      return isAssuming(summary.plan) || needsGreedy ? 'sampling' : 'query';
    },
    z.strictObject({ run: rowId, budget: z.number().min(0), methods: z.array(yardstickName) }),
    async (request, { context, machine }) =>
      (await yardsticks()).yardsticksOfRun(context, request, machine),
  ),
};
