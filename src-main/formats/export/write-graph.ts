/** The whole graph for Gephi and Cytoscape, as GraphML or GEXF. */
import { neighborsOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { idOf, type VertexIds } from '../../../src-shared/network';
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

function* verticesOf(annotated: AnnotatedGraph): Generator<Vertex> {
  for (let vertex = 0; vertex < annotated.graph.vertexCount; vertex++) {
    if (annotated.includes(vertex)) yield vertex;
  }
}

/** A vertex's id, label and values, all escaped. A value comes with the key of its attribute. */
type Node = { id: string; label: string; values: [key: string, value: string][] };

function* nodesOf(annotated: AnnotatedGraph): Generator<Node> {
  for (const vertex of verticesOf(annotated)) {
    const values: Node['values'] = [];
    for (const attribute of annotated.attributes) {
      const value = attribute.at(vertex);
      if (value !== null) values.push([attribute.key, escapeMarkup(String(value))]);
    }
    const id = escapeMarkup(idOf(annotated.ids, vertex));
    yield { id, label: escapeMarkup(annotated.labelOf(vertex)), values };
  }
}

/** Each edge once, as the element that GraphML and GEXF have in common. */
function* edgeElements(annotated: AnnotatedGraph): Generator<string> {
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

export function* writeGraphml(annotated: AnnotatedGraph): Generator<string> {
  const { description, attributes } = annotated;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  // Gephi takes the key with this id for the node's label.
  yield '<key id="label" for="node" attr.name="label" attr.type="string"/>\n';
  for (const { key, name, type } of attributes) {
    yield `<key id="${key}" for="node" attr.name="${escapeMarkup(name)}" attr.type="${type}"/>\n`;
  }
  yield '<graph edgedefault="undirected">\n';
  yield `<desc>${escapeMarkup(description)}</desc>\n`;
  for (const { id, label, values } of nodesOf(annotated)) {
    yield `<node id="${id}"><data key="label">${label}</data>`;
    for (const [key, value] of values) yield `<data key="${key}">${value}</data>`;
    yield '</node>\n';
  }
  yield* edgeElements(annotated);
  yield '</graph>\n</graphml>\n';
}

const TYPES = { string: 'string', int: 'integer', long: 'long', double: 'double' };

/** Version 1.2, which more tools read than 1.3. */
export function* writeGexf(annotated: AnnotatedGraph): Generator<string> {
  const { description, attributes } = annotated;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n';
  yield `<meta><creator>Holdfast</creator><description>${escapeMarkup(description)}</description></meta>\n`;
  yield '<graph mode="static" defaultedgetype="undirected">\n<attributes class="node">\n';
  for (const { key, name, type } of attributes) {
    yield `<attribute id="${key}" title="${escapeMarkup(name)}" type="${TYPES[type]}"/>\n`;
  }
  yield '</attributes>\n<nodes>\n';
  for (const { id, label, values } of nodesOf(annotated)) {
    yield `<node id="${id}" label="${label}"><attvalues>`;
    for (const [key, value] of values) yield `<attvalue for="${key}" value="${value}"/>`;
    yield '</attvalues></node>\n';
  }
  yield '</nodes>\n<edges>\n';
  yield* edgeElements(annotated);
  yield '</edges>\n</graph>\n</gexf>\n';
}
