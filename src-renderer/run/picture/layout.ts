import cytoscape, { type Position } from 'cytoscape';
import fcose, { type FcoseLayoutOptions } from 'cytoscape-fcose';

cytoscape.use(fcose);

/** The parent of each node by index. Node 0 is the root, and parents come before their children. */
export type Tree = readonly number[];

export interface LayoutTask {
  tree: Tree;
  /** Where a node is on screen already, it stays. */
  fixed: readonly (Position | undefined)[];
}

const RING_GAP = 70;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Rings around the root, each subtree in a wedge of its own, so that no two branches cross. */
function radialPositions(tree: Tree): Position[] {
  const weight = tree.map(() => 1);
  for (let node = tree.length - 1; node > 0; node--) weight[tree[node]] += weight[node];

  const wedges = [{ free: 0, width: 2 * Math.PI, depth: 0 }];
  return tree.map((parent, node) => {
    if (node === 0) return { x: 0, y: 0 };
    const outer = wedges[parent];
    const width = (outer.width * weight[node]) / (weight[parent] - 1);
    const angle = outer.free + width / 2;
    wedges[node] = { free: outer.free, width, depth: outer.depth + 1 };
    outer.free += width;
    const radius = RING_GAP * wedges[node].depth;
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
  });
}

function startingPositions({ tree, fixed }: LayoutTask): Position[] {
  if (fixed[0] === undefined) return radialPositions(tree);
  const positions: Position[] = [];
  tree.forEach((parent, node) => {
    const angle = node * GOLDEN_ANGLE;
    positions[node] = fixed[node] ?? {
      x: positions[parent].x + RING_GAP * Math.cos(angle),
      y: positions[parent].y + RING_GAP * Math.sin(angle),
    };
  });
  return positions;
}

/** Relaxes the radial drawing with forces, which evens out the spacing and keeps its order. */
export function layOutTree(task: LayoutTask): Position[] {
  const { tree, fixed } = task;
  const start = startingPositions(task);
  if (tree.every((_, node) => fixed[node] !== undefined)) return start;
  const nodes = start.map((position, node) => ({
    data: { id: String(node) },
    position: { ...position },
  }));
  const edges = tree.slice(1).map((parent, index) => ({
    data: { source: String(parent), target: String(index + 1) },
  }));
  const graph = cytoscape({
    headless: true,
    elements: { nodes, edges },
    layout: { name: 'preset' },
  });
  const options: FcoseLayoutOptions = {
    name: 'fcose',
    quality: 'proof',
    randomize: false,
    animate: false,
    fit: false,
    tile: false,
    uniformNodeDimensions: true,
    numIter: 300,
    fixedNodeConstraint: fixed.flatMap((position, node) =>
      position === undefined ? [] : [{ nodeId: String(node), position }],
    ),
  };
  graph.layout(options).run();
  const positions = graph.nodes().map((node) => ({ ...node.position() }));
  graph.destroy();
  return positions;
}
