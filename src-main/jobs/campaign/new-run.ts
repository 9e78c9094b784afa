/** Runs as the window asks for them. Each is checked in full before anything is stored. */
import { availableParallelism } from 'node:os';
import type { Reply, Request } from '../../../src-shared/api';
import type { RunId } from '../../../src-shared/api/common';
import type { NewRun } from '../../../src-shared/api/runs';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import { METHODS } from '../../../src-shared/methods';
import { DEFAULT_SETTINGS, type RunSettings } from '../../../src-shared/run-settings';
import { runWarning } from '../../engine/problem/run-warning';
import type { Owner } from '../../workspace/owners';
import type { Workspace } from '../../workspace/workspace';
import type { QueryContext } from '../query-context';
import { checkRun } from './check-run';
import { resolveCampaign } from './resolve-campaign';

export function previewRun(context: QueryContext, request: NewRun): Reply<'runs.check'> {
  const { settings, plan } = request;
  const { network, coreness } = context.graph(request.graph);
  const { graph } = network;
  let eligible = graph.vertexCount;
  try {
    const campaign = resolveCampaign(network, plan);
    eligible = campaign.eligible?.reduce((count, may) => count + may, 0) ?? eligible;
    checkRun(network, campaign, settings);
    startingLists(context.workspace, request);
    const warning = runWarning({ graph, coreness, campaign, goal: settings.goal }, settings);
    return { problem: null, warning, eligible };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: error.message, warning: null, eligible };
  }
}

export function createRun(context: QueryContext, request: NewRun, owner: Owner): Promise<RunId> {
  const { network } = context.graph(request.graph);
  const campaign = resolveCampaign(network, request.plan);
  checkRun(network, campaign, request.settings);
  const startFrom = startingLists(context.workspace, request);
  return context.workspace.runs.create({ ...request, campaign, startFrom }, owner);
}

export async function createComparison(
  context: QueryContext,
  { graph, goal, methods, seconds, plan }: Request<'runs.compare'>,
  owner: Owner,
): Promise<RunId[]> {
  const { network } = context.graph(graph);
  const allSettings = [...new Set(methods)].map((method): RunSettings => {
    const threads = METHODS[method].parameters.includes('threads') ? availableParallelism() : 1;
    return { ...DEFAULT_SETTINGS, method, goal, seconds, threads };
  });
  const campaign = resolveCampaign(network, plan);
  for (const settings of allSettings) checkRun(network, campaign, settings, { comparing: true });

  const { runs } = context.workspace;
  const common = { graph, name: null, plan, campaign, startFrom: [] };
  const comparison = runs.nextComparison();
  const created: RunId[] = [];
  for (const settings of allSettings) {
    created.push(await runs.create({ ...common, settings, comparison }, owner));
  }
  return created;
}

function startingLists(workspace: Workspace, { graph, settings, startFrom }: NewRun): Vertex[][] {
  if (startFrom.length > 0 && settings.method !== 'search') {
    throw new InputError('Only search can start from earlier lists. Choose it, or leave them out.');
  }
  return startFrom.map((run) => {
    const source = workspace.runs.summary(run);
    if (source.graph !== graph) {
      throw new InputError(`"${source.name}" ran on another graph. Start from a run of this one.`);
    }
    if (!source.best) throw new InputError(`"${source.name}" has no list yet. Leave it out.`);
    return [...workspace.anchorSets.read(source.best.id).anchors];
  });
}
