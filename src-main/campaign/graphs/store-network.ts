/** Puts what was read from files into a workspace, and takes it out. */
import { isDeepStrictEqual } from 'node:util';
import type { Deletion, GraphId } from '../../../src-shared/api';
import type { Network, VertexColumn } from '../../../src-shared/network';
import { isNumericColumn } from '../../../src-shared/numbers';
import { backupsHolding } from '../../workspace/backups';
import type { NewColumn } from '../../workspace/column-store';
import type { AddOptions, NewGraph } from '../../workspace/graph-store';
import type { Workspace } from '../../workspace/workspace';
import { rememberOptOuts } from '../consents/consents';

export type NetworkDraft = Omit<NewGraph, 'network' | 'table'> & {
  network: Network;
  table?: readonly VertexColumn[];
};

/** The graph shows in the workspace only once all of it is there. */
export function storeNetwork(
  workspace: Workspace,
  draft: NetworkDraft,
  options: AddOptions = {},
): Promise<GraphId> {
  rememberOptOuts(workspace);
  const network = { ...draft.network, columns: draft.network.columns.map(classify) };
  return workspace.graphs.add({ ...draft, network, table: draft.table?.map(classify) }, options);
}

/** Makes these the joined columns. Those at the start that are stored already stay as they are. */
export async function storeTable(
  workspace: Workspace,
  graph: GraphId,
  table: readonly VertexColumn[],
): Promise<void> {
  const { columns, graphs } = workspace;
  const { vertices } = graphs.get(graph);
  const joined = columns.allOfGraph(graph).filter(({ origin }) => origin === 'table');
  const differing = joined.findIndex(
    (stored, at) => at >= table.length || !areSame(columns.read(stored, vertices), table[at]),
  );
  const kept = differing < 0 ? joined : joined.slice(0, differing);
  if (differing < 0 && kept.length === table.length) return;
  rememberOptOuts(workspace);
  await columns.replaceTable(graph, table.slice(kept.length).map(classify), kept);
}

function classify(column: VertexColumn): NewColumn {
  return { ...column, numeric: isNumericColumn(column.cells) };
}

/** A run's own table that is joined again, for the graph, is stored anew as the graph's. */
function areSame(stored: VertexColumn, given: VertexColumn): boolean {
  if (stored.isOfRun && !given.isOfRun) return false;
  return (
    stored.name === given.name &&
    isDeepStrictEqual([stored.cells, stored.spare], [given.cells, given.spare])
  );
}

/** With its runs. Whom its tables had opted out stays known. */
export function deleteGraph(workspace: Workspace, graph: GraphId): Deletion {
  rememberOptOuts(workspace);
  workspace.deleteGraph(graph);
  return { backups: backupsHolding(workspace.path, (held) => held.graphs.includes(graph)) };
}
