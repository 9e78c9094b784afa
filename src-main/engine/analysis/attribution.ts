/**
 * Which anchors of a list each follower owes its rise to. A follower depends on an anchor when
 * dropping that anchor alone returns it to its original coreness, or puts it out of the campaign's
 * core. It may depend on several, and then counts for each; it may depend on none, when others would
 * stand in for any one of them. Corenesses here are the true ones, under a core too.
 */
import { neighborsOf, type Vertex } from '../../../src-shared/graph';
import { barsOf, followersAt, maySlip, needOf } from '../cores/counting';
import { Dropouts } from '../cores/dropouts';
import { ANCHORED, peel } from '../cores/peel';
import type { Problem } from '../problem/problem';
import { toUnits, type Units } from '../problem/units';
import { fallersWithout } from './falls';
import { Needs } from './needs';

export class Attribution {
  /** All followers of the list, ascending. */
  readonly followers: Int32Array;
  readonly gain: number;
  /** Stands at the whole list between calls: whoever drops an anchor rewinds. */
  readonly dropouts: Dropouts;
  private readonly values: Units;
  private readonly bars: Int32Array;
  private needs?: Needs;

  constructor(
    readonly problem: Problem,
    readonly anchors: readonly Vertex[],
    /** `ANCHORED` for the anchors. */
    readonly corenessAfter: Int32Array = peel(problem.graph, anchors).coreness,
  ) {
    const { graph, coreness, campaign } = problem;
    this.values = toUnits(campaign.values, graph.vertexCount);
    this.bars = barsOf({ coreness, core: campaign.core });
    this.dropouts = new Dropouts(graph, coreness, corenessAfter);
    const followers = followersAt(this.bars, corenessAfter);
    this.followers = Int32Array.from(followers);
    this.gain = this.gainFrom([...anchors, ...followers]);
  }

  /** Of the first anchors alone. On a large graph this is far quicker than another peel. */
  prefix(size: number): Attribution {
    const { problem, anchors, dropouts } = this;
    const corenessAfter = this.without(anchors.slice(size), () => dropouts.coreness.slice());
    return new Attribution(problem, anchors.slice(0, size), corenessAfter);
  }

  /** In the scenario where this anchor leaves unless it is one, and all else is as today. */
  ifLeaves(anchor: Vertex): Attribution {
    const { problem, anchors, corenessAfter } = this;
    const coreness = problem.coreness.slice();
    for (const { vertex } of fallersWithout(problem.graph, coreness, anchor)) coreness[vertex]--;
    const leavers = new Uint8Array(coreness.length);
    [leavers[anchor], coreness[anchor]] = [1, 0];
    const graph = { ...problem.graph, leavers };
    return new Attribution({ ...problem, graph, coreness }, anchors, corenessAfter);
  }

  /** Looks at `dropouts` while some anchors are dropped, and puts them back. */
  without<Seen>(anchors: readonly Vertex[], look: (fallen: Vertex[]) => Seen): Seen {
    const mark = this.dropouts.mark();
    const seen = look(this.dropouts.drop(anchors));
    this.dropouts.rewind(mark);
    return seen;
  }

  isAnchor(vertex: Vertex): boolean {
    return this.corenessAfter[vertex] === ANCHORED;
  }

  /** Whether it adds to the gain. Every anchor does, but for one who is in the core anyway. */
  counts(vertex: Vertex): boolean {
    return this.dropouts.coreness[vertex] > this.bars[vertex];
  }

  isFollower(vertex: Vertex): boolean {
    return this.counts(vertex) && !this.dropouts.isAnchor(vertex);
  }

  /** Who falls when one anchor is dropped: its followers, and those who only slip and stay followers. */
  fallWithout(anchor: Vertex): { followers: Vertex[]; slipping: Vertex[] } {
    const { bars, dropouts } = this;
    return this.without([anchor], ([, ...fallen]) => ({
      followers: fallen.filter((v) => dropouts.coreness[v] === bars[v]),
      slipping: maySlip(this.problem.campaign) ? fallen.filter((v) => this.counts(v)) : [],
    }));
  }

  /** The followers that depend on an anchor, ascending. */
  followersOf(anchor: Vertex): Int32Array {
    return Int32Array.from(this.fallWithout(anchor).followers).sort();
  }

  /** The anchors that a follower depends on, in the order of the list. Those who depend on the same get one array. */
  anchorsOf(follower: Vertex): readonly Vertex[] {
    return (this.needs ??= this.findNeeds()).anchorsOf(follower);
  }

  /** The anchor's own value is part of it, unless the others would lift it to a follower. */
  gainLost(anchor: Vertex): number {
    const { bars, dropouts } = this;
    const counted = this.counts(anchor);
    // Apart from the anchor each falls by 1, so one who has stopped counting is right at the bar.
    const isLost = (v: Vertex): boolean =>
      v === anchor ? counted && !this.counts(v) : dropouts.coreness[v] === bars[v];
    return this.totalValue(this.without([anchor], (fallen) => fallen.filter(isLost)));
  }

  /** How many holders a follower needs to keep its new coreness or, under a core, its place there. */
  needOf(follower: Vertex): number {
    return needOf(this.problem.campaign, this.corenessAfter[follower]);
  }

  /** The neighbors that count toward that: anchors, and those of at least that coreness. */
  holdersOf(follower: Vertex): Int32Array {
    const need = this.needOf(follower);
    return neighborsOf(this.problem.graph, follower).filter((u) => this.corenessAfter[u] >= need);
  }

  /** Anchors that are enough to lift a follower, with none to spare. Earlier ones are preferred. */
  anchorsEnoughFor(follower: Vertex): Vertex[] {
    const { dropouts } = this;
    const start = dropouts.mark();
    const needed: Vertex[] = [];
    for (const anchor of this.anchors.toReversed()) {
      const mark = dropouts.mark();
      dropouts.drop([anchor]);
      if (this.isFollower(follower)) continue;
      dropouts.rewind(mark);
      needed.push(anchor);
    }
    dropouts.rewind(start);
    return needed.reverse();
  }

  /** What those of these vertices who count add to the gain. */
  gainFrom(vertices: readonly Vertex[]): number {
    return this.totalValue(vertices.filter((v) => this.counts(v)));
  }

  /** Summed as exactly as the methods sum it. */
  totalValue(vertices: readonly Vertex[]): number {
    const { units, scale } = this.values;
    return vertices.reduce((sum, v) => sum + units[v], 0) / scale;
  }

  /** One gain less another, without the noise that 0.3 - 0.1 has in floating point. */
  difference(gain: number, otherGain: number): number {
    const { scale } = this.values;
    return Math.round((gain - otherGain) * scale) / scale;
  }

  private findNeeds(): Needs {
    const needs = new Needs(this.problem.graph.vertexCount);
    for (const anchor of this.anchors) needs.add(anchor, this.fallWithout(anchor).followers);
    return needs;
  }
}
