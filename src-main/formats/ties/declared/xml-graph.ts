import type { Slot } from '../../basics/id-table';
import type { NetworkBuilder } from '../../graph/network-builder';
import { errorAt } from '../../basics/messages';
import type { XmlElement } from '../../records/xml';

/** The vertex that an attribute names, which it adds if it is new. */
export function vertexNamedBy(
  element: XmlElement,
  attribute: string,
  builder: NetworkBuilder,
): Slot {
  const id = element.attributes[attribute]?.trim();
  if (!id) throw errorAt(element.line, `this <${element.name}> has no ${attribute}.`);
  return builder.addVertex(id);
}

export function addEdgeElement(edge: XmlElement, builder: NetworkBuilder): void {
  builder.connect(vertexNamedBy(edge, 'source', builder), vertexNamedBy(edge, 'target', builder));
}

/** An attribute that a file declares for its vertices. */
export interface DeclaredAttribute {
  name: string;
  fallback?: string;
}

/** Gives a vertex the default values, which its own then replace. */
export function setDefaults(
  slot: Slot,
  declared: Map<string, DeclaredAttribute>,
  builder: NetworkBuilder,
): void {
  for (const { name, fallback } of declared.values()) {
    if (fallback !== undefined) builder.attributes.set(slot, name, fallback);
  }
}
