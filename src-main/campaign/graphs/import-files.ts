/** The app's ways from a file to a stored graph or table. */
import { basename, join } from 'node:path';
import type { GraphId, GraphSummary } from '../../../src-shared/api';
import type { ImportOptions, JoinReport, TableOptions } from '../../../src-shared/imports';
import { membersIn, withTable, type Members } from '../../../src-shared/network';
import { SAMPLE_COMMUNITY as SAMPLE } from '../../../src-shared/samples';
import type { Threads } from '../../engine/basics/threads';
import { finish } from '../../engine/basics/work';
import { peel, peeling } from '../../engine/cores/peel';
import { readNetwork } from '../../formats/read-network';
import type { Workspace } from '../../workspace/workspace';
import { readWithActivity } from '../activity';
import { widen } from '../members/more-members';
import { readVertexTable, type Join } from '../members/read-vertex-table';
import { loadTopology, storedMembers } from '../stored/query-context';
import { storeNetwork, storeTable } from './store-network';

export interface ImportRequest {
  path: string;
  options: ImportOptions;
  name: string;
  synthetic?: boolean;
  /** The graph that the new one is the update of. */
  previous?: GraphId;
}

export interface JoinRequest {
  graph: GraphId;
  path: string;
  options: TableOptions;
  /** The tables joined earlier are dropped. */
  replace: boolean;
}

export async function importGraph(
  workspace: Workspace,
  { path, options, previous, ...facts }: ImportRequest,
  onProgress: (phase: string, fraction: number | null) => void,
  threads?: Threads,
): Promise<GraphId> {
  const { network, report, recipe, files } = await readWithActivity(path, options, {
    onProgress,
    threads,
    isForCampaigns: true,
  });
  workspace.inputFiles.add(files);
  const { coreness } = finish(peeling(network.graph), () => onProgress('Finding the cores', null));
  const draft = { ...facts, sourceName: basename(path), network, report, recipe, coreness };
  onProgress('Saving', 0);
  return storeNetwork(
    workspace,
    previous === undefined
      ? draft
      : (await import('./update')).asUpdate(workspace, previous, draft),
    { onProgress: (fraction) => onProgress('Saving', fraction) },
  );
}

let addingSample: Promise<GraphId> | null = null;

/** The bundled sample, which is imported unless the workspace holds it already. */
export async function addSample(workspace: Workspace, folder: string): Promise<GraphSummary> {
  const { graphs } = workspace;
  const present = graphs.list().find((each) => each.synthetic && each.sourceName === SAMPLE.file);
  if (present) return present;
  addingSample ??= importSample(workspace, folder).finally(() => (addingSample = null));
  return graphs.get(await addingSample);
}

/** Its table is stored with it in one step, so that the sample never shows without its names. */
async function importSample(workspace: Workspace, folder: string): Promise<GraphId> {
  const { network, report, recipe } = await readNetwork(join(folder, SAMPLE.file));
  const { members } = await readVertexTable(join(folder, SAMPLE.members), membersIn(network));
  return storeNetwork(workspace, {
    name: SAMPLE.name,
    sourceName: SAMPLE.file,
    synthetic: true,
    network: { ...withTable(network, members.table), labelColumn: SAMPLE.labelColumn },
    report,
    recipe,
    coreness: peel(network.graph).coreness,
  });
}

export function previewJoin(workspace: Workspace, request: JoinRequest): Promise<JoinReport> {
  return readJoin(workspace, request).then(({ report }) => report);
}

/**
 * The label stays if its column is still there; otherwise the table's likeliest column takes over.
 * Stored vertices never change, so a table that adds members makes a new graph.
 */
export async function joinTable(
  workspace: Workspace,
  request: JoinRequest,
): Promise<JoinReport & { graph: GraphId }> {
  const { members, earlier, report } = await readJoin(workspace, request);
  const { labelColumn } = workspace.graphs.get(request.graph);
  const graph = earlier
    ? await storeWidened(workspace, request.graph, members, earlier)
    : request.graph;
  workspace.inputFiles.add([request.path]);
  await storeTable(workspace, graph, members.table);
  const names = workspace.graphs.get(graph).columns.map(({ name }) => name);
  const label = [labelColumn, members.labelColumn].find(
    (name) => name !== null && names.includes(name),
  );
  workspace.graphs.setLabel(graph, label ?? null);
  return { ...report, graph };
}

function readJoin(
  workspace: Workspace,
  { graph, path, options, replace }: JoinRequest,
): Promise<Join> {
  const members = storedMembers(workspace, graph);
  return readVertexTable(path, replace ? { ...members, table: [] } : members, options);
}

function storeWidened(
  workspace: Workspace,
  old: GraphId,
  { ids, fileColumns }: Members,
  earlier: Int32Array,
): Promise<GraphId> {
  const { name, sourceName, report, recipe, previous, leaveColumn } = workspace.graphs.get(old);
  const { graph } = loadTopology(workspace, old);
  const widened = widen({ graph, ...workspace.graphs.readBackground(old) }, earlier);
  return storeNetwork(workspace, {
    name: `${name} (all members)`,
    sourceName,
    network: { ...widened, ids, columns: fileColumns, labelColumn: null },
    report,
    recipe,
    previous,
    leaveColumn,
    coreness: peel(widened.graph).coreness,
  });
}
