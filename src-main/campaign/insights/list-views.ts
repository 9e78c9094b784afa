import type { GraphId, Handlers, RunId } from '../../../src-shared/api/common';
import type { INSIGHT_ENDPOINTS, Prefix } from '../../../src-shared/api/insights';
import type { Graph, Vertex } from '../../../src-shared/graph';
import { Attribution } from '../../engine/analysis/attribution';
import { score } from '../../engine/cores/scoring';
import type { Problem } from '../../engine/problem/problem';
import type { NamedGraph } from '../problem/named-problem';
import { newAnchors } from '../runs/run-after';
import { stancesOf } from '../consents/stances';
import type { QueryContext } from '../stored/query-context';
import { amountColumns, commonestCells } from '../members/column-values';
import { ListView } from './list-view';
import { sortMembers } from './member-order';
import { searchMembers } from '../members/member-search';
import { memberOf, vertexOf } from '../members/member';
import { benefitReport, meanReport } from './benefit';
import { standingOf } from './standing';

/** Call it once for each worker: the handlers keep what they have worked out. */
export function createInsightHandlers(context: QueryContext): Handlers<typeof INSIGHT_ENDPOINTS> {
  const attributions = new AttributionCache();

  function graphOf({ graph, run }: { graph: GraphId; run?: RunId }): NamedGraph {
    return run === undefined ? context.graph(graph) : context.graphAround(run);
  }

  function viewOf({ anchorSet, size }: Prefix): ListView {
    const { solution, run } = context.anchorSet(anchorSet);
    const { network } = context.graphAround(run.summary.id);
    return new ListView(network, attributions.get(run, solution.anchors.slice(0, size)));
  }

  return {
    'members.search': ({ graph, run, order, ...query }) => {
      const named = graphOf({ graph, run });
      const { network, coreness } = named;
      const everyone = sortMembers(named, order ?? { by: 'id', descending: false });
      const { total, rows } = searchMembers(network, everyone, query, { keepOrder: !!order });
      return { total, rows: rows.map((vertex) => memberOf(network, coreness, vertex)) };
    },
    'members.get': ({ ids, ...whose }) => {
      const { network, coreness } = graphOf(whose);
      return ids.map((id) => memberOf(network, coreness, vertexOf(network, id)));
    },
    'members.values': ({ graph, column }) => commonestCells(context.graph(graph).network, column),
    'members.amounts': ({ graph }) => amountColumns(context.graph(graph).network),
    'insights.meanByCoreness': ({ graph, column }) => {
      const { network, coreness } = context.graph(graph);
      return meanReport(network, coreness, column);
    },
    'insights.anchors': (prefix) => {
      const view = viewOf(prefix);
      const { solution, run } = context.anchorSet(prefix.anchorSet);
      return {
        columns: view.network.columns.map((column) => column.name),
        rows: view.anchors(solution.curve, newAnchors(context, run.summary, solution.anchors)),
      };
    },
    'insights.standing': ({ anchorSet, size }) => {
      const { solution, run } = context.anchorSet(anchorSet);
      return standingOf(run, solution.anchors.slice(0, size), stancesOf(context, run.summary.id));
    },
    'insights.betterList': async (prefix) =>
      (await import('./yardsticks')).findBetterList(context, prefix),
    'insights.dominoes': ({ anchor, ...prefix }) => viewOf(prefix).dominoes(anchor).overview(),
    'insights.waves': ({ anchor, from, to, ...prefix }) =>
      viewOf(prefix).dominoes(anchor).within(from, to),
    'insights.neighborhood': ({ anchor, expand, reveal, ...prefix }) =>
      viewOf(prefix).neighborhood(anchor, expand, reveal),
    'insights.followers': ({ anchorSet, size, anchor, ...query }) =>
      viewOf({ anchorSet, size }).followers(anchor, query),
    'insights.explain': ({ follower, anchor, ...prefix }) =>
      viewOf(prefix).explain(follower, anchor),
    'insights.score': (request) => {
      const run = context.run(request.run);
      return score(
        run,
        request.anchors.map((id) => vertexOf(run.network, id)),
      );
    },
    'insights.benefit': ({ column, ...prefix }) => {
      const { network, attribution } = viewOf(prefix);
      const { decimalMark } = context.anchorSet(prefix.anchorSet).run.plan;
      return benefitReport(network, attribution, column, decimalMark);
    },
  };
}

/** A run's screen asks about its whole list, a prefix, and the list up to the chosen anchor. */
const LISTS_KEPT = 3;

/** Saves the full peel that each question about one list, or a prefix of it, would repeat. */
class AttributionCache {
  /** The latest used first. They go when their graph is unloaded. */
  private readonly recent = new WeakMap<Graph, Attribution[]>();

  get(problem: Problem, anchors: readonly Vertex[]): Attribution {
    const recent = this.recent.get(problem.graph) ?? [];
    const covering = recent
      .filter((known) => known.problem.campaign === problem.campaign)
      .filter((known) => anchors.every((anchor, index) => anchor === known.anchors[index]))
      .sort((a, b) => a.anchors.length - b.anchors.length);
    const shortest = covering.at(0) ?? new Attribution(problem, anchors);
    const found =
      shortest.anchors.length === anchors.length ? shortest : shortest.prefix(anchors.length);
    const latestFirst = new Set([found, ...covering.toReversed(), ...recent]);
    this.recent.set(problem.graph, [...latestFirst].slice(0, LISTS_KEPT));
    return found;
  }
}
