/** The part of an anchor's surroundings that is drawn. It only grows, and stays connected. */
import type { Vertex } from '../../../src-shared/graph';
import type { Surroundings } from './surroundings';

/** A vertex that would bring in a longer path than this stays in its group. */
const LONGEST_PATH = 300;
/** Past either limit a picture with all its ties is a hairball. */
const MOST_TIES_PER_VERTEX = 3;
const MOST_TIES = 350;
/** In a crowded picture, how many ties show what another anchor holds. */
const TIES_OF_OTHER_ANCHOR = 4;

export type Tie = [holder: Vertex, held: Vertex];

export class Sketch {
  /** In the order of drawing, the anchor first. */
  readonly drawn: Set<Vertex>;
  /** The ties that are always shown, by their two ends. They include a spanning tree. */
  private readonly essential = new Map<string, Tie>();

  constructor(private readonly surroundings: Surroundings) {
    this.drawn = new Set([surroundings.anchor]);
  }

  /** Draws a vertex with its path to the anchor. */
  draw(vertex: Vertex): void {
    const { surroundings } = this;
    const path: Vertex[] = [];
    for (let v = vertex; !this.drawn.has(v); v = surroundings.parentOf(v)) {
      if (path.push(v) > LONGEST_PATH) return;
    }
    for (const v of path.reverse()) {
      const parent = surroundings.parentOf(v);
      this.drawn.add(v);
      keep(this.essential, surroundings.leansOnAnchor(v) ? [parent, v] : [v, parent]);
    }
  }

  /** Draws a holder of a follower that is drawn already, with the tie between them. */
  drawHolder(holder: Vertex, follower: Vertex): void {
    this.drawn.add(holder);
    keep(this.essential, [holder, follower]);
  }

  /** Every tie that holds a drawn follower if there are few; if not, only those that explain most. */
  ties(): { shown: Tie[]; hidden: number } {
    const all = new Map(this.essential);
    const few = new Map(this.essential);
    const tiesOfAnchor = new Map<Vertex, number>();
    for (const tie of this.holdingTies()) {
      keep(all, tie);
      if (this.surroundings.roleOf(tie[0]) !== 'other-anchor') continue;
      const count = (tiesOfAnchor.get(tie[0]) ?? 0) + 1;
      tiesOfAnchor.set(tie[0], count);
      if (count <= TIES_OF_OTHER_ANCHOR) keep(few, tie);
    }
    const fits = all.size <= Math.min(MOST_TIES, MOST_TIES_PER_VERTEX * this.drawn.size);
    const shown = [...(fits ? all : few).values()];
    return { shown, hidden: all.size - shown.length };
  }

  private *holdingTies(): Iterable<Tie> {
    for (const held of this.drawn) {
      if (!this.surroundings.leansOnAnchor(held)) continue;
      for (const holder of this.surroundings.attribution.holdersOf(held).sort()) {
        if (this.drawn.has(holder)) yield [holder, held];
      }
    }
  }
}

function keep(ties: Map<string, Tie>, tie: Tie): void {
  const key = `${Math.min(...tie)} ${Math.max(...tie)}`;
  if (!ties.has(key)) ties.set(key, tie);
}
