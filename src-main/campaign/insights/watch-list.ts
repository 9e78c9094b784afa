/** The watch list of a stored graph, a page at a time. */
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Departures, GraphId, WatchList, WatchPage } from '../../../src-shared/api';
import type { Graph } from '../../../src-shared/graph';
import { FallCounter } from '../../engine/analysis/falls';
import { Sliced } from '../../engine/basics/work';
import { departuresOf, leaveChancesIn } from '../members/leave-chances';
import { watchedAmong, watchRowOf, type Listed, type Stakes } from '../activity/stakes';
import { consentsOn, whoIsNotAsked } from '../consents/consents';
import { searchMembers, type Query } from '../members/member-search';
import type { NamedGraph } from '../problem/named-problem';
import { whoPassesAll } from '../problem/plan-lists';
import type { QueryContext } from '../stored/query-context';
import { sortedBy, sortMembers } from './member-lookup';

/** Other questions wait for the same worker. */
const SLICE_MS = 150;

interface Counting {
  counter: FallCounter;
  work: Sliced<Int32Array>;
  /** The last list that was asked for, since every page asks for it again. */
  last?: { key: string; list: Watched };
}

export type Watched = Listed & { stakes: Stakes };

/** Each goes when its graph is unloaded. */
const countings = new WeakMap<Graph, Counting>();

function countingOn({ network: { graph }, coreness }: NamedGraph): Counting {
  let counting = countings.get(graph);
  if (!counting) {
    const counter = new FallCounter(graph, coreness);
    countings.set(graph, (counting = { counter, work: new Sliced(counter.count()) }));
  }
  return counting;
}

/** Counts on for a moment, and gives the share of the members that is done. To cancel is not to ask again. */
export async function countFalls(context: QueryContext, graph: GraphId): Promise<number> {
  const { counter, work } = countingOn(context.graph(graph));
  await work.workUntil(performance.now() + SLICE_MS);
  return counter.counted / counter.falls.length;
}

export async function watched(context: QueryContext, request: WatchList): Promise<Watched> {
  const { graph, query, filters, order } = request;
  const { db, graphs } = context.workspace;
  const named = context.graph(graph);
  const counting = countingOn(named);
  while (!(await counting.work.workUntil(performance.now() + SLICE_MS))) await nextTurn();
  const key = JSON.stringify([
    query,
    filters,
    order,
    db.revision('graphs'),
    db.revision('consents'),
  ]);
  if (counting.last?.key === key) return counting.last.list;

  const { network, coreness } = named;
  const chances = leaveChancesIn(network, graphs.get(graph).leaveColumn);
  const stakes = { network, coreness, chances, falls: counting.counter.falls };
  const everything = { query, offset: 0, limit: Infinity };
  const found = searchMembers(network, whoPassesAll(named, filters, null), everything).rows;
  const barred = whoIsNotAsked(context.members(graph), consentsOn(context, graph));
  const { vertices, notAsked } = watchedAmong(stakes, Int32Array.from(found), barred);
  const list = {
    stakes,
    notAsked,
    vertices: order ? reordered(named, stakes, vertices, order) : vertices,
  };
  counting.last = { key, list };
  return list;
}

function reordered(
  named: NamedGraph,
  { falls, chances }: Stakes,
  vertices: Int32Array,
  { by, descending }: NonNullable<WatchList['order']>,
): Int32Array {
  const sorted = (keyOf: (falling: number, vertex: number) => number): Int32Array =>
    sortedBy(Float64Array.from(falls, keyOf), descending, vertices);
  if (by === 'fallWithout') return sorted((falling) => falling);
  if (by === 'leaveChance') return sorted((_, vertex) => chances?.[vertex] ?? NaN);
  if (by === 'atStake') return sorted((falling, vertex) => falling * (chances?.[vertex] ?? NaN));
  const isWatched = new Set(vertices);
  return sortMembers(named, { by, descending }).filter((vertex) => isWatched.has(vertex));
}

export async function watchPage(
  context: QueryContext,
  { offset, limit, ...list }: WatchList & Query,
): Promise<WatchPage> {
  const { stakes, vertices, notAsked } = await watched(context, list);
  const rows = Array.from(vertices.subarray(offset, offset + limit), (v) => watchRowOf(stakes, v));
  return { total: vertices.length, rows, notAsked };
}

/** Null without a forecast or scores that stand in for one. */
export function departuresOn(context: QueryContext, graph: GraphId): Departures | null {
  const { network } = context.graph(graph);
  const chances = leaveChancesIn(network, context.workspace.graphs.get(graph).leaveColumn);
  return chances && departuresOf(network, chances);
}

/** Refuses a column that does not hold chances. */
export function chooseLeaveColumn(
  context: QueryContext,
  graph: GraphId,
  column: string | null,
): void {
  leaveChancesIn(context.graph(graph).network, column);
  context.workspace.graphs.setLeaveColumn(graph, column);
}
