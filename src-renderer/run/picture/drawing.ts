import cytoscape, { type Core, type NodeSingular, type Position } from 'cytoscape';
import { FONT_FAMILY, type Palette } from '../../charts/palette';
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

const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

function dataOf(node: NodeSingular): SceneNode {
  return (node.data() as { node: SceneNode }).node;
}

/** Keeps a Cytoscape canvas legible at every zoom: even sizes, and only the labels that have room. */
export class Drawing {
  private readonly graph: Core;
  private readonly observer: ResizeObserver;
  private settling = 0;
  /** What the present stylesheet was made from. Setting one restyles every element. */
  private styledFor = '';

  constructor(
    container: HTMLElement,
    private palette: Palette,
    onTap: (node: SceneNode | null) => void,
  ) {
    const graph = cytoscape({ container, autounselectify: true, minZoom: 0.02, maxZoom: 12 });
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
    this.observer.disconnect();
    this.graph.destroy();
  }

  /** Width over height. */
  get shape(): number {
    return this.graph.width() / Math.max(1, this.graph.height());
  }

  positionOf(key: string): Position | undefined {
    const node = this.graph.getElementById(key);
    return node.empty() ? undefined : { ...node.position() };
  }

  /** Call `fit` or `emphasize` next, which style what was added. */
  replace(scene: Scene, positions: readonly Position[]): void {
    this.graph.batch(() => {
      this.graph.elements().remove();
      this.graph.add([
        ...scene.nodes.map((node, index) => ({
          data: { id: node.key, label: node.label, node },
          classes: [node.kind, node.role],
          position: positions[index],
        })),
        ...scene.ties.map(({ source, target, branch }) => ({
          data: { source, target },
          classes: branch ? ['branch'] : [],
        })),
      ]);
    });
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
      graph.elements().not(way.path.union(holding).union(ties)).addClass('faded');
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
    const { graph } = this;
    if (graph.nodes().empty()) return;
    const { centre, width, height } = this.extent();
    const [across, down] = [graph.width() - 4 * MARGIN, graph.height() - 2 * MARGIN];
    const zoom = Math.max(graph.minZoom(), Math.min(CLOSEST_FIT, across / width, down / height));
    const pan = { x: graph.width() / 2 - zoom * centre.x, y: graph.height() / 2 - zoom * centre.y };
    graph.viewport({ zoom, pan });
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

  private extent(): { centre: Position; width: number; height: number } {
    const positions = this.graph.nodes().map((node) => node.position());
    const [xs, ys] = [positions.map(({ x }) => x), positions.map(({ y }) => y)];
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    const [top, bottom] = [Math.min(...ys), Math.max(...ys)];
    const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
    return { centre, width: Math.max(1, right - left), height: Math.max(1, bottom - top) };
  }

  private restyle(): void {
    clearTimeout(this.settling);
    const { graph } = this;
    if (graph.nodes().empty()) return;
    const { width, height } = this.extent();
    const spacing = graph.zoom() * Math.sqrt((width * height) / graph.nodes().length);
    const crowded = graph.nodes().length > 30;
    const roominess = crowded ? Math.min(1.1, Math.max(0.5, spacing / ROOMY_SPACING)) : 1.1;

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
      const wanted = JSON.stringify([this.palette, graph.zoom(), roominess]);
      if (wanted !== this.styledFor) graph.style(stylesheet(this.palette, graph.zoom(), roominess));
      this.styledFor = wanted;
    });
  }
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
