import { InputError } from '../../../../src-shared/errors';
import type { Slot } from '../../basics/id-table';
import type { Reader } from '../../graph/network-builder';
import { FIRST_GRAPH_NOTE } from '../../basics/messages';
import { readXml, type XmlElement } from '../../records/xml';
import { namesWeight } from '../../table/column-names';
import { addEdgeElement, setDefaults, vertexNamedBy, type DeclaredAttribute } from './xml-graph';

/** Graphs that are nested in a node are flattened into the graph around them. */
export const readGraphMl: Reader = (text, builder, reading) => {
  const vertexKeys = new Map<string, DeclaredAttribute>();
  const weightKeys = new Set<string>(['weight']);
  /** The nodes that are open, the innermost last. */
  const nodes: Slot[] = [];
  let endpoints: Slot[] = [];
  let graphCount = 0;
  /** Inside `<data>`, other tools' elements may go by any name. */
  let data: XmlElement | undefined;

  function open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    if (!parent && name !== 'graphml')
      throw new InputError(`This XML starts with <${name}>, so it is not GraphML.`);
    if (name === 'graph' && parent?.name === 'graphml' && ++graphCount > 1) {
      reading.notes.add(FIRST_GRAPH_NOTE);
    }
    if (data || graphCount > 1) return;
    if (name === 'edge') {
      addEdgeElement(element, builder);
      reading.directionIgnored ||= attributes.directed === 'true';
    } else if (name === 'node') openNode(element);
    else if (name === 'data') data = element;
    else if (name === 'key') declareKey(element);
    else if (name === 'endpoint') endpoints.push(vertexNamedBy(element, 'node', builder));
    else if (name === 'graph') reading.directionIgnored ||= attributes.edgedefault === 'directed';
  }

  function close(element: XmlElement): void {
    if (graphCount > 1) return;
    if (data) {
      const { parent, attributes } = data;
      if (parent?.name === 'node') closeInNodeData(element, attributes.key ?? 'data');
      if (parent?.name === 'edge' && weightKeys.has(attributes.key ?? ''))
        reading.weightsIgnored = true;
      if (element === data) data = undefined;
    } else if (element.name === 'node') {
      nodes.pop();
    } else if (element.name === 'default') {
      const key = vertexKeys.get(element.parent?.attributes.id ?? '');
      if (key) key.fallback = element.text.trim();
    } else if (element.name === 'hyperedge') {
      if (endpoints.length === 2) builder.connect(endpoints[0], endpoints[1]);
      else reading.skip(element.line, `a hyperedge of ${endpoints.length} members`);
      endpoints = [];
    }
  }

  function declareKey({ attributes }: XmlElement): void {
    const { id = '', for: domain = 'all', 'attr.name': name = id } = attributes;
    if (namesWeight(name)) weightKeys.add(id);
    if (domain === 'node' || domain === 'all') vertexKeys.set(id, { name });
  }

  function openNode(element: XmlElement): void {
    const slot = vertexNamedBy(element, 'id', builder);
    nodes.push(slot);
    setDefaults(slot, vertexKeys, builder);
    builder.attributes.set(slot, 'label', element.attributes.label?.trim() ?? '');
  }

  function closeInNodeData(element: XmlElement, key: string): void {
    const { attributes } = builder;
    const slot = nodes[nodes.length - 1];
    if (element === data) {
      attributes.set(slot, vertexKeys.get(key)?.name ?? key, element.text.trim());
    } else if (attributes.get(slot, 'label') === '') {
      // yEd keeps labels among the details of its drawing.
      const label = element.name === 'Label' ? (element.attributes.Text ?? '') : element.text;
      if (/^(NodeLabel|Label(\.Text)?)$/.test(element.name))
        attributes.set(slot, 'label', label.trim());
    }
  }

  return readXml(text, { open, close });
};
