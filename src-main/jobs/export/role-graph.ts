import { degreeOf, type Vertex } from '../../../src-shared/graph';
import type { TextColumn } from '../../../src-shared/text-column';
import { idOf } from '../../../src-shared/vertex-ids';
import { peel } from '../../engine/peel';
import type { AnnotatedGraph, VertexAttribute } from '../../formats/export/annotated-graph';
import { distinctNames, isPlainNumber } from '../../formats/export/member-table';
import { labelsOf } from '../insights/members';
import { otherColumns } from './member-rows';
import type { ExportSubject } from './subject';

/** The whole graph, with the part that each vertex plays under the list. */
export function roleGraph({ network, coreness, anchors }: ExportSubject): AnnotatedGraph {
  const { graph, ids } = network;
  const after = peel(graph, anchors).coreness;
  const ranks = new Map(anchors.map((anchor, index) => [anchor, index + 1]));
  const roleOf = (vertex: Vertex): string => {
    if (ranks.has(vertex)) return 'anchor';
    return after[vertex] > coreness[vertex] ? 'follower' : 'other';
  };
  const ours: VertexAttribute[] = [
    { name: 'role', type: 'string', at: roleOf },
    { name: 'rank', type: 'int', at: (v) => ranks.get(v) ?? null },
    { name: 'degree', type: 'int', at: (v) => degreeOf(graph, v) },
    { name: 'coreness', type: 'int', at: (v) => coreness[v] },
    { name: 'coreness_after', type: 'int', at: (v) => (ranks.has(v) ? null : after[v]) },
  ];
  const labels = labelsOf(network);
  const columns = otherColumns(network);
  const theirs = distinctNames(
    columns.map((column) => column.name),
    ['id', 'label', ...ours.map((attribute) => attribute.name)],
  ).map((name, index) => attributeOf(name, columns[index].cells));
  return {
    graph,
    ids,
    labelOf: (vertex) => labels?.at(vertex) || idOf(ids, vertex),
    attributes: [...ours, ...theirs],
  };
}

function attributeOf(name: string, cells: TextColumn): VertexAttribute {
  let numeric = true;
  for (let vertex = 0; numeric && vertex < cells.length; vertex++) {
    const cell = cells.at(vertex);
    numeric = cell === '' || isPlainNumber(cell);
  }
  return { name, type: numeric ? 'double' : 'string', at: (vertex) => cells.at(vertex) || null };
}
