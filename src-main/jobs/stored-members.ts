import type { GraphId } from '../../src-shared/api/common';
import type { Members, VertexColumn } from '../../src-shared/network';
import type { Workspace } from '../workspace/workspace';

/** Without the edges. A column's cells are read when they are first asked for. */
export function storedMembers(
  { graphs, columns }: Workspace,
  graph: GraphId,
  ids = graphs.readIds(graph),
): Members {
  const all = columns.allOfGraph(graph);
  const from = (origin: 'file' | 'table'): VertexColumn[] =>
    all
      .filter((stored) => stored.origin === origin)
      .map((stored) => {
        let read: VertexColumn | undefined;
        return {
          name: stored.name,
          get cells() {
            return (read ??= columns.read(stored, ids.length)).cells;
          },
          get spare() {
            return columns.readSpare(stored);
          },
        };
      });
  return {
    ids,
    fileColumns: from('file'),
    table: from('table'),
    labelColumn: graphs.get(graph).labelColumn,
  };
}
