import type { Core, NodeCollection, NodeSingular, Position } from 'cytoscape';
import { clamp, debounce } from 'es-toolkit';
import { PRINT_PALETTE, type Palette } from '../../charts/palette';
import { PRINT_SCALE } from '../../charts/print-image';
import { openCanvas } from './canvas';
import { extentOf, orient, scaled, type Extent } from './geometry';
import { placeLabels, SIDES } from './labels';
import { vertexKey, type Scene, type SceneNode } from './scene';
import { dataOf, labelRank, nodeElements, spotOf, stylesheet, tieElements } from './stylesheet';

const MARGIN = 24;
const SETTLE_MILLISECONDS = 60;
/** With this many pixels between nodes, they are drawn at full size. */
const ROOMY_SPACING = 30;
/** A handful of nodes is not stretched over the whole picture. */
const CLOSEST_FIT = 1.8;
const FARTHEST_FIT = 0.02;
/** The first picture is drawn by code that is not compiled yet, so it is spread over more frames. */
const FIRST_NODES_PER_FRAME = 64;

/** By ids. */
export interface Emphasis {
  chosen: string | null;
  holders: readonly string[];
  chain: readonly string[];
}

/** Keeps a Cytoscape canvas legible at every zoom: even sizes, and only the labels that have room. */
export class Drawing {
  private readonly graph: Core;
  private readonly observer: ResizeObserver;
  private readonly restyleSoon = debounce(() => this.restyle(), SETTLE_MILLISECONDS);
  private scene: Scene | null = null;
  private emphasis: Emphasis = { chosen: null, holders: [], chain: [] };
  /** Pixels per unit of the layout. A new picture fits at zoom 1, since each new font size is slow. */
  private scale = 1;
  /** What the present stylesheet was made from. Setting one restyles every element. */
  private styledFor = '';

  constructor(
    container: HTMLElement,
    private palette: Palette,
    onTap: (node: SceneNode) => void,
  ) {
    const graph = openCanvas(container, {
      autounselectify: true,
      minZoom: FARTHEST_FIT,
      maxZoom: 40,
    });
    this.graph = graph;
    // Not the background: a touchpad makes a tap of the lightest touch, which would lose the selection.
    graph.on('tap', 'node', ({ target }) => onTap(dataOf(target as NodeSingular)));
    graph.on('mouseover mouseout', 'node', ({ type, target }) => {
      (target as NodeSingular).toggleClass('hovered', type === 'mouseover');
      container.style.cursor = type === 'mouseover' ? 'pointer' : '';
    });
    graph.on('viewport dragfree', this.restyleSoon);
    this.observer = new ResizeObserver(() => {
      graph.resize();
      this.fit();
    });
    this.observer.observe(container);
  }

  destroy(): void {
    this.restyleSoon.cancel();
    this.scene = null;
    this.observer.disconnect();
    this.graph.destroy();
  }

  /** Width over height. */
  get shape(): number {
    return this.graph.width() / Math.max(1, this.graph.height());
  }

  positionOf(key: string): Position | undefined {
    const node = this.graph.getElementById(key);
    return node.empty() ? undefined : scaled(node.position(), 1 / this.scale);
  }

  /**
   * Draws a scene, whole if it is `fresh` and else in the view as it is. Call `emphasize` next, which
   * brings the labels. Nodes, ties and labels get frames of their own, since together they stall the window.
   */
  async draw(scene: Scene, positions: readonly Position[], fresh: boolean): Promise<void> {
    const { graph } = this;
    const nodesPerFrame = this.scene ? Infinity : FIRST_NODES_PER_FRAME;
    this.scene = scene;
    if (fresh) this.scale = Math.min(CLOSEST_FIT, this.zoomToFit(extentOf(positions)));
    const places = positions.map((position) => scaled(position, this.scale));
    graph.elements().remove();
    if (fresh) this.showWhole(places);
    this.sizeToZoom(places);
    const nodes = nodeElements(scene, places);
    const batches = [];
    while (nodes.length > 0) batches.push(nodes.splice(0, nodesPerFrame));
    batches.push(tieElements(scene));
    for (const batch of scene.nodes.length <= FIRST_NODES_PER_FRAME ? [batches.flat()] : batches) {
      graph.add(batch);
      await afterNextFrame();
      if (this.scene !== scene) return;
    }
    // A resize meanwhile has fitted only the nodes that were there.
    if (fresh) this.showWhole(places);
  }

