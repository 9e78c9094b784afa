/** What the row of dominoes is made of. Lengths are pixels, and a place is a piece's centre. */
import type { Domino } from '../../../src-shared/api/insights';

/** Consecutive waves that share a node: one, unless there are very many. */
export interface WaveSpan {
  from: number;
  to: number;
}

export type Action =
  | { kind: 'follower'; id: string }
  | { kind: 'anchor'; id: string }
  | { kind: 'waves'; span: WaveSpan };

export interface Piece {
  key: string;
  kind: 'anchor' | 'partner' | 'card' | 'more' | 'wave' | 'sheet' | 'heading';
  x: number;
  y: number;
  width: number;
  height: number;
  label: string;
  /** Where the label stands, if not inside. */
  side?: 'bottom' | 'left' | 'right';
  /** Nobody in it falls back: they only slip. */
  slips?: boolean;
  /** The first wave that it stands for. */
  wave?: number;
  /** For a piece that can be pressed, with all that there is to say of it. */
  button?: { action: Action; description: string };
}

export interface Link {
  source: string;
  target: string;
  kind: 'fan' | 'step' | 'joining';
  /** It ends at the target's left side, wherever it comes from. */
  sideways?: boolean;
}

export interface Row {
  /** Those that can be pressed are in the order in which they fall. */
  pieces: Piece[];
  links: Link[];
  height: number;
}

export const ANCHOR_KEY = 'anchor';
export const FONT_SIZE = 11;

export function cardKey({ id }: Pick<Domino, 'id'>): string {
  return `member:${id}`;
}

export function waveKey({ from }: Pick<WaveSpan, 'from'>): string {
  return `wave:${from}`;
}

export function contains({ from, to }: WaveSpan, wave: number): boolean {
  return from <= wave && wave <= to;
}
