/**
 * While nobody can lift anyone, the anchors to come are known: they are taken by their own merit. Gain
 * is monotone, so bounds that are worked out with those held too stay true for as many rounds.
 */
import type { Vertex } from '../../../../src-shared/graph';
import { Tournament } from '../../basics/tournament';
import { ANCHORED } from '../../cores/peel';
import { budgetLeft } from '../../problem/goal';
import { totalValueOf } from '../../problem/problem';
import type { Ranking } from '../ranking';

/** How many anchors it looks ahead by at first, and how many times as many once they have all come. */
const HORIZON = { first: 8, growth: 16 };

export class Lookahead {
  /** On the value of each candidate's followers. Null unless every anchor since was predicted. */
  private bounds: Float64Array | null = null;
  private sumOfBounds = 0;
  /** Whether the last change only added anchors, and they lifted nobody. */
  private isCalm = false;
  private readonly toCome = new Set<Vertex>();
  private horizon = HORIZON.first;
  private readonly totalValue: number;
  private readonly formerCoreness: Int32Array;

  constructor(private readonly ranking: Ranking) {
    this.formerCoreness = ranking.selection.cores.coreness.slice();
    this.totalValue = totalValueOf(ranking.selection.problem);
  }

  get isDue(): boolean {
    return this.isCalm && !this.bounds;
  }

  /** Whether some candidates lift so many beside the anchors to come that the calm will end before. */
  get seesJump(): boolean {
    return this.sumOfBounds > this.totalValue;
  }

  /** Gives each candidate a bound on its gain. False if it has none that hold. */
  fillIn(caps: Float64Array): boolean {
    const { bounds, ranking } = this;
    if (!bounds) return false;
    for (let v = 0; v < caps.length; v++) caps[v] = ranking.selection.ownGain(v) + bounds[v];
    return true;
  }

  beginRound(moved: Int32Array): void {
    const { formerCoreness, toCome } = this;
    const { coreness } = this.ranking.selection.cores;
    const changed = moved.filter((vertex) => coreness[vertex] !== formerCoreness[vertex]);
    for (const vertex of changed) formerCoreness[vertex] = coreness[vertex];
    this.isCalm = changed.every((vertex) => coreness[vertex] === ANCHORED);
    if (!this.bounds) return;
    const hadAllCome = toCome.size === 0;
    if (this.isCalm && changed.every((anchor) => toCome.delete(anchor))) return;
    this.horizon = hadAllCome ? HORIZON.growth * this.horizon : HORIZON.first;
    this.bounds = null;
  }

  /** The next anchors, in their order, if none of them lifts anyone. */
  nextAnchors(): Int32Array {
    const { ranking } = this;
    const { selection } = ranking;
    const { costs } = selection.problem;
    const byOwnMerit = new Tournament(costs.length, (v) =>
      ranking.scoreOf(v, selection.ownGain(v)),
    );
    const next: Vertex[] = [];
    let left = budgetLeft(ranking.goal, selection.totals.cost);
    while (next.length < this.horizon && byOwnMerit.topScore > 0) {
      left -= costs[byOwnMerit.winner];
      if (left <= 0) break;
      next.push(byOwnMerit.winner);
      byOwnMerit.set(byOwnMerit.winner, 0);
    }
    return Int32Array.from(next);
  }

  /** For anchors that lift nothing together. Everyone else's bound is to be noted next. */
  predict(anchors: Int32Array): void {
    this.bounds = new Float64Array(this.formerCoreness.length).fill(Infinity);
    this.sumOfBounds = 0;
    this.toCome.clear();
    for (const anchor of anchors) {
      this.toCome.add(anchor);
      this.bounds[anchor] = 0;
    }
  }

  /** The next round looks half as far, unless that would be too short to pay. */
  giveUp(): void {
    if (this.toCome.size <= HORIZON.first) return;
    this.horizon = this.toCome.size >> 1;
    this.bounds = null;
    this.isCalm = false;
  }

  note(candidate: Vertex, bound: number): void {
    if (this.bounds) this.bounds[candidate] = bound;
    this.sumOfBounds += bound;
  }
}
