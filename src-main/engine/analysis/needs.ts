/**
 * The anchors that each follower needs. Most need the same as many others, and a thousand followers may each
 * need a thousand anchors. So the sets are kept once, in a tree: each is an earlier set and one more anchor.
 */
import type { Vertex } from '../../../src-shared/graph';

/** A set of anchors, by its number. */
type Need = number;
const NOBODY: Need = 0;

export class Needs {
  private readonly needOf: Int32Array;
  /** By need: the set that it grew from, and the anchor that was added. */
  private readonly earlier: Need[] = [NOBODY];
  private readonly last: Vertex[] = [-1];
  /** By need: the latest set that has grown from it. */
  private readonly grown: Need[] = [NOBODY];
  private readonly listed = new Map<Need, Vertex[]>();

  constructor(vertexCount: number) {
    this.needOf = new Int32Array(vertexCount);
  }

  /** Once for each anchor, in the order of the list. */
  add(anchor: Vertex, followers: readonly Vertex[]): void {
    const { needOf, earlier, last, grown } = this;
    for (const follower of followers) {
      const need = needOf[follower];
      if (last[grown[need]] !== anchor) {
        grown[need] = earlier.push(need) - 1;
        last.push(anchor);
        grown.push(NOBODY);
      }
      needOf[follower] = grown[need];
    }
  }

  /** In the order of the list. Followers who need the same anchors get the same array. */
  anchorsOf(follower: Vertex): readonly Vertex[] {
    const own = this.needOf[follower];
    const known = this.listed.get(own);
    if (known) return known;
    const anchors: Vertex[] = [];
    for (let need = own; need !== NOBODY; need = this.earlier[need]) anchors.push(this.last[need]);
    this.listed.set(own, anchors.reverse());
    return anchors;
  }
}
