import { InputError } from '../../../../src-shared/errors';
import type { Slot } from '../../basics/id-table';
import type { NetworkBuilder, Reader } from '../../graph/network-builder';
import { FIRST_GRAPH_NOTE } from '../../basics/messages';
import type { Reading } from '../../basics/reading';
import { readXml, type XmlElement, type XmlVisitor } from '../../records/xml';
import { namesWeight } from '../../table/column-names';
import { addEdgeElement, setDefaults, vertexNamedBy, type DeclaredAttribute } from './xml-graph';

export const readGraphMl: Reader = (text, builder, reading) =>
  readXml(text, new GraphMlVisitor(builder, reading));

/** Graphs that are nested in a node are flattened into the graph around them. */
class GraphMlVisitor implements XmlVisitor {
  private readonly vertexKeys = new Map<string, DeclaredAttribute>();
  private readonly weightKeys = new Set<string>(['weight']);
  /** The nodes that are open, the innermost last. */
  private readonly nodes: Slot[] = [];
  private endpoints: Slot[] = [];
  private graphCount = 0;
  /** Inside `<data>`, other tools' elements may go by any name. */
  private data: XmlElement | undefined;

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly reading: Reading,
  ) {}

  open(element: XmlElement): void {
    const { builder, reading } = this;
    const { name, attributes, parent } = element;
    if (!parent && name !== 'graphml')
      throw new InputError(`This XML starts with <${name}>, so it is not GraphML.`);
    if (name === 'graph' && parent?.name === 'graphml' && ++this.graphCount > 1) {
      reading.notes.add(FIRST_GRAPH_NOTE);
    }
    if (this.data || this.graphCount > 1) return;
    switch (name) {
      case 'key':
        return this.declare(element);
      case 'graph':
        reading.directionIgnored ||= attributes.edgedefault === 'directed';
        break;
      case 'node':
        return this.openNode(element);
      case 'edge':
        addEdgeElement(element, builder);
        reading.directionIgnored ||= attributes.directed === 'true';
        break;
      case 'endpoint':
        this.endpoints.push(vertexNamedBy(element, 'node', builder));
        break;
      case 'data':
        this.data = element;
    }
  }

  close(element: XmlElement): void {
    if (this.graphCount > 1) return;
    if (this.data) {
      const { parent, attributes } = this.data;
      if (parent?.name === 'node') this.closeInNodeData(element, this.data);
      if (parent?.name === 'edge' && this.weightKeys.has(attributes.key ?? ''))
        this.reading.weightsIgnored = true;
      if (element === this.data) this.data = undefined;
    } else if (element.name === 'node') {
      this.nodes.pop();
    } else if (element.name === 'default') {
      const key = this.vertexKeys.get(element.parent?.attributes.id ?? '');
      if (key) key.fallback = element.text.trim();
    } else if (element.name === 'hyperedge') {
      const { endpoints } = this;
      if (endpoints.length === 2) this.builder.connect(endpoints[0], endpoints[1]);
      else this.reading.skip(element.line, `a hyperedge of ${endpoints.length} vertices`);
      this.endpoints = [];
    }
  }

  private declare({ attributes }: XmlElement): void {
    const { id = '', for: domain = 'all', 'attr.name': name = id } = attributes;
    if (namesWeight(name)) this.weightKeys.add(id);
    if (domain === 'node' || domain === 'all') this.vertexKeys.set(id, { name });
  }

  private openNode(element: XmlElement): void {
    const slot = vertexNamedBy(element, 'id', this.builder);
    this.nodes.push(slot);
    setDefaults(slot, this.vertexKeys, this.builder);
    this.builder.attributes.set(slot, 'label', element.attributes.label?.trim() ?? '');
  }

  private closeInNodeData(element: XmlElement, data: XmlElement): void {
    const { attributes } = this.builder;
    const slot = this.nodes[this.nodes.length - 1];
    const key = data.attributes.key ?? 'data';
    if (element === data) {
      attributes.set(slot, this.vertexKeys.get(key)?.name ?? key, element.text.trim());
    } else if (attributes.get(slot, 'label') === '') {
      // yEd keeps labels among the details of its drawing.
      const label = element.name === 'Label' ? (element.attributes.Text ?? '') : element.text;
      if (/^(NodeLabel|Label(\.Text)?)$/.test(element.name))
        attributes.set(slot, 'label', label.trim());
    }
  }
}
