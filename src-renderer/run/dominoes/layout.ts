/**
 * Lays out a row of dominoes to a given width: the anchor, the first wave by name, and then the later
 * waves, which wind back and forth down the picture. An opened wave gets a sheet of names under its line.
 */
import { clamp } from 'es-toolkit';
import type { Domino, Dominoes, Page } from '../../../src-shared/api';
import { formatNumber, nameOf } from '../../text/format';
import {
  ANCHOR_KEY,
  CARD_HEIGHT,
  cardKey,
  cardOf,
  contains,
  describeSpan,
  fitted,
  headingOf,
  partnerOf,
  sumOf,
  waveKey,
  waveOf,
  type Link,
  type Piece,
  type Row,
  type Ruler,
  type Unplaced,
  type WaveSpan,
} from './pieces';
import { arrangeStars } from './stars';

const HEADING = 18;
const ANCHOR = { size: 30, height: 54 };
const ANCHOR_COLUMN = { least: 68, most: 150 };
const GAP = 4;
/** Between the columns, where the links fan out and in. */
const GUTTER = 16;
const CARD_WIDTH = { least: 108, most: 190 };
const MOST_FIRST_CARDS = 5;
const MORE_HEIGHT = 18;
const PARTNER_HEIGHT = 36;
const MOST_FIRST_PARTNERS = 2;
/** Of a wave's place in its line. */
const CELL = 38;
const STAR_TIER = 18;
const MOST_WAVE_NODES = 120;

export interface Scene {
  dominoes: Dominoes;
  opened: { span: WaveSpan; members: Page<Domino> } | null;
  /** It is named even if the first wave is too long to name whole. */
  firstLink: Domino | undefined;
}

/** The waves after the first. */
export function laterSpans(waveCount: number): WaveSpan[] {
  const each = Math.max(1, Math.ceil((waveCount - 1) / MOST_WAVE_NODES));
  return Array.from({ length: Math.ceil(Math.max(0, waveCount - 1) / each) }, (_, index) => ({
    from: 2 + index * each,
    to: Math.min(waveCount, 1 + (index + 1) * each),
  }));
}

export function layOutRow(scene: Scene, width: number, ruler: Ruler): Row {
  return new Layout(scene, width, ruler).row();
}

class Layout {
  private readonly pieces: Piece[] = [];
  private readonly links: Link[] = [];
  private readonly anchorColumn: number;
  private readonly cardWidth: number;
  private readonly largestWave: number;

  constructor(
    private readonly scene: Scene,
    private readonly width: number,
    private readonly ruler: Ruler,
  ) {
    this.anchorColumn = clamp(0.19 * width, ANCHOR_COLUMN.least, ANCHOR_COLUMN.most);
    this.cardWidth = clamp(0.3 * width, CARD_WIDTH.least, CARD_WIDTH.most);
    const { waves } = scene.dominoes;
    this.largestWave = Math.max(
      ...laterSpans(waves.length).map((span) => sumOf(waves, span).followers),
    );
  }

