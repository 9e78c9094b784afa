/** The members of a stored graph, a page at a time. With a run, they have the names and columns that it shows. */
import type { GraphId, Member, MemberOrder, Page, RunId } from '../../../src-shared/api';
import { degreeOf } from '../../../src-shared/graph';
import { findDecimalMark, isNumericColumn, parseNumber } from '../../../src-shared/numbers';
import type { TextColumn } from '../../../src-shared/text-column';
import { columnOf } from '../members/column-values';
import { memberOf, vertexOf } from '../members/member';
import { searchMembers, type Query } from '../members/member-search';
import type { NamedGraph } from '../problem/named-problem';
import type { QueryContext } from '../stored/query-context';

export interface Whose {
  graph: GraphId;
  run?: RunId;
}

export function graphOf(context: QueryContext, { graph, run }: Whose): NamedGraph {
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

/** The last order of each thing that was sorted by, since every page asks for it again. */
const sorted = new WeakMap<object, { descending: boolean; vertices: Int32Array }>();

/** Blank cells come last either way, and equals stay in the order of their ids. */
export function sortMembers(
  { network, coreness }: NamedGraph,
  { by, descending }: MemberOrder,
): Int32Array {
  const vertices = coreness.map((_, vertex) => vertex);
  if (by === 'id') return descending ? vertices.reverse() : vertices;
  const cells = typeof by === 'object' ? columnOf(network, by.column).cells : null;
  const source = cells ?? (by === 'coreness' ? coreness : network.graph);
  const last = sorted.get(source);
  if (last?.descending === descending) return last.vertices;

  const keys = cells
    ? keysOf(cells)
    : Float64Array.from(coreness, (own, v) => (by === 'degree' ? degreeOf(network.graph, v) : own));
  sorted.set(source, { descending, vertices: sortedBy(keys, descending, vertices) });
  return vertices;
}

/** Sorts them in place, and uses up the keys. */
export function sortedBy(
  keys: Float64Array,
  descending: boolean,
  vertices: Int32Array,
): Int32Array {
  keys.forEach((key, v) => (keys[v] = Number.isNaN(key) ? Infinity : descending ? -key : key));
  return vertices.sort((a, b) => keys[a] - keys[b] || a - b);
}

/** A number for each cell that sorts as it does; NaN for a blank. */
function keysOf(cells: TextColumn): Float64Array {
  const texts = Array.from({ length: cells.length }, (_, vertex) => cells.at(vertex));
  if (isNumericColumn(texts)) {
    const mark = findDecimalMark(texts) ?? '.';
    return Float64Array.from(texts, (text) => parseNumber(text, mark) ?? NaN);
  }
  const alphabetical = new Intl.Collator(undefined, { numeric: true });
  const distinct = [...new Set(texts)].sort((a, b) => alphabetical.compare(a, b));
  const ranks = new Map(distinct.map((text, rank) => [text, rank]));
  return Float64Array.from(texts, (text) => (text.trim() === '' ? NaN : (ranks.get(text) ?? NaN)));
}
