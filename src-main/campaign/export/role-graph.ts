import { degreeOf, type Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/network';
import { objectiveOf } from '../../../src-shared/objective';
import type { TextColumn } from '../../../src-shared/text-column';
import { barsOf, followersAt } from '../../engine/cores/counting';
import { peel } from '../../engine/cores/peel';
import { distinctNames } from '../../formats/export/member-table';
import type { AnnotatedGraph, VertexAttribute } from '../../formats/export/write-graph';
import { labelsOf } from '../members/member';
import { otherColumns } from './member-tables';
import type { ExportSubject } from './subject';

const WHO = {
  graph: 'Members with their roles under a list of anchors.',
  subgraph:
    'The anchors and followers of a list, and the ties among them. Degree and coreness are those in the whole graph.',
};
const TIES = 'Each tie is here once, without weight, direction or any other attribute.';
/** No leading zero, which marks a code, and no more digits than a double keeps. */
const NUMBER = /^-?(?=[\d.]{1,15}$)(0|[1-9]\d*)(\.\d+)?$/;
const LARGEST_INT = 2 ** 31 - 1;

/** The graph, or what the list raises of it, with each vertex's role. */
export function roleGraph(
  { network, coreness, anchors, plan }: ExportSubject,
  content: keyof typeof WHO,
): AnnotatedGraph {
  const { graph, ids } = network;
  const after = peel(graph, anchors).coreness;
  const followers = new Set(followersAt(barsOf({ coreness, core: plan.core }), after));
  const { into } = objectiveOf(plan);
  const ranks = new Map(anchors.map((anchor, index) => [anchor, index + 1]));
  const roleOf = (vertex: Vertex): string => {
    if (ranks.has(vertex)) return 'anchor';
    return followers.has(vertex) ? 'follower' : 'other';
  };
  const ours: Omit<VertexAttribute, 'key'>[] = [
    { name: 'role', type: 'string', at: roleOf },
    { name: 'rank', type: 'int', at: (v) => ranks.get(v) ?? null },
    { name: 'degree', type: 'int', at: (v) => degreeOf(graph, v) },
    { name: 'coreness', type: 'int', at: (v) => coreness[v] },
    { name: 'coreness_after', type: 'int', at: (v) => (ranks.has(v) ? null : after[v]) },
  ];
  const labels = labelsOf(network);
  const columns = otherColumns(network);
  const names = distinctNames(
    columns.map((column) => column.name),
    ['id', 'label', ...ours.map((attribute) => attribute.name)],
  );
  // Gephi gives a meaning to some keys, such as "size" and "d3", so the user's names get a prefix.
  const keys = distinctNames(
    names.map((name) => `column_${name.replace(/\W+/g, '_')}`),
    [],
  );
  const theirs = columns.map(({ cells }, index): VertexAttribute => {
    const at = (vertex: Vertex): string | null => cells.at(vertex) || null;
    return { key: keys[index], name: names[index], type: typeOf(cells), at };
  });
  return {
    description: [WHO[content], into && `A follower is lifted${into}.`, TIES]
      .filter(Boolean)
      .join(' '),
    graph,
    ids,
    includes: (vertex) => content === 'graph' || roleOf(vertex) !== 'other',
    labelOf: (vertex) => labels?.at(vertex) || idOf(ids, vertex),
    attributes: [...ours.map((attribute) => ({ ...attribute, key: attribute.name })), ...theirs],
  };
}

/** The narrowest type that holds every filled cell. */
function typeOf(cells: TextColumn): VertexAttribute['type'] {
  let type: VertexAttribute['type'] = 'int';
  for (let vertex = 0; vertex < cells.length; vertex++) {
    const cell = cells.at(vertex);
    if (cell !== '' && !NUMBER.test(cell)) return 'string';
    if (cell.includes('.')) type = 'double';
    else if (type === 'int' && Math.abs(Number(cell)) > LARGEST_INT) type = 'long';
  }
  return type;
}
