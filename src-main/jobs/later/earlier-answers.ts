/** What the members of a graph said on the graphs that it is the update of. */
import type { CampaignPlan } from '../../../src-shared/api/campaign-plan';
import type { GraphId } from '../../../src-shared/api/common';
import type { Answer } from '../../../src-shared/api/runs';
import {
  EARLIER_SOURCES,
  USUAL_EARLIER_ANSWERS,
  withoutEarlierAnswers,
} from '../../../src-shared/campaign';
import { listOfIds } from '../../../src-shared/filters';
import { idOf } from '../../../src-shared/vertex-ids';
import { membersOf } from '../campaign/member-list';
import type { QueryContext } from '../query-context';
import { finderIn, GONE } from './matching';

/** By their ids in this graph. Those who have gone, or have since answered otherwise here, are left out. */
export function earlierAnswersOn(context: QueryContext, graph: GraphId): Record<Answer, string[]> {
  const { lineage, graphs } = context.workspace;
  const earlier = lineage.earlierAnswers(graph);
  const answers: Record<Answer, string[]> = { accepted: [], declined: [] };
  if (earlier.size === 0) return answers;
  const ids = context.ids(graph);
  const find = finderIn(ids, graphs.get(graph).recipe?.mergeAlike);
  const own = lineage.ownAnswers(graph);
  for (const [vertex, answer] of new Map([...earlier].map(([id, said]) => [find(id), said]))) {
    const id = vertex === GONE ? undefined : idOf(ids, vertex);
    if (id !== undefined && (own.get(id) ?? answer) === answer) answers[answer].push(id);
  }
  return answers;
}

/**
 * Bars those who declined and keeps those who accepted, as far as `use` says. The user's own lists
 * win over both. Also gives those of the kept who have accepted, to be marked so in the new run.
 */
export function withEarlierAnswers(
  context: QueryContext,
  graph: GraphId,
  given: CampaignPlan,
  use = USUAL_EARLIER_ANSWERS,
): { plan: CampaignPlan; accepted: string[] } {
  const plan = withoutEarlierAnswers(given);
  const { accepted, declined } = earlierAnswersOn(context, graph);
  if (accepted.length + declined.length === 0) return { plan, accepted };
  const named = context.graph(graph);
  const [kept, excluded] = [plan.keep, plan.exclude].map(
    (parts) =>
      new Set(
        membersOf(named, parts, plan.decimalMark).map((vertex) => idOf(named.network.ids, vertex)),
      ),
  );
  const toKeep = use.keepAccepted ? accepted.filter((id) => !excluded.has(id)) : [];
  const toBar = use.askDeclined ? [] : declined.filter((id) => !kept.has(id));
  return {
    plan: {
      ...plan,
      keep: [...plan.keep, ...listOfIds(EARLIER_SOURCES.accepted, toKeep)],
      exclude: [...plan.exclude, ...listOfIds(EARLIER_SOURCES.declined, toBar)],
    },
    accepted: [...new Set([...accepted.filter((id) => kept.has(id)), ...toKeep])],
  };
}
