/**
 * Simulated annealing in which anchors have a price instead of a fixed number. A move is judged by
 * gain less price, so whole groups come and go without a matching change elsewhere. The price follows
 * the spending, and a spring pulls the spending towards the budget.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import type { Group } from './group';
import { NOBODY, type Neighbors } from './neighbors';
import type { Walk } from './walk';

/** The share of steps that each move gets, in running totals. Grafts have the rest. */
const UP_TO = { add: 0.17, drop: 0.25, swap: 0.5, chain: 0.63, dropGroup: 0.68, push: 0.8 };

/** A removal is given up once it loses this many times the anchor's price. */
const MOST_LOSS = { swap: 2.5, dropGroup: 4 };
/** Some pairs gain much though each is worthless alone, so chains also start from anywhere. */
const CHAIN = { length: 3, mostDeficit: 2.2, fromAnywhere: 0.3 };
/** At each tuning the price moves by this share for each anchor too many, up to three. */
const PRICE_STEP = 0.0005;

export class Annealer {
  /** The spending that the spring pulls towards. */
  private aim = 0;
  private stiffness = 0;
  private temperature = 0;
  /** The score that the move in hand must reach. */
  private threshold = 0;
  private readonly concerned = new Set<Vertex>();

  constructor(
    private readonly walk: Walk,
    private readonly neighbors: Neighbors,
    private readonly random: Random,
    /** What a unit of cost has to gain. */
    public price: number,
    private readonly grafts: readonly Group[],
  ) {}

  /** `heat` is the temperature as a share of the price of a typical anchor. */
  tune(heat: number, tension: number): void {
    const { arena, best, cost } = this.walk;
    const size = best.anchors.length + arena.keep.length;
    const typicalCost = Math.max(1, best.cost / Math.max(1, size));
    // With a target, the aim is one anchor less than the best set needs.
    this.aim = Math.max(
      typicalCost,
      arena.target === Infinity ? arena.budget : best.cost - typicalCost,
    );
    this.price *= 1 + PRICE_STEP * Math.max(-3, Math.min(3, (cost - this.aim) / typicalCost));
    this.temperature = heat * this.price * typicalCost;
    this.stiffness = (tension * this.price) / this.aim;
  }

  move(): void {
    const { walk, random, grafts } = this;
    const { anchors } = walk.state;
    const { promising } = walk.arena;
    this.threshold = this.score() + this.temperature * Math.log(1 - random.fraction());
    const lot = random.fraction() * (grafts.length > 0 ? 1 : UP_TO.push);
    if (lot < UP_TO.add) this.addIfWorthIt(random.pick(promising));
    else if (anchors.length === 0) this.chain();
    else if (lot < UP_TO.drop) this.drop(random.pick(anchors));
    else if (lot < UP_TO.swap) this.swap(random.pick(anchors));
    else if (lot < UP_TO.chain) this.chain();
    else if (lot < UP_TO.dropGroup) this.dropGroup(random.pick(anchors));
    else if (lot < UP_TO.push) this.push([random.pick(promising)]);
    else this.push(grafts[random.below(grafts.length)]);
    if (this.score() >= this.threshold) walk.commit();
    else walk.rollBack();
  }

  /** The anchor, and those that no longer earn their price without it. */
  groupOf(anchor: Vertex): Group {
    this.dropGroup(anchor, Infinity);
    const group = this.walk.removed();
    this.walk.rollBack();
    return group;
  }

  private score(gain = this.walk.gain, cost = this.walk.cost): number {
    return gain - this.price * cost - this.stiffness * (cost - this.aim) ** 2;
  }

  private priceOf(vertex: Vertex): number {
    return this.price * this.walk.arena.costs[vertex];
  }

  private addIfWorthIt(vertex: Vertex): void {
    const { walk } = this;
    if (vertex === NOBODY || !walk.mayAdd(vertex)) return;
    const gain = walk.state.gainOf(vertex);
    if (
      gain > 0 &&
      this.score(walk.gain + gain, walk.cost + walk.arena.costs[vertex]) >= this.threshold
    )
      walk.add(vertex);
  }

  private drop(anchor: Vertex): void {
    const { walk } = this;
    walk.remove(
      anchor,
      this.score(walk.gain, walk.cost - walk.arena.costs[anchor]) - this.threshold,
    );
  }

  private swap(anchor: Vertex): void {
    if (!this.walk.remove(anchor, MOST_LOSS.swap * this.priceOf(anchor))) return;
    this.addIfWorthIt(this.neighbors.standIn(anchor, this.price, this.random));
  }

  /** Adds a vertex at a loss, then the partners that may turn it into a profit. */
  private chain(): void {
    const { walk, random } = this;
    const { pool, promising } = walk.arena;
    let vertex = random.pick(random.fraction() < CHAIN.fromAnywhere ? pool : promising);
    for (let length = 1; vertex !== NOBODY && walk.mayAdd(vertex); length++) {
      const after = this.score(
        walk.gain + walk.state.gainOf(vertex),
        walk.cost + walk.arena.costs[vertex],
      );
      const deficit = this.threshold - after;
      if (deficit > (length < CHAIN.length ? CHAIN.mostDeficit * this.priceOf(vertex) : 0)) return;
      walk.add(vertex);
      if (deficit <= 0) return;
      vertex = this.neighbors.partner(this.price, random);
    }
  }

  private dropGroup(anchor: Vertex, limit = MOST_LOSS.dropGroup * this.priceOf(anchor)): void {
    const { walk, concerned } = this;
    if (!walk.remove(anchor, limit)) return;
    concerned.clear();
    this.neighbors.collectBereft(concerned);
    this.shed();
  }

  /** Adds vertices whatever they gain, then drops the anchors that they make needless. */
  private push(vertices: Group): void {
    const { walk, concerned } = this;
    concerned.clear();
    for (const vertex of vertices) {
      if (!walk.mayAdd(vertex)) continue;
      walk.add(vertex);
      this.neighbors.collectRelieved(vertex, concerned);
    }
    for (const vertex of vertices) concerned.delete(vertex);
    this.shed();
  }

  /** Drops each anchor concerned that does not earn its price, which may concern others. */
  private shed(): void {
    const { walk, concerned } = this;
    for (const anchor of concerned) {
      concerned.delete(anchor);
      if (walk.remove(anchor, this.priceOf(anchor))) this.neighbors.collectBereft(concerned);
    }
  }
}
