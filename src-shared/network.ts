import type { Graph } from './graph';
import type { TextColumn } from './text-column';
import type { VertexIds } from './vertex-ids';

export interface VertexColumn {
  readonly name: string;
  /** The cell of each vertex as it was written; empty where it has none. */
  readonly cells: TextColumn;
  /** Of a joined table's rows that name no vertex: an id, its cell, the next id. An update or an exclusion may need them. */
  readonly spare?: TextColumn;
  /** Its table came with one run's command, and no other run exports it. */
  readonly isOfRun?: boolean;
}

/** A graph with all that people know its vertices by. */
export interface Network {
  readonly graph: Graph;
  readonly ids: VertexIds;
  readonly columns: readonly VertexColumn[];
  /** The name of the column that is shown beside ids. */
  readonly labelColumn: string | null;
}

/** A graph's vertices, with the columns of its file apart from those that were joined. */
export interface Members {
  readonly ids: VertexIds;
  readonly fileColumns: readonly VertexColumn[];
  /** The columns of all its member tables. */
  readonly table: readonly VertexColumn[];
  readonly labelColumn: string | null;
}

export function membersIn({ ids, columns, labelColumn }: Omit<Network, 'graph'>): Members {
  return { ids, fileColumns: columns, table: [], labelColumn };
}

/** A table's column hides the graph file's column of the same name, as it does in a workspace. */
export function withTable(network: Network, table: readonly VertexColumn[]): Network {
  const names = new Set(table.map(({ name }) => name));
  const shown = network.columns.filter(({ name }) => !names.has(name));
  return { ...network, columns: [...shown, ...table] };
}

/** The last of that name. Next month's table may write it in another letter case. */
export function columnLike<Column extends Pick<VertexColumn, 'name'>>(
  name: string,
  columns: readonly Column[],
): Column | undefined {
  return (
    columns.findLast((column) => column.name === name) ??
    columns.findLast((column) => column.name.toLowerCase() === name.toLowerCase())
  );
}
