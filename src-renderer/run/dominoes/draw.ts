/** Draws a row of dominoes in Cytoscape, at its own size. It takes no input: buttons lie over it. */
import type { Core, ElementDefinition, StylesheetJson } from 'cytoscape';
import { useEffect, useRef, useState, type RefObject } from 'react';
import type { Domino } from '../../../src-shared/api';
import { FONT_FAMILY, type Palette } from '../../charts/palette';
import { openCanvas } from '../picture/canvas';
import { roleColor } from '../picture/roles';
import { ANCHOR_KEY, cardKey, FONT_SIZE, type Piece, type Row } from './pieces';

const pen = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;

export function ruler(text: string): number {
  pen.font = `${FONT_SIZE}px ${FONT_FAMILY}`;
  return pen.measureText(text).width;
}

export function openFixedCanvas(container: HTMLElement): Core {
  return openCanvas(container, {
    zoom: 1,
    pan: { x: 0, y: 0 },
    zoomingEnabled: false,
    panningEnabled: false,
  });
}

/** With a chain, all else fades. `openedKey` is the piece whose sheet is shown. */
export function elementsOf(
  { pieces, links }: Row,
  chain: readonly Domino[],
  openedKey: string | null,
): ElementDefinition[] {
  const last = chain.at(-1);
  const linkKeys = new Set([ANCHOR_KEY, ...chain.map(cardKey)]);
  const isLit = ({ key, kind, wave = Infinity }: Piece): boolean =>
    linkKeys.has(key) || (kind === 'wave' && wave <= (last?.wave ?? 0));
  const lit = new Set(last ? pieces.filter(isLit).map(({ key }) => key) : []);
  const classes = (...all: (string | false | undefined)[]): string => all.filter(Boolean).join(' ');
  return [
    ...pieces.map((piece) => {
      const { key, kind, x, y, width, height, label, side, slips, button } = piece;
      return {
        data: { id: key, label, width, height },
        position: { x, y },
        classes: classes(
          kind,
          side,
          slips && 'slips',
          last && button && (lit.has(key) ? 'lit' : 'faded'),
          (key === openedKey || (last && key === cardKey(last))) && 'chosen',
        ),
      };
    }),
    ...links.map(({ source, target, kind }) => ({
      data: { source, target },
      classes: classes(kind, last && (lit.has(source) && lit.has(target) ? 'lit' : 'faded')),
    })),
  ];
}

export function stylesheetOf(palette: Palette): StylesheetJson {
  const follower = roleColor(palette, 'follower');
  return [
    {
      selector: 'node',
      style: {
        width: 'data(width)',
        height: 'data(height)',
        label: 'data(label)',
        color: palette.text,
        'font-family': FONT_FAMILY,
        'font-size': FONT_SIZE,
        'text-valign': 'center',
        'text-wrap': 'wrap',
        'line-height': 1.2,
        'z-index': 1,
      },
    },
    {
      selector: '.bottom',
      style: {
        'text-valign': 'bottom',
        'text-margin-y': 3,
        'text-background-color': palette.background,
        'text-background-opacity': 1,
      },
    },
    { selector: '.right', style: { 'text-halign': 'right', 'text-margin-x': 2 } },
    { selector: '.anchor, .partner', style: { shape: 'star', 'background-color': palette.anchor } },
    { selector: '.heading', style: { color: palette.mutedText, 'background-opacity': 0 } },
    {
      selector: '.card, .more',
      style: {
        shape: 'round-rectangle',
        'background-color': palette.background,
        'border-color': follower,
        'border-width': 1.25,
      },
    },
    { selector: '.more', style: { color: follower, 'border-style': 'dashed' } },
    {
      selector: '.wave',
      style: {
        shape: 'round-rectangle',
        'background-color': follower,
        color: palette.background,
        'font-weight': 600,
      },
    },
    { selector: '.card.slips', style: { 'border-color': palette.line, color: palette.mutedText } },
    { selector: '.wave.slips', style: { 'background-color': palette.mutedText } },
    {
      selector: '.sheet',
      style: {
        shape: 'round-rectangle',
        'background-color': palette.faintLine,
        'background-opacity': 0.6,
        'z-index': 0,
      },
    },
    { selector: 'node.faded', style: { opacity: 0.45 } },
    { selector: '.card.lit', style: { 'border-width': 2 } },
    {
      selector: '.chosen',
      style: { 'border-color': palette.text, 'border-width': 2.5, opacity: 1 },
    },
    {
      selector: 'edge',
      style: {
        width: 1.25,
        'curve-style': 'straight',
        'line-color': palette.line,
        'target-arrow-color': palette.line,
        'target-arrow-shape': 'triangle',
        'arrow-scale': 0.55,
      },
    },
    {
      selector: '.fan',
      style: {
        'curve-style': 'taxi',
        'taxi-direction': 'rightward',
        'taxi-turn': -9,
        'taxi-turn-min-distance': 1,
      },
    },
    {
      selector: '.joining',
      style: {
        'line-color': palette.anchor,
        'target-arrow-color': palette.anchor,
        'line-style': 'dashed',
        'line-dash-pattern': [3, 2],
        'target-endpoint': '-50% 25%',
      },
    },
    { selector: 'edge.faded', style: { opacity: 0.35 } },
    {
      selector: 'edge.lit',
      style: {
        width: 2,
        'line-color': palette.text,
        'target-arrow-color': palette.text,
        'z-index': 1,
      },
    },
  ];
}

/** Keeps the elements drawn on the surface. Returns whether these are on screen yet. */
export function useCanvas(
  surface: RefObject<HTMLElement | null>,
  elements: ElementDefinition[] | null,
  palette: Palette,
  styleOf = stylesheetOf,
): boolean {
  const canvas = useRef<Core>(null);
  const [drawn, setDrawn] = useState<ElementDefinition[]>();

  useEffect(() => {
    const opened = (canvas.current = openFixedCanvas(surface.current as HTMLElement));
    return () => opened.destroy();
  }, [surface]);

  useEffect(() => void canvas.current?.style(styleOf(palette)), [palette, styleOf]);

  useEffect(() => {
    const target = canvas.current;
    if (target === null || elements === null) return undefined;
    target.resize().elements().remove();
    // Styles are worked out when they are first read. In the frame that draws, that would stall it.
    target.add(elements).nodes().boundingBox();
    const done = (): void => setDrawn(elements);
    target.one('render', done);
    return () => void target.off('render', done);
  }, [elements]);

  return drawn === elements;
}