  /** Fades all but a vertex, the neighbors that hold it, and the chain by which the anchor does. */
  emphasize(emphasis: Emphasis): void {
    const { graph } = this;
    const { chosen: id, holders, chain } = (this.emphasis = emphasis);
    const nodesOf = (ids: readonly string[]): NodeCollection =>
      ids.reduce((all, one) => all.union(graph.getElementById(vertexKey(one))), graph.collection());
    graph.batch(() => {
      graph.elements().removeClass('faded chosen holder holding');
      const chosen = graph.getElementById(id === null ? '' : vertexKey(id));
      if (chosen.empty()) return;
      const holding = nodesOf(holders);
      const anchor = graph.nodes('.anchor');
      const links = nodesOf(chain).union(anchor);
      const route = { root: chosen, goal: anchor };
      // Where a link of the chain is not drawn, the drawing's own branches lead to the anchor.
      const way = [links.union(links.edgesWith(links)), graph.elements('node, .branch')]
        .filter((part) => part.contains(chosen))
        .map((part) => part.aStar(route))
        .find(({ found }) => found);
      // There is no way yet while the ties are being drawn.
      const path = way?.path ?? chosen;
      path.edges().addClass('holding');
      const lit = path.union(holding).union(chosen.edgesWith(holding));
      graph.elements().not(lit).addClass('faded');
      lit.nodes().addClass('holder');
      chosen.addClass('chosen');
    });
    this.restyle();
  }

  setPalette(palette: Palette): void {
    this.palette = palette;
    this.restyle();
  }

  fit(): void {
    if (this.graph.nodes().empty()) return;
    this.showWhole(this.places());
    this.restyle();
  }

  /** Around the chosen vertex if there is one, so that zooming never loses it. */
  zoomBy(factor: number): void {
    const { graph } = this;
    const chosen = graph.nodes('.chosen');
    const middle = { x: graph.width() / 2, y: graph.height() / 2 };
    graph.zoom({ level: graph.zoom() * factor, renderedPosition: middle });
    if (chosen.nonempty()) graph.center(chosen);
  }

  /** Brings the chosen vertex into view if it is outside. */
  reveal(): void {
    const chosen = this.graph.nodes('.chosen').first();
    if (chosen.empty()) return;
    const { x, y } = chosen.renderedPosition();
    const inside = x > 0 && y > 0 && x < this.graph.width() && y < this.graph.height();
    if (!inside) this.graph.center(chosen);
  }

  panBy(offset: Position): void {
    this.graph.panBy(offset);
  }

  /** Draws the same again on another surface, whole, and gives it as a PNG data URL. */
  async print(surface: HTMLElement): Promise<string> {
    const copy = new Drawing(surface, PRINT_PALETTE, () => {});
    try {
      if (this.scene) await copy.draw(this.scene, orient(this.places(), copy.shape), true);
      copy.emphasize(this.emphasis);
      return copy.graph.png({ scale: PRINT_SCALE });
    } finally {
      copy.destroy();
    }
  }

  private showWhole(places: readonly Position[]): void {
    const { graph } = this;
    const extent = extentOf(places);
    const { centre } = extent;
    const zoom = Number(Math.min(CLOSEST_FIT / this.scale, this.zoomToFit(extent)).toFixed(3));
    const pan = { x: graph.width() / 2 - zoom * centre.x, y: graph.height() / 2 - zoom * centre.y };
    graph.viewport({ zoom, pan });
    this.restyleSoon.cancel();
  }

  /** The zoom at which an extent fills the canvas, with a margin. */
  private zoomToFit({ width, height }: Extent): number {
    const [across, down] = [this.graph.width() - 4 * MARGIN, this.graph.height() - 2 * MARGIN];
    return Math.max(FARTHEST_FIT, Math.min(across / width, down / height));
  }

  private places(): Position[] {
    return this.graph.nodes().map((node) => node.position());
  }

  /** Returns the roominess that the sizes are for. */
  private sizeToZoom(places: readonly Position[]): number {
    const { graph } = this;
    const { width, height } = extentOf(places);
    const spacing = graph.zoom() * Math.sqrt((width * height) / places.length);
    const crowded = places.length > 30;
    const roominess = crowded ? clamp(spacing / ROOMY_SPACING, 0.5, 1.1) : 1.1;
    const wanted = JSON.stringify([this.palette, graph.zoom(), roominess]);
    if (wanted !== this.styledFor) graph.style(stylesheet(this.palette, graph.zoom(), roominess));
    this.styledFor = wanted;
    return roominess;
  }

  private restyle(): void {
    this.restyleSoon.cancel();
    const { graph } = this;
    if (graph.nodes().empty()) return;
    const roominess = this.sizeToZoom(this.places());
    const nodes = graph
      .nodes()
      .toArray()
      .sort((a, b) => labelRank(a) - labelRank(b));
    const view = { left: 0, top: 0, right: graph.width(), bottom: graph.height() };
    const followers = graph.nodes('.follower').length;
    const sides = placeLabels(
      nodes.map((node) => spotOf(node, roominess, followers)),
      view,
    );
    graph.batch(() => {
      nodes.forEach((node, index) => {
        for (const side of SIDES) node.toggleClass(side, side === sides[index]);
      });
    });
  }
}

function afterNextFrame(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
