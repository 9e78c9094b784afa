/** The members of a stored graph, a page at a time. With a run, they have the names and columns that it shows. */
import type { GraphId, Member, Page, RunId } from '../../../src-shared/api/common';
import type { MemberOrder } from '../../../src-shared/api/insights';
import { memberOf, vertexOf } from '../members/member';
import { searchMembers, type Query } from '../members/member-search';
import type { NamedGraph } from '../problem/named-problem';
import type { QueryContext } from '../stored/query-context';
import { sortMembers } from './member-order';

interface Whose {
  graph: GraphId;
  run?: RunId;
}

function graphOf(context: QueryContext, { graph, run }: Whose): NamedGraph {
  return run === undefined ? context.graph(graph) : context.graphAround(run);
}

export function findMembers(
  context: QueryContext,
  request: Whose & Query & { order?: MemberOrder },
): Page<Member> {
  const named = graphOf(context, request);
  const { network, coreness } = named;
  const { order } = request;
  const everyone = sortMembers(named, order ?? { by: 'id', descending: false });
  const { total, rows } = searchMembers(network, everyone, request, { keepOrder: !!order });
  return { total, rows: rows.map((vertex) => memberOf(network, coreness, vertex)) };
}

export function membersById(context: QueryContext, request: Whose & { ids: string[] }): Member[] {
  const { network, coreness } = graphOf(context, request);
  return request.ids.map((id) => memberOf(network, coreness, vertexOf(network, id)));
}
