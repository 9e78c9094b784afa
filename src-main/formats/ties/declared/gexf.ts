import { InputError } from '../../../../src-shared/errors';
import { option } from '../../../../src-shared/options/mentions';
import type { Slot } from '../../basics/id-table';
import type { Reader } from '../../graph/network-builder';
import { readXml, type XmlElement } from '../../records/xml';
import { addEdgeElement, setDefaults, vertexNamedBy, type DeclaredAttribute } from './xml-graph';

const TIMES = ['start', 'end', 'startopen', 'endopen', 'timestamp', 'timestamps', 'intervals'];
const TIMES_NOTE = `The times in this file were not used: every member and tie counts, whenever it held. To choose a span, save the ties as a table and use ${option('timeColumn')}.`;

/** GEXF 1.0 to 1.3. Hierarchies are flattened, and of a value that changes over time the last stays. */
export const readGexf: Reader = (text, builder, reading) => {
  const declared = new Map<string, DeclaredAttribute>();
  /** The nodes that are open, the innermost last. */
  const nodes: Slot[] = [];
  let isDirected = false;

  function open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    if (!parent && name !== 'gexf')
      throw new InputError(`This XML starts with <${name}>, so it is not GEXF.`);
    if (name !== 'graph' && TIMES.some((time) => time in attributes)) reading.notes.add(TIMES_NOTE);
    if (name === 'edge') {
      addEdgeElement(element, builder);
      reading.directionIgnored ||= attributes.type ? attributes.type === 'directed' : isDirected;
      reading.weightsIgnored ||= Number(attributes.weight ?? 1) !== 1;
    } else if (name === 'node') {
      const slot = vertexNamedBy(element, 'id', builder);
      nodes.push(slot);
      builder.attributes.set(slot, 'label', attributes.label?.trim() ?? '');
      setDefaults(slot, declared, builder);
    } else if (name === 'attvalue' && parent?.parent?.name === 'node') {
      const key = attributes.for ?? attributes.id ?? 'attvalue';
      const column = declared.get(key)?.name ?? key;
      builder.attributes.set(nodes[nodes.length - 1], column, attributes.value?.trim() ?? '');
    } else if (name === 'attvalue') {
      reading.weightsIgnored ||= attributes.for === 'weight';
    } else if (isForVertices(element)) {
      const { id = '', title = id } = attributes;
      declared.set(id, { name: title });
    } else if (name === 'graph') {
      isDirected = attributes.defaultedgetype === 'directed';
    }
  }

  function close({ name, parent, text: value }: XmlElement): void {
    if (name === 'node') nodes.pop();
    if (name !== 'default' || !parent || !isForVertices(parent)) return;
    const attribute = declared.get(parent.attributes.id ?? '');
    if (attribute) attribute.fallback = value.trim();
  }

  return readXml(text, { open, close });
};

function isForVertices({ name, parent }: XmlElement): boolean {
  return name === 'attribute' && parent?.attributes.class !== 'edge';
}
