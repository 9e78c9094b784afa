import cytoscape, { type Core, type NodeSingular, type Position } from 'cytoscape';
import { FONT_FAMILY, type Palette } from '../../charts/palette';
import { extentOf, scaled, type Extent } from './extent';
import { placeLabels, SIDES, type Spot } from './labels';
import { ROLE_NAMES } from './roles';
import { vertexKey, type Scene, type SceneNode } from './scene';
import { LABEL_SIZE, nodeSize, stylesheet } from './stylesheet';

const MARGIN = 24;
const SETTLE_MILLISECONDS = 60;
/** With this many pixels between nodes, they are drawn at full size. */
const ROOMY_SPACING = 30;
/** A handful of nodes is not stretched over the whole picture. */
const CLOSEST_FIT = 1.8;
const FARTHEST_FIT = 0.02;

const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

function dataOf(node: NodeSingular): SceneNode {
  return (node.data() as { node: SceneNode }).node;
}

/** Keeps a Cytoscape canvas legible at every zoom: even sizes, and only the labels that have room. */
export class Drawing {
  private readonly graph: Core;
  private readonly observer: ResizeObserver;
  private settling = 0;
  private scene: Scene | null = null;
  /** Pixels per unit of the layout. A new picture fits at zoom 1, since each new font size is slow. */
  private scale = 1;
  /** What the present stylesheet was made from. Setting one restyles every element. */
  private styledFor = '';

  constructor(
    container: HTMLElement,
    private palette: Palette,
    onTap: (node: SceneNode | null) => void,
  ) {
    const graph = cytoscape({
      container,
      autounselectify: true,
      minZoom: FARTHEST_FIT,
      maxZoom: 40,
    });
    this.graph = graph;
    graph.on('tap', ({ target }) =>
      onTap(target === graph ? null : dataOf(target as NodeSingular)),
    );
    graph.on('mouseover mouseout', 'node', ({ type, target }) => {
      (target as NodeSingular).toggleClass('hovered', type === 'mouseover');
      container.style.cursor = type === 'mouseover' ? 'pointer' : '';
    });
    graph.on('viewport dragfree', () => {
      clearTimeout(this.settling);
      this.settling = window.setTimeout(() => this.restyle(), SETTLE_MILLISECONDS);
    });
    this.observer = new ResizeObserver(() => {
      graph.resize();
      this.fit();
    });
    this.observer.observe(container);
  }

  destroy(): void {
    clearTimeout(this.settling);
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
   * brings the labels. Nodes, ties and labels each get a frame, since together they stall the window.
   */
  async draw(scene: Scene, positions: readonly Position[], fresh: boolean): Promise<void> {
    const { graph } = this;
    this.scene = scene;
    if (fresh) this.scale = Math.min(CLOSEST_FIT, this.zoomToFit(extentOf(positions)));
    graph.batch(() => {
      graph.elements().remove();
      graph.add(
        scene.nodes.map((node, index) => ({
          data: { id: node.key, label: node.label, node },
          classes: [node.kind, node.role],
          position: scaled(positions[index], this.scale),
        })),
      );
    });
    if (fresh) this.showWhole();
    this.sizeToZoom();
    await afterNextFrame();
    if (this.scene !== scene) return;
    graph.add(
      scene.ties.map(({ source, target, branch }) => ({
        data: { source, target },
        classes: branch ? ['branch'] : [],
      })),
    );
    await afterNextFrame();
  }

  /** Fades all but a vertex, the neighbors that hold it, and its way to the anchor. */
  emphasize(id: string | null, holders: readonly string[]): void {
    const { graph } = this;
    graph.batch(() => {
      graph.elements().removeClass('faded chosen holder holding');
      const chosen = graph.getElementById(id === null ? '' : vertexKey(id));
      if (chosen.empty()) return;
      const holding = graph.collection();
      for (const holder of holders) holding.merge(graph.getElementById(vertexKey(holder)));
      const way = graph
        .elements('node, .branch')
        .aStar({ root: chosen, goal: graph.nodes('.anchor') });
      const ties = chosen.edgesWith(holding).addClass('holding');
      // There is no way yet while the ties are being drawn.
      const lit = (way.found ? way.path : chosen).union(holding).union(ties);
      graph.elements().not(lit).addClass('faded');
      holding.addClass('holder');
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
    this.showWhole();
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

  png(scale: number): string {
    return this.graph.png({ scale, bg: this.palette.background });
  }

  private showWhole(): void {
    const { graph } = this;
    const extent = this.extent();
    const { centre } = extent;
    const zoom = Number(Math.min(CLOSEST_FIT / this.scale, this.zoomToFit(extent)).toFixed(3));
    const pan = { x: graph.width() / 2 - zoom * centre.x, y: graph.height() / 2 - zoom * centre.y };
    graph.viewport({ zoom, pan });
    clearTimeout(this.settling);
  }

  /** The zoom at which an extent fills the canvas, with a margin. */
  private zoomToFit({ width, height }: Extent): number {
    const [across, down] = [this.graph.width() - 4 * MARGIN, this.graph.height() - 2 * MARGIN];
    return Math.max(FARTHEST_FIT, Math.min(across / width, down / height));
  }

  private extent(): Extent {
    return extentOf(this.graph.nodes().map((node) => node.position()));
  }

  /** Returns the roominess that the sizes are for. */
  private sizeToZoom(): number {
    const { graph } = this;
    const { width, height } = this.extent();
    const spacing = graph.zoom() * Math.sqrt((width * height) / graph.nodes().length);
    const crowded = graph.nodes().length > 30;
    const roominess = crowded ? Math.min(1.1, Math.max(0.5, spacing / ROOMY_SPACING)) : 1.1;
    const wanted = JSON.stringify([this.palette, graph.zoom(), roominess]);
    if (wanted !== this.styledFor) graph.style(stylesheet(this.palette, graph.zoom(), roominess));
    this.styledFor = wanted;
    return roominess;
  }

  private restyle(): void {
    clearTimeout(this.settling);
    const { graph } = this;
    if (graph.nodes().empty()) return;
    const roominess = this.sizeToZoom();
    const nodes = graph
      .nodes()
      .toArray()
      .sort((a, b) => labelRank(a) - labelRank(b));
    const view = { left: 0, top: 0, right: graph.width(), bottom: graph.height() };
    const sides = placeLabels(
      nodes.map((node) => spotOf(node, roominess)),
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

function labelRank(node: NodeSingular): number {
  if (node.hasClass('chosen')) return -1;
  const { kind, role } = dataOf(node);
  return kind === 'group' ? 0.5 : ROLE_NAMES.indexOf(role);
}

function spotOf(node: NodeSingular, roominess: number): Spot {
  const data = dataOf(node);
  const bold = data.role === 'anchor' || node.hasClass('chosen');
  ruler.font = `${bold ? 600 : 400} ${LABEL_SIZE}px ${FONT_FAMILY}`;
  return {
    ...node.renderedPosition(),
    radius: nodeSize(data, roominess) / 2,
    labelWidth: ruler.measureText(data.label).width + 4,
    essential: bold || data.kind === 'group' || node.hasClass('holder'),
    faded: node.hasClass('faded'),
  };
}
