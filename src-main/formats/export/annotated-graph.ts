import { neighborsOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { idOf, type VertexIds } from '../../../src-shared/vertex-ids';
import { escapeMarkup } from './markup';

export interface VertexAttribute {
  /** Its id in the file: letters, digits and underscores. */
  readonly key: string;
  readonly name: string;
  readonly type: 'string' | 'int' | 'long' | 'double';
  /** Null where the vertex has no value. */
  at(vertex: Vertex): string | number | null;
}

/** A graph with what Gephi and Cytoscape should know of each vertex. */
export interface AnnotatedGraph {
  readonly description: string;
  readonly graph: Graph;
  readonly ids: VertexIds;
  /** Whether a vertex is written. A tie is if both its ends are. */
  includes(vertex: Vertex): boolean;
  labelOf(vertex: Vertex): string;
  readonly attributes: readonly VertexAttribute[];
}

export function* verticesOf(annotated: AnnotatedGraph): Generator<Vertex> {
  for (let vertex = 0; vertex < annotated.graph.vertexCount; vertex++) {
    if (annotated.includes(vertex)) yield vertex;
  }
}

/** The values that a vertex has, escaped, each with the key of its attribute. */
export function* valuesOf(
  attributes: readonly VertexAttribute[],
  vertex: Vertex,
): Generator<[key: string, value: string]> {
  for (const attribute of attributes) {
    const value = attribute.at(vertex);
    if (value !== null) yield [attribute.key, escapeMarkup(String(value))];
  }
}

/** Each edge once, as the element that GraphML and GEXF have in common. */
export function* edgeElements(annotated: AnnotatedGraph): Generator<string> {
  const { graph, ids } = annotated;
  let edge = 0;
  for (const vertex of verticesOf(annotated)) {
    const source = escapeMarkup(idOf(ids, vertex));
    for (const neighbor of neighborsOf(graph, vertex)) {
      if (neighbor < vertex || !annotated.includes(neighbor)) continue;
      const target = escapeMarkup(idOf(ids, neighbor));
      yield `<edge id="e${edge++}" source="${source}" target="${target}"/>\n`;
    }
  }
}