  row(): Row {
    const first = this.placeFirstWave();
    const bandEnd = this.bottom();
    this.placeLaterWaves(first, bandEnd);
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

  /** With the anchor, and the partners who join there. Returns the pieces that lead on. */
  private placeFirstWave(): Piece[] {
    const { scene, ruler, cardWidth } = this;
    const { anchor, waves, first, partners } = scene.dominoes;
    const label = fitted(nameOf(anchor), this.anchorColumn, ruler);
    const size = { width: ANCHOR.size, height: ANCHOR.size };
    const top = HEADING + CARD_HEIGHT / 2;
    this.place(
      { key: ANCHOR_KEY, kind: 'anchor', label, side: 'bottom', ...size },
      this.anchorColumn / 2,
      top,
    );
    if (waves.length === 0) return [];

    const left = this.anchorColumn + GUTTER;
    this.place(headingOf('at-once', 'Falls at once'), left, HEADING / 2);
    const named = first.slice(0, MOST_FIRST_CARDS);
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
    const placed = column.map((piece, index) => {
      this.links.push({ source: ANCHOR_KEY, target: piece.key, kind: 'fan' });
      return this.place(
        piece,
        left + cardWidth / 2,
        HEADING + index * (CARD_HEIGHT + GAP) + piece.height / 2,
      );
    });

    const joining = partners.filter(({ joinsAt }) => joinsAt.wave === 1);
    const stars = joining.slice(0, MOST_FIRST_PARTNERS - 1).map((partner) => [partner]);
    if (joining.length > stars.length) stars.push(joining.slice(stars.length));
    stars.forEach((some, index) => {
      const star = { ...partnerOf(some, this.anchorColumn, ruler), side: 'bottom' } as const;
      this.place(star, this.anchorColumn / 2, top + ANCHOR.height + index * PARTNER_HEIGHT);
      const target =
        placed.find(({ key }) => key === cardKey(some[0].joinsAt)) ?? placed[placed.length - 1];
      this.links.push({ source: star.key, target: target.key, kind: 'joining', sideways: true });
    });
    return placed;
  }

  private placeLaterWaves(firstWave: Piece[], bandEnd: number): void {
    const { dominoes, opened } = this.scene;
    const spans = laterSpans(dominoes.waves.length);
    const columns = Math.max(1, Math.floor(this.width / CELL));
    const pitch = this.width / columns;
    const bandWidth = this.anchorColumn + this.cardWidth + 1.5 * GUTTER;
    const besideBand = Math.min(columns - 1, Math.ceil(bandWidth / pitch));
    if (spans.length > 0) this.placeHeading(spans[0], besideBand * pitch);

    let isSheetDue = opened?.span.from === 1;
    let [next, column, step, top] = [0, besideBand, 1, HEADING - 3];
    while (next < spans.length) {
      const leftmost = top >= bandEnd ? 0 : besideBand;
      const line = spans
        .slice(next, next + (step > 0 ? columns - column : column - leftmost + 1))
        .map((span, index) => ({ span, x: (column + step * index + 0.5) * pitch }));
      const before = next === 0 ? firstWave.map(({ key }) => key) : [waveKey(spans[next - 1])];
      top = this.placeLine(line, before, top, leftmost * pitch);
      isSheetDue ||= line.some(({ span }) => span.from === opened?.span.from);
      [next, column, step] = [next + line.length, column + step * (line.length - 1), -step];
      // The link to the next line can pass a sheet only along the picture's edge.
      const isAtEdge = column === 0 || column === columns - 1;
      if (isSheetDue && top >= bandEnd && isAtEdge && next < spans.length) {
        top = this.placeSheet(top, column === 0 ? pitch : 0, this.width - pitch);
        isSheetDue = false;
      }
    }
    if (isSheetDue) this.placeSheet(this.bottom() + GAP, 0, this.width);
  }

  private placeHeading({ from, to }: WaveSpan, left: number): void {
    const text =
      from < to ? `Then, ${formatNumber(to - from + 1)} waves a circle` : 'Then, wave by wave';
    this.place(
      headingOf('later', text),
      Math.min(left, this.width - this.ruler(text) - GAP),
      HEADING / 2,
    );
  }

  /** One line of waves, with the partners who join there above it. Returns where it ends. */
  private placeLine(
    line: { span: WaveSpan; x: number }[],
    before: string[],
    top: number,
    left: number,
  ): number {
    const { waves, partners } = this.scene.dominoes;
    const isFirst = line[0].span.from === 2;
    const joinings = line
      .map(({ span, x }) => ({
        x,
        target: waveKey(span),
        partners: partners.filter(({ joinsAt }) => contains(span, joinsAt.wave)),
      }))
      .filter((joining) => joining.partners.length > 0);
    const room = { left, right: this.width, link: isFirst ? null : line[0].x };
    const stars = arrangeStars(joinings, room, this.ruler);
    const starsEnd = top + STAR_TIER * Math.max(0, ...stars.map(({ tier }) => tier + 1));
    for (const { star, x, tier, target } of stars) {
      this.place(star, x, starsEnd - (tier + 0.6) * STAR_TIER);
      this.links.push({ source: star.key, target, kind: 'joining' });
    }
    line.forEach(({ span, x }, index) => {
      const { key } = this.place(
        waveOf(waves, span, this.largestWave, this.ruler),
        x,
        starsEnd + CELL / 2,
      );
      const sources = index === 0 ? before : [waveKey(line[index - 1].span)];
      const kind = isFirst && index === 0 ? 'fan' : 'step';
      for (const source of sources) this.links.push({ source, target: key, kind });
    });
    return starsEnd + CELL;
  }

  /** Returns where it ends. */
  private placeSheet(top: number, left: number, width: number): number {
    const { opened, dominoes } = this.scene;
    if (!opened) return top;
    const elsewhere = new Set(this.pieces.map(({ key }) => key));
    const members = opened.members.rows.filter((member) => !elsewhere.has(cardKey(member)));
    const unnamed = opened.members.total - opened.members.rows.length;
    const columns = Math.max(1, Math.floor((width - GAP) / (this.cardWidth + GAP)));
    const cardWidth = (width - GAP) / columns - GAP;
    const cardsEnd = HEADING + Math.ceil(members.length / columns) * (CARD_HEIGHT + GAP);
    const height = cardsEnd + (unnamed > 0 ? HEADING : 0);
    this.place(
      { key: 'sheet', kind: 'sheet', width, height, label: '' },
      left + width / 2,
      top + height / 2,
    );
    this.place(
      headingOf('opened', describeSpan(dominoes.waves, opened.span)),
      left + GAP,
      top + HEADING / 2,
    );
    members.forEach((member, index) => {
      const x = left + GAP + (index % columns) * (cardWidth + GAP) + cardWidth / 2;
      const y = top + HEADING + Math.floor(index / columns) * (CARD_HEIGHT + GAP) + CARD_HEIGHT / 2;
      this.place(cardOf(member, cardWidth, this.ruler), x, y);
    });
    if (unnamed > 0) {
      const rest = headingOf('rest', `and ${formatNumber(unnamed)} more, whom the table lists`);
      this.place(rest, left + GAP, top + cardsEnd + HEADING / 2 - GAP / 2);
    }
    return top + height + GAP;
  }
}
