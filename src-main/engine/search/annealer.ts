/**
 * Simulated annealing in which anchors have a price instead of a fixed number. A move is judged by
 * gain less price, so whole groups come and go without a matching change elsewhere. The price follows
 * the spending, and a spring pulls the spending towards the budget.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../random';
import type { Group } from './group';
import { Neighbors, NOBODY } from './neighbors';
import type { Walk } from './walk';

const E = (name: string, value: number): number => +(process.env[name] ?? value);
const P = { add: E('ADD', 0.2), drop: E('DROP', 0.1), swap: E('SWAP', 0.3), chain: E('CHAIN', 0.15), unchain: E('UNCH', 0.05), push: E('PUSH', 0.15), graft: E('GRAFT', 0.15), cold: E('COLD', 0.3), give: E('GIVE', 2.2), len: E('LEN', 3), stiff: E('STIFF', 1) };

export class Annealer {
  /** What a unit of cost has to gain. */
  price = 0;
  private readonly neighbors: Neighbors;
  private random!: Random;
  private groups: readonly Group[] = [];
  /** The spending that the spring pulls towards. */
  private aim = 0;
  private stiffness = 0;
  /** The score that the move in hand must reach. */
  private threshold = 0;
  private temperature = 0;
  private readonly concerned = new Set<Vertex>();

  constructor(private readonly walk: Walk) {
    this.neighbors = new Neighbors(walk);
  }

  begin(random: Random, price: number, groups: readonly Group[]): void {
    this.random = random;
    this.price = price;
    this.groups = groups;
  }

  /** `heat` is the temperature as a share of the price of a typical anchor. */
  tune(heat: number, tension: number): void {
    const { walk } = this;
    const { budget, target } = walk.arena;
    const typicalCost = Math.max(1, walk.best.cost / Math.max(1, walk.best.anchors.length + walk.arena.keep.length));
    this.aim = Math.max(typicalCost, target === Infinity ? budget : walk.best.cost - typicalCost);
    const excess = Math.max(-3, Math.min(3, (walk.cost - this.aim) / typicalCost));
    this.price *= 1 + 0.0005 * excess;
    this.temperature = heat * this.price * typicalCost;
    this.stiffness = (P.stiff * tension * this.price) / this.aim;
  }

  move(): void {
    const { walk, random } = this;
    this.threshold = this.score() + this.temperature * Math.log(1 - random.fraction());
    let lot = random.fraction() * (P.add + P.drop + P.swap + P.chain + P.unchain + P.push + (this.groups.length > 0 ? P.graft : 0));
    if (walk.state.anchors.length === 0 || (lot -= P.add) < 0) this.add();
    else if ((lot -= P.drop) < 0) this.drop();
    else if ((lot -= P.swap) < 0) this.swap();
    else if ((lot -= P.chain) < 0) this.chain();
    else if ((lot -= P.unchain) < 0) this.dropGroup(random.pick(walk.state.anchors), 4);
    else if ((lot -= P.push) < 0) this.push([random.pick(walk.arena.promising)]);
    else this.push(this.groups[random.below(this.groups.length)]);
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

  private add(): void {
    this.addIfWorthIt(this.random.pick(this.walk.arena.promising));
  }

  private addIfWorthIt(vertex: Vertex): void {
    const { walk } = this;
    if (vertex === NOBODY || !walk.mayAdd(vertex)) return;
    const gain = walk.state.gainOf(vertex);
    if (gain > 0 && this.score(walk.gain + gain, walk.cost + walk.arena.costs[vertex]) >= this.threshold) walk.add(vertex);
  }

  private drop(): void {
    const { walk } = this;
    const anchor = this.random.pick(walk.state.anchors);
    walk.remove(anchor, this.score(walk.gain, walk.cost - walk.arena.costs[anchor]) - this.threshold);
  }

  private swap(): void {
    const { walk, random } = this;
    const anchor = random.pick(walk.state.anchors);
    if (!walk.remove(anchor, SW * this.priceOf(anchor))) return;
    this.addIfWorthIt(this.neighbors.standIn(anchor, this.price, random));
  }

  /** Adds a vertex at a loss, then the partners that may turn it into a profit. */
  private chain(): void {
    const { walk, random } = this;
    const { pool, promising } = walk.arena;
    let vertex = random.pick(random.fraction() < P.cold ? pool : promising);
    for (let length = 1; vertex !== NOBODY && walk.mayAdd(vertex); length++) {
      const after = this.score(walk.gain + walk.state.gainOf(vertex), walk.cost + walk.arena.costs[vertex]);
      const deficit = this.threshold - after;
      if (deficit > (length < P.len ? P.give * this.priceOf(vertex) : 0)) return;
      walk.add(vertex);
      if (deficit <= 0) return;
      vertex = this.neighbors.partner(this.price, random);
    }
  }

  private dropGroup(anchor: Vertex, mostPrices: number): void {
    const { walk, concerned } = this;
    if (!walk.remove(anchor, mostPrices * Math.max(this.priceOf(anchor), Number.MIN_VALUE))) return;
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
const SW = E('SW', 2.5);
