/**
 * Simulated annealing in which anchors have a price instead of a fixed number. A move is judged by
 * gain less price, so whole groups come and go without a matching change elsewhere. The price follows
 * the spending, and a spring pulls the spending towards the budget.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import { drawMove, sumOfCounts, type Move } from './moves';
import type { Proposer } from './proposer';
import { NOBODY } from './supporters';
import { TUNING } from './tuning';
import type { Walk } from './walk';

/** Anchors that earn their price only together. Trials learn from one another by trying these. */
export type Group = readonly Vertex[];

export function distinct(groups: readonly Group[]): Group[] {
  const sorted = groups.map((group) => group.toSorted((a, b) => a - b));
  return [...new Map(sorted.map((group) => [group.join(), group])).values()];
}

const { mostLoss, chain } = TUNING.moves;

/** Has the last word on a move, where the walk's own kernel holds only a few of the scenarios. */
export interface SequentialTest {
  /** A move is tested even if it falls short by this share of a typical anchor's price. */
  readonly tolerance: number;
  /** Whether the move that `gained` so much in this walk gains what is `needed` in the mean of all. */
  passes(walk: Walk, gained: number, needed: number, tolerance: number): boolean;
}

/** How thorough a trial is. */
type Manner = Record<keyof typeof TUNING.manner, number>;

/** How a trial cools. Temperatures are shares of the price of a typical anchor. */
export interface Schedule {
  readonly temperature: number;
  readonly lastTemperature: number;
  /** It begins by spending so many budgets. Groups form while anchors are cheap, and the best of them last. */
  readonly overspending: number;
  /** The price moves by this share at each adjustment, for each anchor too many or too few. */
  readonly priceStep: number;
  /** If it is not the usual one. */
  readonly manner?: Manner;
}

export class Annealer {
  readonly counts = sumOfCounts();
  /** The spending that the spring pulls towards. */
  private aim = 0;
  private stiffness = 0;
  private typicalPrice = 0;
  private temperature = 0;
  private tolerance = 0;
  private manner: Manner = TUNING.manner;
  /** The objective that the move in hand must reach. */
  private threshold = 0;
  private readonly concerned = new Set<Vertex>();
  /** Each group's gain less its price, when it was last tried. */
  private readonly profits: Float64Array;

  constructor(
    private readonly walk: Walk,
    private readonly proposer: Proposer,
    private readonly random: Random,
    /** What a unit of cost has to gain. */
    public price: number,
    /** From other good sets, to be recombined with this one. */
    private readonly groups: readonly Group[],
    private readonly test: SequentialTest | null = null,
  ) {
    proposer.forget();
    this.profits = new Float64Array(groups.length).fill(Infinity);
  }

  /** Sets the temperature, the aim and the price for a trial of which this share is `done`. */
  adjust(schedule: Schedule, done: number): void {
    const { temperature, lastTemperature, overspending, priceStep } = schedule;
    const { overspentUntil } = (this.manner = schedule.manner ?? TUNING.manner);
    const { mostAnchorsOff, settling } = TUNING.annealing;
    const { space, best, cost } = this.walk;
    const size = best.anchors.length + space.keep.length;
    const typicalCost = Math.max(1, best.cost / Math.max(1, size));
    // With a target, the aim is one anchor less than the best set needs.
    const budget = space.goal.kind === 'budget' ? space.goal.amount : best.cost - typicalCost;
    const budgets = overspending ** Math.max(0, 1 - done / overspentUntil);
    this.aim = Math.max(typicalCost, budget) * budgets;
    const anchorsOff = (cost - this.aim) / typicalCost;
    this.price *= 1 + priceStep * Math.max(-mostAnchorsOff, Math.min(mostAnchorsOff, anchorsOff));

    const typicalPrice = (this.typicalPrice = this.price * typicalCost);
    this.temperature = typicalPrice * temperature * (lastTemperature / temperature) ** done;
    this.tolerance = typicalPrice * (this.test?.tolerance ?? 0);
    const settled = Math.max(0, (done - settling.from) / (1 - settling.from));
    this.stiffness = (settling.tension ** settled * this.price) / this.aim;
  }

  step(): void {
    const { walk } = this;
    const before = this.objective();
    const gainBefore = walk.gain;
    const bar = before + this.temperature * Math.log(1 - this.random.fraction());
    this.threshold = bar - this.tolerance;
    const drawn = drawMove(this.random, this.groups.length > 0);
    // An empty set has nothing to drop or to eject.
    const move = drawn === 'add' || walk.state.anchors.length > 0 ? drawn : 'chain';
    const count = this.counts[move];
    const effortBefore = walk.state.effort;
    count.tried++;
    this.make(move);
    const after = this.objective();
    const gained = walk.gain - gainBefore;
    const stands =
      after >= this.threshold &&
      (this.test?.passes(walk, gained, gained + bar - after, this.tolerance) ?? true);
    if (stands) {
      count.accepted += +walk.hasChanged;
      count.improved += +(after > before);
      walk.commit();
    } else walk.rollBack();
    count.effort += walk.state.effort - effortBefore;
  }

  /** The anchor, and those that no longer earn their price without it. */
  groupOf(anchor: Vertex): Group {
    this.dropGroup(anchor, Infinity);
    const group = this.walk.removed();
    this.walk.rollBack();
    return group;
  }

