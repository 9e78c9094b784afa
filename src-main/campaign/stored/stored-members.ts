import type { GraphId } from '../../../src-shared/api';
import type { Members, VertexColumn } from '../../../src-shared/network';
import type { StoredColumn } from '../../workspace/column-store';
import type { Workspace } from '../../workspace/workspace';

/** Without the edges. */
export function storedMembers(
  { graphs, columns }: Workspace,
  graph: GraphId,
  ids = graphs.readIds(graph),
  read = (stored: StoredColumn): VertexColumn => columns.read(stored, ids.length),
): Members {
  const all = columns.allOfGraph(graph);
  return {
    ids,
    fileColumns: all.filter(({ origin }) => origin === 'file').map(read),
    table: all.filter(({ origin }) => origin === 'table').map(read),
    labelColumn: graphs.get(graph).labelColumn,
  };
}
