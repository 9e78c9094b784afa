/** From a scene to Cytoscape's elements, and from those back to what the labels need to know. */
import type { ElementDefinition, NodeSingular, Position } from 'cytoscape';
import { FONT_FAMILY } from '../../charts/palette';
import type { Spot } from './labels';
import { ROLE_NAMES } from './roles';
import type { Scene, SceneNode } from './scene';
import { LABEL_SIZE, nodeSize } from './stylesheet';

const ruler = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

export function nodeElements({ nodes }: Scene, places: readonly Position[]): ElementDefinition[] {
  return nodes.map((node, index) => ({
    data: { id: node.key, label: node.label, node },
    classes: [node.kind, node.role],
    position: places[index],
  }));
}

export function tieElements({ ties }: Scene): ElementDefinition[] {
  return ties.map(({ source, target, branch }) => ({
    data: { source, target },
    classes: branch ? ['branch'] : [],
  }));
}

export function dataOf(node: NodeSingular): SceneNode {
  return (node.data() as { node: SceneNode }).node;
}

export function labelRank(node: NodeSingular): number {
  if (node.hasClass('chosen')) return -1;
  const { kind, role } = dataOf(node);
  return kind === 'group' ? 0.5 : ROLE_NAMES.indexOf(role);
}

/** Up to this many followers are all named, even over other nodes. */
const FEW_FOLLOWERS = 10;

export function spotOf(node: NodeSingular, roominess: number, followers: number): Spot {
  const data = dataOf(node);
  const isOneOfFew = data.role === 'follower' && followers <= FEW_FOLLOWERS;
  const bold = data.role === 'anchor' || node.hasClass('chosen');
  ruler.font = `${bold ? 600 : 400} ${LABEL_SIZE}px ${FONT_FAMILY}`;
  return {
    ...node.renderedPosition(),
    radius: nodeSize(data, roominess) / 2,
    labelWidth: ruler.measureText(data.label).width + 4,
    essential: bold || isOneOfFew || data.kind === 'group' || node.hasClass('holder'),
    chosen: node.hasClass('chosen'),
    faded: node.hasClass('faded'),
  };
}
