/** A scene as Cytoscape's elements, their style, and what the labels need to know of them. */
import type { ElementDefinition, NodeSingular, Position, StylesheetJson } from 'cytoscape';
import { FONT_FAMILY, type Palette } from '../../charts/palette';
import { LABEL_GAP, type Spot } from './labels';
import { ROLE_NAMES, roleColor, ROLES } from './roles';
import type { Scene, SceneNode } from './scene';

export const LABEL_SIZE = 11;
const GROUP_SIZE = 22;

/** On screen, in pixels. `roominess` is below 1 where the nodes are crowded. */
export function nodeSize(
  { kind, role }: Pick<SceneNode, 'kind' | 'role'>,
  roominess: number,
): number {
  if (kind === 'group') return GROUP_SIZE * Math.max(0.7, roominess);
  return ROLES[role].size * (role === 'anchor' ? 1 : roominess);
}

/** Sizes are divided by the zoom: zooming spreads the nodes apart, and text stays as large. */
export function stylesheet(palette: Palette, zoom: number, roominess: number): StylesheetJson {
  const pixel = 1 / zoom;
  const gap = LABEL_GAP * pixel;
  const sized = (kind: SceneNode['kind'], role: SceneNode['role']): Record<string, number> => {
    const size = nodeSize({ kind, role }, roominess) * pixel;
    return { width: size, height: size };
  };
  return [
    {
      selector: 'node',
      style: {
        color: palette.text,
        'font-family': FONT_FAMILY,
        'font-size': LABEL_SIZE * pixel,
        'text-valign': 'center',
        'text-background-color': palette.background,
        'text-background-padding': `${pixel}px`,
        'text-background-opacity': 0.85,
        'border-color': palette.background,
        'border-width': 0.75 * pixel,
        'overlay-opacity': 0,
        'text-events': 'yes',
      },
    },
    ...ROLE_NAMES.map((role) => ({
      selector: `node.${role}`,
      style: {
        ...sized('vertex', role),
        shape: ROLES[role].shape,
        'background-color': roleColor(palette, role),
        'z-index': ROLES[role].size,
      },
    })),
    ...ROLE_NAMES.map((role) => ({
      selector: `node.group.${role}`,
      style: {
        ...sized('group', role),
        'background-color': palette.background,
        'border-color': roleColor(palette, role),
        'border-style': 'double' as const,
        'border-width': 4 * pixel,
        'z-index': 25,
      },
    })),
    { selector: 'node.supporter', style: { color: palette.mutedText } },
    { selector: 'node.anchor, node.chosen', style: { 'font-weight': 600 } },
    { selector: '.right, .left, .top, .bottom, .hovered', style: { label: 'data(label)' } },
    { selector: '.hovered', style: { 'text-halign': 'right', 'text-margin-x': gap } },
    { selector: '.right', style: { 'text-halign': 'right', 'text-margin-x': gap } },
    { selector: '.left', style: { 'text-halign': 'left', 'text-margin-x': -gap } },
    { selector: '.top, .bottom', style: { 'text-halign': 'center', 'text-margin-x': 0 } },
    { selector: '.top', style: { 'text-valign': 'top', 'text-margin-y': -gap } },
    { selector: '.bottom', style: { 'text-valign': 'bottom', 'text-margin-y': gap } },
    {
      selector: 'edge',
      style: {
        'curve-style': 'haystack',
        width: pixel,
        'line-color': palette.faintLine,
        events: 'no',
      },
    },
    { selector: 'edge.branch', style: { 'line-color': palette.line, 'z-index': 1 } },
    { selector: 'edge.faded', style: { 'line-color': palette.faintLine, 'z-index': 0 } },
    { selector: 'node.faded', style: { opacity: 0.2, 'z-index': 0 } },
    {
      selector: 'edge.holding',
      style: { width: 2 * pixel, 'line-color': palette.text, 'z-index': 2 },
    },
    {
      selector: 'node.chosen',
      style: { 'border-color': palette.text, 'border-width': 2.5 * pixel, 'z-index': 40 },
    },
    {
      selector: 'node.hovered',
      style: { opacity: 1, 'text-background-opacity': 1, 'z-index': 50 },
    },
  ];
}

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
