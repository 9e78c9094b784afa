export const SIDES = ['right', 'left', 'top', 'bottom'] as const;
export type Side = (typeof SIDES)[number];

/** A node on screen, in pixels. */
export interface Spot {
  x: number;
  y: number;
  radius: number;
  labelWidth: number;
  /** Its label is shown even where it covers other nodes. */
  essential: boolean;
  /** The selected one, which is named even if it is hemmed in. */
  chosen?: boolean;
  /** Faded into the background: it gets no label, and may lie under one. */
  faded: boolean;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const LABEL_GAP = 3;
const LABEL_HEIGHT = 15;

export function labelBox({ x, y, radius, labelWidth }: Spot, side: Side): Box {
  const reach = radius + LABEL_GAP;
  const [left, top] = {
    right: [x + reach, y - LABEL_HEIGHT / 2],
    left: [x - reach - labelWidth, y - LABEL_HEIGHT / 2],
    top: [x - labelWidth / 2, y - reach - LABEL_HEIGHT],
    bottom: [x - labelWidth / 2, y + reach],
  }[side];
  return { left, top, right: left + labelWidth, bottom: top + LABEL_HEIGHT };
}

function nodeBox({ x, y, radius }: Spot): Box {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

function within(inner: Box, outer: Box): boolean {
  const { left, top, right, bottom } = inner;
  return left >= outer.left && right <= outer.right && top >= outer.top && bottom <= outer.bottom;
}

/**
 * The side on which each spot's label goes, or null where there is no room. Earlier spots choose
 * first, and no two labels overlap, so zooming in brings out more of them and all stay readable.
 */
export function placeLabels(spots: readonly Spot[], view: Box): (Side | null)[] {
  const solid = spots.filter((spot) => !spot.faded && overlap(nodeBox(spot), view));
  const nodes = solid.map(nodeBox);
  const taken = solid.filter(({ essential }) => essential).map(nodeBox);

  return spots.map((spot) => {
    if (spot.faded) return null;
    const free = SIDES.map((side) => ({ side, box: labelBox(spot, side) }))
      .filter(({ box }) => within(box, view))
      .filter(({ box }) => spot.chosen || !taken.some((other) => overlap(box, other)))
      .map((place) => ({
        ...place,
        covers: nodes.filter((node) => overlap(place.box, node)).length,
      }));
    const best = free.sort((a, b) => a.covers - b.covers).at(0);
    if (best === undefined || (best.covers > 0 && !spot.essential)) return null;
    taken.push(best.box);
    return best.side;
  });
}
