/** A graph with further vertices, which have no edges. All vertices stay in the order of their ids. */
import { sharedInt32Array, type Graph } from '../../../src-shared/graph';
import {
  idOf,
  type Background,
  type VertexColumn,
  type VertexIds,
} from '../../../src-shared/network';
import { TextColumn } from '../../../src-shared/text-column';
import { IdTable } from '../../formats/basics/id-table';
import { rearranged, STRANGER } from './background';

/** Gives the vertices their own numbers as slots, so that any id added later gets a higher one. */
export function idTableOf(ids: VertexIds): IdTable {
  const table = new IdTable();
  for (let vertex = 0; vertex < ids.length; vertex++) table.slotOf(idOf(ids, vertex));
  return table;
}

/** `earlier` gives the number that each vertex had; a new one has a number past the old count. */
export function widenColumn(
  { name, cells, spare, isOfActivity }: VertexColumn,
  earlier: Int32Array,
): VertexColumn {
  const cellOf = (vertex: number): string =>
    earlier[vertex] < cells.length ? cells.at(earlier[vertex]) : '';
  return { name, cells: TextColumn.from(earlier.length, cellOf), spare, isOfActivity };
}

type Structure = Background & { graph: Graph };

export function widen({ graph, ...background }: Structure, earlier: Int32Array): Structure {
  const former = earlier.map((old) => (old < graph.vertexCount ? old : STRANGER));
  return { graph: widenGraph(graph, earlier), ...rearranged(background, former) };
}

function widenGraph(graph: Graph, earlier: Int32Array): Graph {
  const now = new Int32Array(earlier.length);
  const offsets = sharedInt32Array(earlier.length + 1);
  earlier.forEach((old, vertex) => {
    now[old] = vertex;
    offsets[vertex + 1] = old < graph.vertexCount ? graph.offsets[old + 1] : offsets[vertex];
  });
  const neighbors = sharedInt32Array(2 * graph.edgeCount);
  for (let at = 0; at < neighbors.length; at++) neighbors[at] = now[graph.neighbors[at]];
  return { vertexCount: earlier.length, edgeCount: graph.edgeCount, offsets, neighbors };
}
