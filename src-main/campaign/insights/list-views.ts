/** The views of a workspace's lists. */
import type { AnchorRow, Prefix } from '../../../src-shared/api';
import type { Graph, Vertex } from '../../../src-shared/graph';
import { Attribution } from '../../engine/analysis/attribution';
import type { Problem } from '../../engine/problem/problem';
import { newAnchors } from '../runs/run-after';
import type { QueryContext } from '../stored/query-context';
import { ListView } from './list-view';

export function viewOf(context: QueryContext, { anchorSet, size }: Prefix): ListView {
  const { solution, run } = context.anchorSet(anchorSet);
  const { network } = context.graphAround(run.summary.id);
  return new ListView({ ...run, network }, attributionOf(run, solution.anchors.slice(0, size)));
}

export function anchorRows(
  context: QueryContext,
  prefix: Prefix,
): { columns: string[]; rows: AnchorRow[] } {
  const view = viewOf(context, prefix);
  const { solution, run } = context.anchorSet(prefix.anchorSet);
  return {
    columns: view.network.columns.map((column) => column.name),
    rows: view.anchors(solution.curve, newAnchors(context, run.summary, solution.anchors)),
  };
}

/** A run's screen asks about its whole list, a prefix, and the list up to the chosen anchor. */
const LISTS_KEPT = 3;

/** The latest used first. They go when their graph is unloaded. */
const recentOn = new WeakMap<Graph, Attribution[]>();

/** Saves the full peel that each question about one list, or a prefix of it, would repeat. */
function attributionOf(problem: Problem, anchors: readonly Vertex[]): Attribution {
  const recent = recentOn.get(problem.graph) ?? [];
  const covering = recent
    .filter((known) => known.problem.campaign === problem.campaign)
    .filter((known) => anchors.every((anchor, index) => anchor === known.anchors[index]))
    .sort((a, b) => a.anchors.length - b.anchors.length);
  const shortest = covering.at(0) ?? new Attribution(problem, anchors);
  const found =
    shortest.anchors.length === anchors.length ? shortest : shortest.prefix(anchors.length);
  const latestFirst = new Set([found, ...covering.toReversed(), ...recent]);
  recentOn.set(problem.graph, [...latestFirst].slice(0, LISTS_KEPT));
  return found;
}
