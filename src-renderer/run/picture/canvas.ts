import cytoscape, { type Core, type CytoscapeOptions } from 'cytoscape';

type Draw = (context: CanvasRenderingContext2D, elements: unknown) => void;

/** The part of Cytoscape's canvas renderer that its types leave out. */
interface Renderer {
  drawElements?: Draw;
  drawLayeredElements?: Draw;
}

/**
 * Cytoscape first copies every shape and label into caches, which pays for thousands of elements.
 * For a few hundred that is several times as slow as drawing them, and blurs the text. It has no
 * option against it, so it is told to draw on screen as it does into an image.
 */
export function openCanvas(container: HTMLElement, options: CytoscapeOptions): Core {
  const canvas = cytoscape({ container, layout: { name: 'preset' }, ...options });
  const renderer = (canvas as unknown as { renderer(): Renderer }).renderer();
  if (renderer.drawElements) renderer.drawLayeredElements = renderer.drawElements;
  return canvas;
}
