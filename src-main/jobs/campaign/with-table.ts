import type { Network, VertexColumn } from '../../../src-shared/network';

/** A table's column hides the graph file's column of the same name, as it does in a workspace. */
export function withTable(network: Network, table: readonly VertexColumn[]): Network {
  const names = new Set(table.map(({ name }) => name));
  const shown = network.columns.filter(({ name }) => !names.has(name));
  return { ...network, columns: [...shown, ...table] };
}
