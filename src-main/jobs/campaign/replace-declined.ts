import type { Assumptions, CampaignPlan, ListPart } from '../../../src-shared/api/campaign-plan';
import type { RunId } from '../../../src-shared/api/common';
import type { Answer, RunSummary } from '../../../src-shared/api/runs';
import { ANSWER_SOURCES, withoutSource } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { listOfIds } from '../../../src-shared/filters';
import type { Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/vertex-ids';
import type { Owner } from '../../workspace/owners';
import type { LoadedRun, QueryContext } from '../query-context';
import { membersOf } from './member-list';
import { poseProblem } from './named-problem';
import { prepareRun } from './prepare-run';

const NAME_SUFFIX = ', replacements';

/**
 * Queues a run like `parent`, on the same columns, that keeps the accepted and bars the declined.
 * It has the parent's assumptions, unless it is given others.
 */
export function replaceDeclined(
  context: QueryContext,
  parent: RunId,
  { owner, assumptions }: { owner?: Owner; assumptions?: Assumptions | null } = {},
): Promise<RunId> {
  const { workspace } = context;
  const run = context.run(parent);
  const { graph, name, settings, best } = run.summary;
  const answers = context.answers(parent);
  if (![...answers.values()].includes('declined')) {
    throw new InputError(`No anchor of run ${parent} has declined. Mark those who said no first.`);
  }
  const list = best ? workspace.anchorSets.read(best.id).anchors : [];
  const problem = poseProblem(run, {
    ...planWithAnswers(run, list, answers),
    assumptions: assumptions ?? run.plan.assumptions,
  });
  const remaining = list.filter((anchor) => answers.get(anchor) !== 'declined');
  const startFrom = settings.method === 'search' && remaining.length > 0 ? [remaining] : [];
  const prepared = prepareRun(problem, settings, { startFrom, asYardstick: true });
  const linkedName = name.endsWith(NAME_SUFFIX) ? name : name + NAME_SUFFIX;
  return workspace.runs.create({ ...prepared, graph, name: linkedName, parent }, owner);
}

/** The anchors of a replacing run's list that its parent's did not have. */
export function newAnchors(
  { workspace }: QueryContext,
  { parent }: Pick<RunSummary, 'parent'>,
  anchors: readonly Vertex[],
): Set<Vertex> {
  const earlier = parent === null ? null : workspace.runs.find(parent)?.best;
  if (!earlier) return new Set();
  const before = new Set(workspace.anchorSets.read(earlier.id).anchors);
  return new Set(anchors.filter((anchor) => !before.has(anchor)));
}

function planWithAnswers(
  run: LoadedRun,
  list: readonly Vertex[],
  answers: ReadonlyMap<Vertex, Answer>,
): CampaignPlan {
  const { network, plan } = run;
  const part = (source: string, vertices: Vertex[]): ListPart[] =>
    listOfIds(
      source,
      vertices.map((vertex) => idOf(network.ids, vertex)),
    );
  const inListOrder = [...new Set([...list, ...answers.keys()])];
  const whoSaid = (answer: Answer): ListPart[] =>
    part(
      ANSWER_SOURCES[answer],
      inListOrder.filter((vertex) => answers.get(vertex) === answer),
    );

  const stillKept = membersOf(
    run,
    withoutSource(plan.keep, ANSWER_SOURCES.accepted),
    plan.decimalMark,
  ).filter((vertex) => answers.get(vertex) !== 'declined');
  return {
    ...plan,
    keep: [...part(ANSWER_SOURCES.keptBefore, stillKept), ...whoSaid('accepted')],
    exclude: [...withoutSource(plan.exclude, ANSWER_SOURCES.declined), ...whoSaid('declined')],
  };
}
