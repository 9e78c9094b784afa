/** Finds room above a line of waves for the stars and the names of the partners who join there. */
import { uniq } from 'es-toolkit';
import type { JoiningPartner } from '../../../src-shared/api';
import { PARTNER_SIZE, partnerOf, type Ruler, type Unplaced } from './pieces';

interface Joining {
  x: number;
  /** The key of the wave's piece. */
  target: string;
  partners: JoiningPartner[];
}

interface Room {
  left: number;
  right: number;
  /** Where the link from the line before comes down. */
  link: number | null;
}

export interface PlacedStar extends Omit<Joining, 'partners'> {
  star: Unplaced;
  /** 0 is next to the waves. */
  tier: number;
}

const LONGEST_NAME = 170;
/** A name is cut to no less than this while there is a higher tier to go to. */
const SHORTEST_NAME = 70;
const TIERS = 3;

/** A name stands on its star's roomier side. A star whose name has no room goes up a tier. */
export function arrangeStars(joinings: readonly Joining[], room: Room, ruler: Ruler): PlacedStar[] {
  const inwards = (x: number): number =>
    x + PARTNER_SIZE * Math.sign(room.left + room.right - 2 * x);
  let waiting = joinings
    .map((joining) => (joining.x === room.link ? { ...joining, x: inwards(joining.x) } : joining))
    .sort((a, b) => a.x - b.x);
  const placed: PlacedStar[] = [];
  for (let tier = 0; waiting.length > 0; tier++) {
    // A star of a higher tier sends its link down through this one.
    const uprights = [...waiting.map(({ x }) => x), room.link ?? -Infinity];
    let free = room.left;
    waiting = waiting.filter(({ x, target, partners }) => {
      const from = Math.max(
        free,
        ...uprights.filter((u) => u < x).map((u) => u + PARTNER_SIZE / 2),
      );
      const to = Math.min(
        room.right,
        ...uprights.filter((u) => u > x).map((u) => u - PARTNER_SIZE / 2),
      );
      const side = x - from > to - x ? 'left' : 'right';
      const width = Math.min(LONGEST_NAME, Math.max(x - from, to - x) - PARTNER_SIZE);
      const wanted = ruler(partnerOf(partners, SHORTEST_NAME, ruler).label);
      if (width < wanted && tier < TIERS - 1 && uprights.length > 2) return true;
      const star: Unplaced = { ...partnerOf(partners, width, ruler), side };
      placed.push({ star, x, target, tier });
      free = x + PARTNER_SIZE + (side === 'right' ? ruler(star.label) : 0);
      return false;
    });
  }
  // Tiers that nobody could use are left out.
  const used = uniq(placed.map(({ tier }) => tier));
  return placed.map((star) => ({ ...star, tier: used.indexOf(star.tier) }));
}
