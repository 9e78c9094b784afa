/** The app's ways from a file to a stored graph or table. */
import { basename, join } from 'node:path';
import type { GraphId } from '../../src-shared/api/common';
import type { ImportOptions, JoinReport, TableOptions } from '../../src-shared/imports';
import { withTable } from '../../src-shared/network';
import { finish } from '../engine/basics/work';
import { peel, peeling } from '../engine/cores/peel';
import { readNetwork } from '../formats/read-network';
import { readVertexTable } from '../formats/read-vertex-table';
import type { Workspace } from '../workspace/workspace';
import { storeNetwork, storeTable } from './import-job';

export interface ImportRequest {
  path: string;
  options: ImportOptions;
  name: string;
}

export interface JoinRequest {
  graph: GraphId;
  path: string;
  options: TableOptions;
}

const SAMPLE = {
  name: 'Sample community',
  edges: 'community-edges.csv',
  members: 'community-members.csv',
  labelColumn: 'name',
};

export async function importGraph(
  workspace: Workspace,
  { path, options, name }: ImportRequest,
  onProgress: (phase: string, fraction: number | null) => void,
): Promise<GraphId> {
  const { network, report } = await readNetwork(path, options, { onProgress });
  const { coreness } = finish(peeling(network.graph), () => onProgress('Finding the cores', null));
  onProgress('Saving', 0);
  return storeNetwork(
    workspace,
    { name, sourceName: basename(path), network, report, coreness },
    { onProgress: (fraction) => onProgress('Saving', fraction) },
  );
}

/** Its table is stored with it in one step, so that the sample never shows without its names. */
export async function importSample(workspace: Workspace, folder: string): Promise<GraphId> {
  const { network, report } = await readNetwork(join(folder, SAMPLE.edges));
  const table = await readVertexTable(join(folder, SAMPLE.members), network.ids, {});
  return storeNetwork(workspace, {
    name: SAMPLE.name,
    sourceName: SAMPLE.edges,
    synthetic: true,
    network: { ...withTable(network, table.columns), labelColumn: SAMPLE.labelColumn },
    report,
    coreness: peel(network.graph).coreness,
  });
}

/** The label stays if its column is still there; otherwise the table's likeliest column takes over. */
export async function joinTable(
  workspace: Workspace,
  { graph, path, options }: JoinRequest,
): Promise<JoinReport> {
  const table = await readVertexTable(path, workspace.graphs.readIds(graph), options);
  await storeTable(workspace, graph, table.columns);
  if (workspace.graphs.get(graph).labelColumn === null) {
    workspace.graphs.setLabel(graph, table.labelColumn);
  }
  return table.report;
}
