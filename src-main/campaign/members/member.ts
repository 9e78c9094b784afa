/** Between the engine's vertices and the members that people know. */
import type { Member } from '../../../src-shared/api/common';
import { InputError } from '../../../src-shared/errors';
import { degreeOf, type Vertex } from '../../../src-shared/graph';
import { findVertex, idOf, type Network } from '../../../src-shared/network';
import type { TextColumn } from '../../../src-shared/text-column';

export function labelsOf({ columns, labelColumn }: Network): TextColumn | undefined {
  return columns.find((column) => column.name === labelColumn)?.cells;
}

export function memberOf(network: Network, coreness: Int32Array, vertex: Vertex): Member {
  return {
    id: idOf(network.ids, vertex),
    label: labelsOf(network)?.at(vertex) || null,
    degree: degreeOf(network.graph, vertex),
    coreness: coreness[vertex],
    cells: network.columns.map((column) => column.cells.at(vertex)),
  };
}

export function vertexOf(network: Network, id: string): Vertex {
  const vertex = findVertex(network.ids, id);
  if (vertex === undefined) throw new InputError(`No member of this graph has the id "${id}".`);
  return vertex;
}
