/**
 * Lays out a row of dominoes to a given width, in three columns: the anchor with its partners, those who
 * fall first by name, and how many follow. Waves that are opened get a sheet of names below.
 */
import { clamp, range } from 'es-toolkit';
import type { Domino, Dominoes, Page } from '../../../src-shared/api';
import { formatNumber, nameOf } from '../../text/format';
import {
  ANCHOR_KEY,
  CARD_HEIGHT,
  cardKey,
  cardOf,
  describeSpan,
  fitted,
  headingOf,
  partnerOf,
  waveKey,
  waveOf,
  type Link,
  type Piece,
  type Row,
  type Ruler,
  type Unplaced,
  type WaveSpan,
} from './pieces';

const HEADING = 18;
const ANCHOR = { size: 30, height: 54 };
const ANCHOR_COLUMN = { least: 68, most: 150 };
const GAP = 4;
/** Between the columns, where the links fan out and in, and between the later waves. */
const GUTTER = 16;
const WIDEST_CARD = 190;
const MORE_HEIGHT = 18;
const PARTNER_HEIGHT = 36;
/** In each column. The last stands for all the rest. */
const MOST = { partners: 4, cards: 5, spans: 3 };

export interface Scene {
  dominoes: Dominoes;
  opened: { span: WaveSpan; members: Page<Domino> } | null;
  /** It is named even if the first wave is too long to name whole. */
  firstLink: Domino | undefined;
}

/** The waves after the first. */
export function laterSpans(waveCount: number): WaveSpan[] {
  const last = Math.min(waveCount, 1 + MOST.spans);
  return range(2, last + 1).map((from) => ({ from, to: from === last ? waveCount : from }));
}

export function layOutRow(scene: Scene, width: number, ruler: Ruler): Row {
  return new Layout(scene, width, ruler).row();
}

class Layout {
  private readonly pieces: Piece[] = [];
  private readonly links: Link[] = [];
  private readonly anchorColumn: number;
  private readonly cardWidth: number;

  constructor(
    private readonly scene: Scene,
    private readonly width: number,
    private readonly ruler: Ruler,
  ) {
    this.anchorColumn = clamp(0.22 * width, ANCHOR_COLUMN.least, ANCHOR_COLUMN.most);
    this.cardWidth = Math.min(WIDEST_CARD, (width - this.anchorColumn - GAP) / 2 - GUTTER);
  }

  row(): Row {
    const { anchor, waves } = this.scene.dominoes;
    const label = fitted(nameOf(anchor), this.anchorColumn, this.ruler);
    const size = { width: ANCHOR.size, height: ANCHOR.size };
    this.place(
      { key: ANCHOR_KEY, kind: 'anchor', label, side: 'bottom', ...size },
      this.anchorColumn / 2,
      HEADING + CARD_HEIGHT / 2,
    );
    if (waves.length > 0) {
      const first = this.placeFirstWave();
      this.placeLaterWaves(first);
      this.placePartners(first);
      this.placeSheet(this.bottom() + GAP);
    }
    return { pieces: this.pieces, links: this.links, height: this.bottom() + GAP };
  }

  private bottom(): number {
    const endOf = ({ y, height, side }: Piece): number =>
      y + height / 2 + (side === 'bottom' ? HEADING : 0);
    return Math.max(...this.pieces.map(endOf));
  }

  private place(piece: Unplaced, x: number, y: number): Piece {
    return this.pieces[this.pieces.push({ ...piece, x, y }) - 1];
  }

