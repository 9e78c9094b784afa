import { onTestFinished } from 'vitest';
import { peel } from '../../src-main/engine/cores/peel';
import { Workspace } from '../../src-main/workspace/workspace';
import { OPEN_CAMPAIGN } from '../../src-shared/campaign';
import type { Graph } from '../../src-shared/graph';
import { OPEN_PLAN } from '../../src-shared/plan';
import { DEFAULT_SETTINGS } from '../../src-shared/run-settings';
import { budget, clusteredGraph, range, REPORT } from './graphs';
import { scratch } from './scratch';

export const GRAPH = clusteredGraph(3000, 1);

export function open(path: string, options = {}) {
  const workspace = Workspace.open(path, { create: true, patienceMs: 50, ...options });
  onTestFinished(() => workspace.close());
  return workspace;
}

export async function addGraph(
  workspace: Workspace,
  graph: Graph,
  coreness = peel(graph).coreness,
) {
  const network = {
    graph,
    ids: Float64Array.from(range(graph.vertexCount)),
    columns: [],
    labelColumn: null,
  };
  return workspace.graphs.add({
    name: 'graph',
    sourceName: 'graph.txt',
    network,
    report: REPORT,
    coreness,
  });
}

/** A workspace with one graph and a queued search. */
export async function setUp() {
  const files = scratch();
  const path = files.path('spring 東京.holdfast');
  const workspace = open(path);
  const graph = await addGraph(workspace, GRAPH);
  const settings = {
    ...DEFAULT_SETTINGS,
    method: 'search',
    goal: budget(12),
    steps: 20_000,
  } as const;
  const run = await workspace.runs.create({
    graph,
    name: null,
    settings,
    plan: OPEN_PLAN,
    campaign: OPEN_CAMPAIGN,
    startFrom: [],
  });
  return { files, path, workspace, graph, run };
}