  private make(move: Move): void {
    const { random } = this;
    const { anchors } = this.walk.state;
    const { promising } = this.walk.space;
    switch (move) {
      case 'add':
        return this.addIfWorthIt(random.pick(promising));
      case 'drop':
        return this.drop(random.pick(anchors));
      case 'trade':
        return this.trade(random.pick(anchors));
      case 'relay':
        return this.relay(random.pick(anchors));
      case 'chain':
        return this.chain();
      case 'dropGroup':
        return this.dropGroup(random.pick(anchors));
      case 'eject':
        return this.addAndEject([random.pick(promising)]);
      case 'recombine':
        return this.recombine();
    }
  }

  private objective(gain = this.walk.gain, cost = this.walk.cost): number {
    return gain - this.price * cost - this.stiffness * (cost - this.aim) ** 2;
  }

  private priceOf(vertex: Vertex): number {
    return this.price * this.walk.space.costs[vertex];
  }

  private addIfWorthIt(vertex: Vertex): void {
    const { walk } = this;
    if (!walk.mayAdd(vertex)) return;
    const gain = walk.state.gainOf(vertex);
    if (
      gain > 0 &&
      this.objective(walk.gain + gain, walk.cost + walk.space.costs[vertex]) >= this.threshold
    )
      walk.add(vertex);
  }

  private drop(anchor: Vertex): void {
    const { walk } = this;
    walk.remove(
      anchor,
      this.objective(walk.gain, walk.cost - walk.space.costs[anchor]) - this.threshold,
    );
  }

  /** The twin comes first, so that an anchor who holds up a large cluster can be relieved too. */
  private trade(anchor: Vertex): void {
    const twin = this.proposer.twin(anchor, this.random);
    if (twin === NOBODY) return;
    this.walk.add(twin);
    this.drop(anchor);
  }

  /** A trade for an anchor who holds up a large cascade. Such cascades interlock, so one vertex may relieve two. */
  private relay(anchor: Vertex): void {
    const { walk } = this;
    if (walk.remove(anchor, TUNING.moves.relay.largeFall * this.priceOf(anchor))) {
      walk.rollBack();
      return this.trade(anchor);
    }
    const { vertex, alsoFor } = this.proposer.relief(anchor, this.random);
    if (vertex === NOBODY) return;
    walk.add(vertex);
    if (alsoFor !== NOBODY) walk.remove(alsoFor, this.priceOf(alsoFor));
    this.drop(anchor);
  }

  /** Adds a vertex at a loss, then partners, for as long as what they nearly hold could repay it. */
  private chain(): void {
    const { walk, random } = this;
    const { longestChain, fromAnywhere, proposals } = this.manner;
    let vertex =
      random.fraction() < fromAnywhere
        ? this.proposer.nearMiss(random)
        : random.pick(walk.space.promising);
    for (let length = 1; vertex !== NOBODY && walk.mayAdd(vertex); length++) {
      const after = this.objective(
        walk.gain + walk.state.gainOf(vertex),
        walk.cost + walk.space.costs[vertex],
      );
      const deficit = this.threshold - after;
      const hope = chain.mostDeficit * this.priceOf(vertex) + walk.state.missed;
      if (deficit > (length < longestChain ? hope : 0)) return;
      walk.add(vertex);
      if (deficit <= 0) return;
      vertex = this.proposer.partner(this.price, proposals, random);
    }
  }

  private dropGroup(anchor: Vertex, limit = mostLoss.dropGroup * this.priceOf(anchor)): void {
    const { walk, concerned } = this;
    if (!walk.remove(anchor, limit)) return;
    concerned.clear();
    this.proposer.collectWeakened(concerned);
    this.dropUnprofitable();
  }

  /** Tries the group that did best last time, of a few. */
  private recombine(): void {
    const { groups, random, profits, walk } = this;
    let chosen = random.below(groups.length);
    for (let i = 1; i < TUNING.moves.groupsDrawn; i++) {
      const other = random.below(groups.length);
      if (profits[other] > profits[chosen]) chosen = other;
    }
    const { gain, cost } = walk;
    this.addAndEject(groups[chosen]);
    if (walk.hasChanged) profits[chosen] = walk.gain - gain - this.price * (walk.cost - cost);
  }

  /** Adds vertices whatever they gain, then drops the anchors that they make needless. */
  private addAndEject(vertices: Group): void {
    const { walk, concerned } = this;
    concerned.clear();
    for (const vertex of vertices) {
      if (!walk.mayAdd(vertex)) continue;
      walk.add(vertex);
      this.proposer.collectRelieved(vertex, concerned);
    }
    if (this.threshold - this.objective() > mostLoss.eject * this.typicalPrice) return;
    for (const vertex of vertices) concerned.delete(vertex);
    this.dropUnprofitable();
  }

  /** Drops each anchor concerned that does not earn its price, which may concern others. */
  private dropUnprofitable(): void {
    const { walk, concerned } = this;
    let dropped = 0;
    for (const anchor of concerned) {
      concerned.delete(anchor);
      if (!walk.remove(anchor, this.priceOf(anchor))) continue;
      if (++dropped === TUNING.moves.mostDropped) return;
      this.proposer.collectWeakened(concerned);
    }
  }
}
