import { idOf } from '../../../src-shared/vertex-ids';
import { edgeElements, valuesOf, verticesOf, type AnnotatedGraph } from './annotated-graph';
import { escapeMarkup } from './markup';

export function* writeGraphml(annotated: AnnotatedGraph): Generator<string> {
  const { description, ids, attributes } = annotated;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  // Gephi takes the key with this id for the node's label.
  yield '<key id="label" for="node" attr.name="label" attr.type="string"/>\n';
  for (const { key, name, type } of attributes) {
    yield `<key id="${key}" for="node" attr.name="${escapeMarkup(name)}" attr.type="${type}"/>\n`;
  }
  yield '<graph edgedefault="undirected">\n';
  yield `<desc>${escapeMarkup(description)}</desc>\n`;
  for (const vertex of verticesOf(annotated)) {
    yield `<node id="${escapeMarkup(idOf(ids, vertex))}">`;
    yield `<data key="label">${escapeMarkup(annotated.labelOf(vertex))}</data>`;
    for (const [key, value] of valuesOf(attributes, vertex)) {
      yield `<data key="${key}">${value}</data>`;
    }
    yield '</node>\n';
  }
  yield* edgeElements(annotated);
  yield '</graph>\n</graphml>\n';
}
