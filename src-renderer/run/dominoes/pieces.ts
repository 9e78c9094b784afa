/** What the row of dominoes is made of. Lengths are pixels, and a place is a piece's centre. */
import { sumBy } from 'es-toolkit';
import type { Domino, JoiningPartner, Wave } from '../../../src-shared/api';
import { supportOf } from '../../../src-shared/explanations';
import { countOf, formatNumber, nameOf } from '../../text/format';
import { shortened } from '../../text/shortened';

/** Consecutive waves that share a node: one, or all the last. */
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
  side?: 'bottom' | 'right';
  /** Nobody in it falls back: they are only weakened. */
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

export type Unplaced = Omit<Piece, 'x' | 'y'>;

/** The width of a text in the picture's font. */
export type Ruler = (text: string) => number;

export const CARD_HEIGHT = 32;
const CARD_PADDING = 6;
const PARTNER_SIZE = 15;

/** Empty where not even a letter fits. */
export function fitted(text: string, width: number, ruler: Ruler): string {
  // No letter is narrower than a pixel.
  for (let length = Math.min(Math.max(text.length, 2), Math.floor(width)); length >= 2; length--) {
    const short = shortened(text, length);
    if (ruler(short) <= width) return short;
  }
  return '';
}

export function cardOf(domino: Domino, width: number, ruler: Ruler): Unplaced {
  const { id, wave, fallsBack } = domino;
  const name = nameOf(domino);
  const slipping = fallsBack ? '' : ', and is weakened but stays a follower';
  return {
    key: cardKey(domino),
    kind: 'card',
    width,
    height: CARD_HEIGHT,
    label: `${fitted(name, width - 2 * CARD_PADDING, ruler)}\n${supportOf(domino)}`,
    slips: !fallsBack,
    wave,
    button: {
      action: { kind: 'follower', id },
      description: `${name} has ${supportOf(domino)}${slipping}`,
    },
  };
}

function sumOf(waves: readonly Wave[], { from, to }: WaveSpan): Wave {
  const total = (figure: keyof Wave): number =>
    sumBy(waves.slice(from - 1, to), (wave) => wave[figure]);
  return { followers: total('followers'), slipping: total('slipping') };
}

function titleOf({ from, to }: WaveSpan): string {
  return from === to
    ? `Wave ${formatNumber(from)}`
    : `Waves ${formatNumber(from)} to ${formatNumber(to)}`;
}

export function describeSpan(waves: readonly Wave[], span: WaveSpan): string {
  const { followers, slipping } = sumOf(waves, span);
  const weakened = slipping > 0 ? `, and ${formatNumber(slipping)} more weakened` : '';
  return `${titleOf(span)}: ${countOf(followers, 'follower')}${weakened}`;
}

export function waveOf(waves: readonly Wave[], span: WaveSpan, width: number): Unplaced {
  const { followers, slipping } = sumOf(waves, span);
  const count =
    followers > 0 ? countOf(followers, 'follower') : `${formatNumber(slipping)} weakened`;
  return {
    key: waveKey(span),
    kind: 'wave',
    width,
    height: CARD_HEIGHT,
    label: `${count}\n${titleOf(span)}`,
    slips: followers === 0,
    wave: span.from,
    button: { action: { kind: 'waves', span }, description: describeSpan(waves, span) },
  };
}

/** One star for one partner or several, named for the first. */
export function partnerOf(
  partners: readonly JoiningPartner[],
  room: number,
  ruler: Ruler,
): Unplaced {
  const [first] = partners;
  const others = partners.length > 1 ? ` +${partners.length - 1}` : '';
  const name = fitted(nameOf(first), room - ruler(others), ruler);
  const described = partners.map(
    (partner) =>
      `Partner ${nameOf(partner)}: ${countOf(partner.shared, 'follower needs', 'followers need')} both, from wave ${formatNumber(partner.joinsAt.wave)}`,
  );
  return {
    key: `partner:${first.id}`,
    kind: 'partner',
    width: PARTNER_SIZE,
    height: PARTNER_SIZE,
    label: name === '' ? '' : name + others,
    side: 'bottom',
    button: { action: { kind: 'anchor', id: first.id }, description: described.join('\n') },
  };
}

/** Its place is where the text begins. */
export function headingOf(key: string, label: string): Unplaced {
  return { key, kind: 'heading', width: 1, height: 1, label, side: 'right' };
}
