/** Requests for runs on a stored graph, as calls of `prepareRun`. Nothing is stored until all have passed. */
import { availableParallelism } from 'node:os';
import type { Reply, Request } from '../../../src-shared/api';
import type { RunId } from '../../../src-shared/api/common';
import type { NewRun } from '../../../src-shared/api/runs';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { settingsFor } from '../../../src-shared/run-settings';
import type { Owner } from '../../workspace/owners';
import { withEarlierAnswers } from '../later/earlier-answers';
import type { QueryContext } from '../query-context';
import { poseProblem } from './named-problem';
import { prepareRun, type PreparedRun } from './prepare-run';

export function previewRun(context: QueryContext, request: NewRun): Reply<'runs.check'> {
  const { vertexCount } = context.graph(request.graph).network.graph;
  try {
    const { campaign, warning } = prepare(context, request);
    const eligible = campaign.eligible?.reduce((count, may) => count + may, 0) ?? vertexCount;
    return { problem: null, warning, eligible };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message, warning: null, eligible: 0 };
  }
}

export function createRun(context: QueryContext, request: NewRun, owner?: Owner): Promise<RunId> {
  const { graph, name } = request;
  return context.workspace.runs.create({ ...prepare(context, request), graph, name }, owner);
}

export async function createComparison(
  context: QueryContext,
  { graph, goal, methods, seconds, plan: given, earlier }: Request<'runs.compare'>,
  owner: Owner,
): Promise<RunId[]> {
  const { plan, accepted } = withEarlierAnswers(context, graph, given, earlier);
  const problem = poseProblem(context.graph(graph), plan);
  const machine = { cores: availableParallelism(), isAssuming: plan.assumptions !== null };
  const prepared = [...new Set(methods)].map((method) => {
    const settings = settingsFor(method, goal, { seconds }, machine);
    return prepareRun(problem, settings, { asYardstick: true });
  });
  const { runs } = context.workspace;
  const comparison = runs.nextComparison();
  const created: RunId[] = [];
  for (const run of prepared)
    created.push(await runs.create({ ...run, graph, name: null, comparison, accepted }, owner));
  return created;
}

function prepare(context: QueryContext, request: NewRun): PreparedRun & { accepted: string[] } {
  const { graph, settings, earlier } = request;
  const { plan, accepted } = withEarlierAnswers(context, graph, request.plan, earlier);
  const problem = poseProblem(context.graph(graph), plan);
  return {
    ...prepareRun(problem, settings, { startFrom: bestListsOf(context, request) }),
    accepted,
  };
}

function bestListsOf({ workspace }: QueryContext, { graph, startFrom }: NewRun): Vertex[][] {
  return startFrom.map((run) => {
    const source = workspace.runs.summary(run);
    if (source.graph !== graph) {
      throw new InputError(`"${source.name}" ran on another graph. Start from a run of this one.`);
    }
    if (!source.best) throw new InputError(`"${source.name}" has no list yet. Leave it out.`);
    return [...workspace.anchorSets.read(source.best.id).anchors];
  });
}
