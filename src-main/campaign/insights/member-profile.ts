/** All that is known of one member. */
import { chunk, mapValues, range } from 'es-toolkit';
import type { Activity } from '../../../src-shared/activity';
import type { Leaving, MemberProfile, OwnActivity } from '../../../src-shared/api';
import { monthOf, NO_DAY } from '../../../src-shared/calendar';
import type { Vertex } from '../../../src-shared/graph';
import { listAt } from '../../../src-shared/lists';
import { idOf, type Groups, type Members, type Network } from '../../../src-shared/network';
import { isMissing, type DecimalMark } from '../../../src-shared/numbers';
import { fallersWithout, type Fall } from '../../engine/analysis/falls';
import { leaveChanceOf } from '../../engine/forecast/leaving';
import type { Workspace } from '../../workspace/workspace';
import { leaveChancesIn } from '../members/leave-chances';
import { historyOf } from '../consents/answers';
import { doNotContactOf, optedOutAmong } from '../consents/consents';
import { columnOf } from '../members/column-values';
import { memberOf, vertexOf } from '../members/member';
import type { NamedGraph } from '../problem/named-problem';
import type { QueryContext } from '../stored/query-context';
import { graphOf, type Whose } from './member-lookup';

const GROUPS_LISTED = 100;
const FALLERS_LISTED = 1000;

type Said = Pick<MemberProfile, 'answers' | 'isOptedOut'>;

export function storedProfile(
  context: QueryContext,
  request: Whose & { id: string },
): MemberProfile {
  const { workspace } = context;
  const own = context.graph(request.graph);
  const vertex = vertexOf(own.network, request.id);
  return {
    ...profileOf(graphOf(context, request), vertex),
    leaving: leavingOf(own.network, vertex, workspace.graphs.get(request.graph).leaveColumn),
    ...saidBy(vertex, workspace, own, context.members(request.graph)),
  };
}

export function profileOf(
  { network, coreness }: NamedGraph,
  vertex: Vertex,
): Omit<MemberProfile, 'leaving' | keyof Said> {
  const { graph, ids, columns, activity, groups } = network;
  const falls = fallersWithout(graph, coreness, vertex);
  const waves = new Array<number>(falls.at(-1)?.wave ?? 0).fill(0);
  for (const { wave } of falls) waves[wave - 1]++;
  const rows = mostTopplingFirst(falls)
    .slice(0, FALLERS_LISTED)
    .map((fall) => ({
      ...memberOf(network, coreness, fall.vertex),
      wave: fall.wave,
      topples: fall.topples,
      toppledBy: idOf(ids, fall.toppledBy),
    }));
  return {
    ...memberOf(network, coreness, vertex),
    columns: columns.map(({ name }) => name),
    activity: activity ? activityOf(activity, vertex) : null,
    groups: groups ? groupsOf(groups, vertex) : null,
    fallers: { total: falls.length, rows },
    waves,
  };
}

/** One who topples another takes more along, and so comes before them. */
function mostTopplingFirst(falls: readonly Fall[]): (Fall & { topples: number })[] {
  const toppled = new Map<Vertex, number>();
  const topplesOf = (vertex: Vertex): number => toppled.get(vertex) ?? 0;
  for (const { vertex, toppledBy } of falls.toReversed())
    toppled.set(toppledBy, topplesOf(toppledBy) + topplesOf(vertex) + 1);
  return falls
    .map((fall) => ({ ...fall, topples: topplesOf(fall.vertex) }))
    .sort((a, b) => b.topples - a.topples);
}

function activityOf(activity: Activity, vertex: Vertex): OwnActivity {
  const { start, end } = activity.summary.span;
  const [first, last] = [activity.firstDays[vertex], activity.lastDays[vertex]];
  const rowsIn = new Map(chunk([...listAt(activity.months, vertex)], 2) as [number, number][]);
  const months = range(monthOf(start), monthOf(Math.max(end - 1, last)) + 1);
  return {
    months: months.map((month) => ({ month, rows: rowsIn.get(month) ?? 0 })),
    rows: activity.rows[vertex],
    recentRows: activity.recentRows[vertex],
    activeMonths: activity.activeMonths[vertex],
    days: last === NO_DAY ? null : { first, last },
    isQuiet: activity.quiet[vertex] === 1,
  };
}

function groupsOf({ names, ofMembers }: Groups, vertex: Vertex): MemberProfile['groups'] {
  const sizes = new Int32Array(names.length);
  for (const group of ofMembers.items) sizes[group]++;
  const own = listAt(ofMembers, vertex).toSorted((a, b) => sizes[b] - sizes[a]);
  const listed = [...own.subarray(0, GROUPS_LISTED)];
  return {
    total: own.length,
    rows: listed.map((at) => ({ name: names.at(at), members: sizes[at] })),
  };
}

export function leavingOf(
  network: Network,
  vertex: Vertex,
  column: string | null,
  mark?: DecimalMark | null,
): Leaving | null {
  const chance = leaveChancesIn(network, column, mark)?.[vertex] ?? NaN;
  if (Number.isNaN(chance)) return null;
  const { activity } = network;
  const isOwn = column !== null && !isMissing(columnOf(network, column).cells.at(vertex));
  if (isOwn || !activity?.summary.forecast) return { chance, column, stages: null };
  const { forecast, span } = activity.summary;
  const stages = mapValues(forecast.simpler, (model) =>
    leaveChanceOf(model, activity, vertex, span),
  );
  return { chance, column: null, stages };
}

export function saidBy(
  vertex: Vertex,
  workspace: Workspace,
  { source }: NamedGraph,
  members: Members,
): Said {
  const history = historyOf(vertex, workspace.answers.all(), members, source.recipe);
  return {
    answers: history.map(({ answer, date, run }) => ({ answer, date, run })),
    isOptedOut: optedOutAmong(members, doNotContactOf(workspace)).includes(vertex),
  };
}
