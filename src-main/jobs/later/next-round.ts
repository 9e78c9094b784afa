import type { ListPart } from '../../../src-shared/api/campaign-plan';
import type { GraphId, RunId } from '../../../src-shared/api/common';
import type { NewRun } from '../../../src-shared/api/runs';
import { ANSWER_SOURCES, withoutEarlierAnswers, withoutSource } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { listOfIds } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { idOf } from '../../../src-shared/vertex-ids';
import type { QueryContext } from '../query-context';
import { earlierAnswersOn } from './earlier-answers';
import { finderInGraph, GONE } from './matching';

/** A run like `run` on an update of its graph. It keeps those who accepted, or were kept, and are still there. */
export function nextRound(context: QueryContext, run: RunId, later: GraphId): NewRun {
  const { lineage, graphs } = context.workspace;
  const { summary, network, plan, campaign } = context.run(run);
  if (!lineage.before(later).includes(summary.graph)) {
    throw new InputError(
      `"${graphs.get(later).name}" is no update of the graph that run ${run} was made on.`,
    );
  }
  const answers = context.answers(run);
  const accepted = [...answers.keys()].filter((vertex) => answers.get(vertex) === 'accepted');
  const keptBefore = campaign.keep.filter((vertex) => !answers.has(vertex));

  const laterGraph = context.graph(later);
  const find = finderInGraph(laterGraph);
  const laterIds = (ids: readonly string[]): string[] =>
    ids
      .map(find)
      .flatMap((vertex) => (vertex === GONE ? [] : idOf(laterGraph.network.ids, vertex)));
  const declinedSince = new Set(earlierAnswersOn(context, later).declined);
  const toKeep = (source: string, vertices: Vertex[]): ListPart[] => {
    const ids = laterIds(vertices.map((vertex) => idOf(network.ids, vertex))).filter(
      (id) => !declinedSince.has(id),
    );
    return listOfIds(source, ids);
  };
  // A list holds for newcomers whom it named in vain, and again for those who are away and come back.
  const renewed = (part: ListPart): ListPart => {
    if (part.kind !== 'ids') return part;
    const { ids, absent = [] } = part;
    const named = [...laterIds([...ids, ...absent]), ...idsLabelled(laterGraph.network, absent)];
    return { ...part, ids: [...new Set([...ids, ...named])] };
  };
  const ownExclusions = withoutSource(withoutEarlierAnswers(plan).exclude, ANSWER_SOURCES.declined);
  return {
    graph: later,
    name: null,
    settings: summary.settings,
    plan: {
      ...plan,
      keep: [
        ...toKeep(ANSWER_SOURCES.keptBefore, keptBefore),
        ...toKeep(ANSWER_SOURCES.accepted, accepted),
      ],
      exclude: ownExclusions.map(renewed),
      only: plan.only.map(renewed),
      count: plan.count.map(renewed),
    },
    startFrom: [],
  };
}

function idsLabelled({ ids, columns, labelColumn }: Network, labels: readonly string[]): string[] {
  const cells = columns.find(({ name }) => name === labelColumn)?.cells;
  if (!cells || labels.length === 0) return [];
  const wanted = new Set(labels);
  const vertices = Array.from({ length: ids.length }, (_, vertex) => vertex);
  return vertices
    .filter((vertex) => wanted.has(cells.at(vertex)))
    .map((vertex) => idOf(ids, vertex));
}
