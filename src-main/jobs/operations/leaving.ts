/** Who may leave, and who would fall with them. */
import { once } from 'es-toolkit';
import { z } from 'zod';
import { page, rowId, text, vertexId } from '../../../src-shared/api/common';
import { watchList } from '../../../src-shared/api/members';
import { inWorker } from './operation';

const graph = z.strictObject({ graph: rowId });

const watchLists = once(() => import('../../campaign/insights/watch-list'));

export const LEAVING_OPERATIONS = {
  'leaving.departures': inWorker('query', graph, async ({ graph }, { context }) =>
    (await watchLists()).departuresOn(context, graph),
  ),

  /** Null goes back to the forecast. */
  'leaving.chooseColumn': inWorker(
    'query',
    graph.extend({ column: text.nullable() }),
    async ({ graph, column }, { context }) =>
      (await watchLists()).chooseLeaveColumn(context, graph, column),
  ),

  /** Asked until it gives 1, after which the watch list is quick. */
  'leaving.countFalls': inWorker('query', graph, async ({ graph }, { context }) =>
    (await watchLists()).countFalls(context, graph),
  ),

  'leaving.watchList': inWorker('query', watchList.extend(page), async (request, { context }) =>
    (await watchLists()).watchPage(context, request),
  ),

  /** With a run, the member has the name and the columns that it shows. */
  'leaving.profile': inWorker(
    'query',
    graph.extend({ run: rowId.optional(), id: vertexId }),
    async (request, { context }) =>
      (await import('../../campaign/insights/member-profile')).storedProfile(context, request),
  ),
};
