import type { ListPart } from '../../../src-shared/api/campaign-plan';
import type { GraphId, RunId } from '../../../src-shared/api/common';
import type { NewRun } from '../../../src-shared/api/runs';
import { ANSWER_SOURCES, withoutEarlierAnswers, withoutSource } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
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
    return ids.length > 0 ? [{ kind: 'ids', source, ids }] : [];
  };
  // One who is away for a month stays on a list, and one whose spelling has changed is on it twice.
  const respelled = (part: ListPart): ListPart =>
    part.kind === 'ids'
      ? { ...part, ids: [...new Set([...part.ids, ...laterIds(part.ids)])] }
      : part;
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
      exclude: ownExclusions.map(respelled),
      only: plan.only.map(respelled),
    },
    startFrom: [],
  };
}
