import { idOf } from '../../../src-shared/vertex-ids';
import { edgeElements, valuesOf, verticesOf, type AnnotatedGraph } from './annotated-graph';
import { escapeMarkup } from './markup';

const TYPES = { string: 'string', int: 'integer', long: 'long', double: 'double' };

/** Version 1.2, which more tools read than 1.3. */
export function* writeGexf(annotated: AnnotatedGraph): Generator<string> {
  const { description, ids, attributes } = annotated;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n';
  yield `<meta><creator>Holdfast</creator><description>${escapeMarkup(description)}</description></meta>\n`;
  yield '<graph mode="static" defaultedgetype="undirected">\n<attributes class="node">\n';
  for (const { key, name, type } of attributes) {
    yield `<attribute id="${key}" title="${escapeMarkup(name)}" type="${TYPES[type]}"/>\n`;
  }
  yield '</attributes>\n<nodes>\n';
  for (const vertex of verticesOf(annotated)) {
    const label = escapeMarkup(annotated.labelOf(vertex));
    yield `<node id="${escapeMarkup(idOf(ids, vertex))}" label="${label}"><attvalues>`;
    for (const [key, value] of valuesOf(attributes, vertex)) {
      yield `<attvalue for="${key}" value="${value}"/>`;
    }
    yield '</attvalues></node>\n';
  }
  yield '</nodes>\n<edges>\n';
  yield* edgeElements(annotated);
  yield '</edges>\n</graph>\n</gexf>\n';
}
