/** Lays out who would fall as a tree: a column for each wave, and each card beside the one who topples it. */
import { clamp, sumBy } from 'es-toolkit';
import type { Faller, MemberProfile } from '../../src-shared/api';
import { formatNumber, nameOf } from '../text/format';

export interface Card {
  /** Null for the card that stands for all who have none. */
  member: string | null;
  name: string;
  /** How many more fall after them, of those who have no card. */
  hidden: number;
  /** The place of its toppler's card; -1 for the one who leaves. */
  parent: number;
  wave: number;
  x: number;
  y: number;
}

export interface Tree {
  /** The one who leaves comes first. */
  cards: Card[];
  cardWidth: number;
  height: number;
}

const ROW_HEIGHT = 28;
const HEADING_HEIGHT = 24;
const MOST_CARDS = 30;
const MOST_ROWS = 12;
const COLUMN = { least: 150, most: 230, gap: 26 };

export function layOutFallers(profile: MemberProfile, width: number): Tree {
  const columns = clamp(Math.floor(width / COLUMN.least), 2, profile.waves.length + 1);
  const columnWidth = Math.min(COLUMN.most, width / columns);
  const cardWidth = columnWidth - COLUMN.gap;
  const drawn = fewOf(profile, columns - 1);
  const cards: Card[] = [];
  let rows = 0;

  function add(card: Omit<Card, 'x' | 'y'>): number {
    const y = HEADING_HEIGHT + ROW_HEIGHT * (rows + 0.5);
    return cards.push({ ...card, x: 2 + card.wave * columnWidth + cardWidth / 2, y }) - 1;
  }

  function place(member: Pick<Faller, 'id' | 'label' | 'wave' | 'topples'>, parent: number): void {
    const { id, wave, topples } = member;
    const children = drawn.filter(({ toppledBy }) => toppledBy === id);
    const hidden = topples - sumBy(children, (child) => 1 + child.topples);
    const own = add({
      member: id,
      name: nameOf(member),
      hidden: wave === 0 ? 0 : hidden,
      parent,
      wave,
    });
    for (const child of children) place(child, own);
    if (children.length === 0) rows++;
    if (wave > 0 || hidden === 0) return;
    add({
      member: null,
      name: `and ${formatNumber(hidden)} more`,
      hidden: 0,
      parent: own,
      wave: 1,
    });
    rows++;
  }

  place({ ...profile, wave: 0, topples: profile.fallers.total }, -1);
  return { cards, cardWidth, height: HEADING_HEIGHT + ROW_HEIGHT * rows };
}

/** Those who topple most, as far as there is room. A card's first child shares its row. */
function fewOf({ id: leaver, fallers }: MemberProfile, waves: number): Faller[] {
  const drawn: Faller[] = [];
  let rows = 1;
  for (const faller of fallers.rows) {
    const { wave, toppledBy } = faller;
    const hasToppler = toppledBy === leaver || drawn.some(({ id }) => id === toppledBy);
    const takesRow = drawn.some((other) => other.toppledBy === toppledBy);
    if (wave > waves || !hasToppler || (takesRow && rows === MOST_ROWS)) continue;
    rows += Number(takesRow);
    if (drawn.push(faller) === MOST_CARDS) break;
  }
  return drawn;
}
