/**
 * Lays out a row of dominoes to a given width: the anchor, the first wave by name, and then the later
 * waves, which wind back and forth down the picture. An opened wave gets a sheet of names under its line.
 */
import type { Page } from '../../../src-shared/api/common';
import type { Domino, Dominoes, JoiningPartner } from '../../../src-shared/api/insights';
import { formatNumber, nameOf } from '../../text/format';
import {
  CARD_HEIGHT,
  cardOf,
  describeSpan,
  fitted,
  headingOf,
  PARTNER_SIZE,
  partnerOf,
  sumOf,
  waveOf,
  type Ruler,
  type Unplaced,
} from './makers';
import {
  ANCHOR_KEY,
  cardKey,
  contains,
  waveKey,
  type Link,
  type Piece,
  type Row,
  type WaveSpan,
} from './pieces';

const HEADING = 18;
const ANCHOR = { column: 72, size: 30, height: 52 };
const GAP = 4;
/** Between the columns, where the links fan out and in. */
const GUTTER = 16;
const CARD_WIDTH = { least: 108, most: 170 };
const MOST_FIRST_CARDS = 5;
const MORE_HEIGHT = 18;
const PARTNER_HEIGHT = 36;
const MOST_FIRST_PARTNERS = 2;
/** Of a wave's place in its line. */
const CELL = 38;
const PARTNER_ROOM = 22;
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
  private readonly cardWidth: number;

  constructor(
    private readonly scene: Scene,
    private readonly width: number,
    private readonly ruler: Ruler,
  ) {
    this.cardWidth = Math.min(CARD_WIDTH.most, Math.max(CARD_WIDTH.least, 0.28 * width));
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
    const label = fitted(nameOf(anchor), ANCHOR.column, ruler);
    const size = { width: ANCHOR.size, height: ANCHOR.size };
    const top = HEADING + CARD_HEIGHT / 2;
    this.place(
      { key: ANCHOR_KEY, kind: 'anchor', label, side: 'bottom', ...size },
      ANCHOR.column / 2,
      top,
    );
    if (waves.length === 0) return [];

    const left = ANCHOR.column + GUTTER;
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
      const star = { ...partnerOf(some, ANCHOR.column, ruler), side: 'bottom' } as const;
      this.place(star, ANCHOR.column / 2, top + ANCHOR.height + index * PARTNER_HEIGHT);
      const target =
        placed.find(({ key }) => key === cardKey(some[0].joinsAt)) ?? placed[placed.length - 1];
      this.links.push({ source: star.key, target: target.key, kind: 'joining' });
    });
    return placed;
  }

  private placeLaterWaves(firstWave: Piece[], bandEnd: number): void {
    const { dominoes, opened } = this.scene;
    const spans = laterSpans(dominoes.waves.length);
    const columns = Math.max(1, Math.floor(this.width / CELL));
    const pitch = this.width / columns;
    const besideBand = Math.min(
      columns - 1,
      Math.ceil((ANCHOR.column + this.cardWidth + 1.5 * GUTTER) / pitch),
    );
    const largest = Math.max(...spans.map((span) => sumOf(dominoes.waves, span).followers));
    if (spans.length > 0) {
      const each = spans[0].to - spans[0].from + 1;
      const heading =
        each > 1 ? `Then, ${formatNumber(each)} waves a circle` : 'Then, wave by wave';
      const left = Math.min(besideBand * pitch, this.width - this.ruler(heading) - GAP);
      this.place(headingOf('later', heading), left, HEADING / 2);
    }

    let isSheetDue = opened?.span.from === 1;
    let before = firstWave;
    for (
      let next = 0, column = besideBand, step = 1, top = HEADING - 3;
      next < spans.length;
      step = -step
    ) {
      const leftmost = top >= bandEnd ? 0 : besideBand;
      const line = spans.slice(next, next + (step > 0 ? columns - column : column - leftmost + 1));
      const xs = line.map((_, index) => (column + step * index + 0.5) * pitch);
      const joining = line.map((span) =>
        dominoes.partners.filter(({ joinsAt }) => contains(span, joinsAt.wave)),
      );
      if (joining.some(({ length }) => length > 0)) top += PARTNER_ROOM;
      for (const [index, span] of line.entries()) {
        const wave = waveOf(dominoes.waves, span, largest, this.ruler);
        const kind = before === firstWave ? 'fan' : 'step';
        for (const { key } of before) this.links.push({ source: key, target: wave.key, kind });
        before = [this.place(wave, xs[index], top + CELL / 2)];
        isSheetDue ||= opened?.span.from === span.from;
      }
      // The link down from the line before takes the space above this one's first wave.
      const taken = next > 0 ? [xs[0]] : [];
      this.placePartners(line, xs, joining, { top, left: leftmost * pitch, taken });
      next += line.length;
      column += step * (line.length - 1);
      top += CELL;
      // The link to the next line passes a sheet only along the picture's edge.
      if (
        isSheetDue &&
        top >= bandEnd &&
        (column === 0 || column === columns - 1) &&
        next < spans.length
      ) {
        top = this.placeSheet(top, column === 0 ? pitch : 0, this.width - pitch);
        isSheetDue = false;
      }
    }
    if (isSheetDue) this.placeSheet(this.bottom() + GAP, 0, this.width);
  }

  /** Above the waves at which they join. Each is named on the side that has more room. */
  private placePartners(
    line: WaveSpan[],
    xs: number[],
    joining: JoiningPartner[][],
    { top, left, taken }: { top: number; left: number; taken: number[] },
  ): void {
    const stars = xs
      .map((x, index) => ({ x, partners: joining[index], target: waveKey(line[index]) }))
      .filter(({ partners }) => partners.length > 0)
      .map((star) => ({
        ...star,
        x: taken.includes(star.x)
          ? star.x + Math.sign(this.width / 2 - star.x) * PARTNER_SIZE
          : star.x,
      }))
      .sort((a, b) => a.x - b.x);
    let free = left;
    stars.forEach(({ x, partners, target }, index) => {
      const nextX = Math.min(
        this.width + PARTNER_SIZE / 2,
        stars[index + 1]?.x ?? Infinity,
        ...taken.filter((other) => other > x),
      );
      const from = Math.max(free, ...taken.filter((other) => other < x));
      const rooms = { left: x - from - PARTNER_SIZE, right: nextX - x - 1.5 * PARTNER_SIZE };
      const side = rooms.left > rooms.right ? 'left' : 'right';
      const star = partnerOf(partners, Math.min(CARD_WIDTH.most, rooms[side]), this.ruler);
      this.place({ ...star, side }, x, top - PARTNER_ROOM / 2);
      this.links.push({ source: star.key, target, kind: 'joining' });
      free = x + PARTNER_SIZE + (side === 'right' ? this.ruler(star.label) : 0);
    });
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
