import { idOf, type Members, type VertexColumn, type VertexIds } from '../../../src-shared/network';
import { TextColumn } from '../../../src-shared/text-column';
import { finderIn, GONE, matchVertices } from '../members/across-graphs';
import { SpareCells } from '../members/spare-cells';
import type { NamedGraph } from '../problem/named-problem';

/**
 * A graph's joined columns, for the vertices of a later one. Newcomers take their cells from the
 * spare rows, and those who have gone join the spare rows, in case they come back.
 * `earlier` gives the number that each of `ids` had.
 */
export function carriedTable(
  { ids: earlierIds, table }: Members,
  ids: VertexIds,
  earlier: Int32Array,
): VertexColumn[] {
  const stays = new Uint8Array(earlierIds.length);
  for (const vertex of earlier) if (vertex !== GONE) stays[vertex] = 1;
  return table.map((column) => {
    const { name, cells: earlierCells, isOfRun } = column;
    const spare = SpareCells.of(column.spare);
    const cells = TextColumn.from(ids.length, (vertex) =>
      earlier[vertex] === GONE ? spare.take(idOf(ids, vertex)) : earlierCells.at(earlier[vertex]),
    );
    stays.forEach((doesStay, vertex) => {
      if (!doesStay) spare.add(idOf(earlierIds, vertex), earlierCells.at(vertex));
    });
    return { name, cells, spare: spare.toPairs(), isOfRun };
  });
}

/** The same for a graph that was read from a file. */
export function tableCarriedTo({ network, source }: NamedGraph, earlier: Members): VertexColumn[] {
  if (earlier.table.length === 0) return [];
  return carriedTable(
    earlier,
    network.ids,
    matchVertices(network.ids, finderIn(earlier.ids, source.recipe)),
  );
}