  private placeFirstWave(): Piece[] {
    const { scene, ruler, cardWidth } = this;
    const { waves, first } = scene.dominoes;
    const left = this.anchorColumn + GUTTER;
    this.place(headingOf('first', 'Who falls first'), left, HEADING / 2);
    const named = first.slice(0, MOST.cards);
    const { firstLink } = scene;
    if (firstLink && !named.some(({ id }) => id === firstLink.id)) named.splice(-1, 1, firstLink);
    const column = named.map((domino) => cardOf(domino, cardWidth, ruler));
    const unnamed = waves[0].followers + waves[0].slipping - named.length;
    if (unnamed > 0) {
      const span = { from: 1, to: 1 };
      const button = {
        action: { kind: 'waves', span },
        description: describeSpan(waves, span),
      } as const;
      const more = { kind: 'more', width: cardWidth, height: MORE_HEIGHT, button } as const;
      column.push({ ...more, key: waveKey(span), label: `and ${formatNumber(unnamed)} more` });
    }
    return column.map((piece, index) => {
      this.links.push({ source: ANCHOR_KEY, target: piece.key, kind: 'fan' });
      const y = HEADING + index * (CARD_HEIGHT + GAP) + piece.height / 2;
      return this.place(piece, left + cardWidth / 2, y);
    });
  }

  private placeLaterWaves(firstWave: Piece[]): void {
    const { cardWidth } = this;
    const { waves } = this.scene.dominoes;
    const spans = laterSpans(waves.length);
    const left = this.anchorColumn + cardWidth + 2 * GUTTER;
    if (spans.length > 0) this.place(headingOf('later', 'How many follow'), left, HEADING / 2);
    spans.forEach((span, index) => {
      const y = HEADING + index * (CARD_HEIGHT + GUTTER) + CARD_HEIGHT / 2;
      const { key: target } = this.place(waveOf(waves, span, cardWidth), left + cardWidth / 2, y);
      if (index > 0) this.links.push({ source: waveKey(spans[index - 1]), target, kind: 'step' });
      else for (const { key } of firstWave) this.links.push({ source: key, target, kind: 'fan' });
    });
  }

  /** Under the anchor. One who also holds a member of the first wave is linked to them. */
  private placePartners(firstWave: Piece[]): void {
    const { partners } = this.scene.dominoes;
    const stars = partners.slice(0, MOST.partners - 1).map((partner) => [partner]);
    if (partners.length > stars.length) stars.push(partners.slice(stars.length));
    stars.forEach((some, index) => {
      const star = partnerOf(some, this.anchorColumn, this.ruler);
      const y = HEADING + CARD_HEIGHT / 2 + ANCHOR.height + index * PARTNER_HEIGHT;
      this.place(star, this.anchorColumn / 2, y);
      const held = firstWave.find(({ key }) => key === cardKey(some[0].joinsAt));
      if (held) this.links.push({ source: star.key, target: held.key, kind: 'joining' });
    });
  }

  private placeSheet(top: number): void {
    const { width } = this;
    const { opened, dominoes } = this.scene;
    if (!opened) return;
    const elsewhere = new Set(this.pieces.map(({ key }) => key));
    const members = opened.members.rows.filter((member) => !elsewhere.has(cardKey(member)));
    const unnamed = opened.members.total - opened.members.rows.length;
    const columns = Math.max(1, Math.floor((width - GAP) / (this.cardWidth + GAP)));
    const cardWidth = (width - GAP) / columns - GAP;
    const cardsEnd = HEADING + Math.ceil(members.length / columns) * (CARD_HEIGHT + GAP);
    const height = cardsEnd + (unnamed > 0 ? HEADING : 0);
    this.place(
      { key: 'sheet', kind: 'sheet', width, height, label: '' },
      width / 2,
      top + height / 2,
    );
    const heading = fitted(describeSpan(dominoes.waves, opened.span), width - 3 * GAP, this.ruler);
    this.place(headingOf('opened', heading), GAP, top + HEADING / 2);
    members.forEach((member, index) => {
      const x = GAP + (index % columns) * (cardWidth + GAP) + cardWidth / 2;
      const y = top + HEADING + Math.floor(index / columns) * (CARD_HEIGHT + GAP) + CARD_HEIGHT / 2;
      this.place(cardOf(member, cardWidth, this.ruler), x, y);
    });
    if (unnamed > 0) {
      const rest = headingOf('rest', `and ${formatNumber(unnamed)} more, whom the table lists`);
      this.place(rest, GAP, top + cardsEnd + HEADING / 2 - GAP / 2);
    }
  }
}
