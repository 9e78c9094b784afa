import { countOf } from '../../src-shared/amounts';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import { findVertex, type VertexIds } from '../../src-shared/vertex-ids';
import { note, someOf } from './terminal/output';

/**
 * The vertices of a list file. An id that is no vertex is refused in a list of anchors. A list that
 * only narrows the choice, such as a do-not-contact list, may well name people outside the graph.
 */
export async function readVertices(
  path: string,
  ids: VertexIds,
  strangers: 'refuse' | 'ignore' = 'refuse',
): Promise<Vertex[]> {
  const { readList } = await import('../formats/read-list');
  const { ids: listed, note: passedOver } = await readList(
    { path },
    (id) => findVertex(ids, id) !== undefined,
  );
  const vertices = listed.map((id) => findVertex(ids, id));
  const unknown = listed.filter((_, at) => vertices[at] === undefined).map((id) => `"${id}"`);
  if (unknown.length > 0) {
    const finding = `${path} has ${countOf(unknown.length, 'id')} that the graph does not have: ${someOf(unknown)}.`;
    if (strangers === 'refuse') throw new InputError(`${finding} Correct the list.`);
    note(`${finding} The others are used.`);
  }
  if (passedOver !== null) note(`${path}: ${passedOver}`);
  return vertices.filter((vertex) => vertex !== undefined);
}
