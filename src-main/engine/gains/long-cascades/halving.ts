/**
 * Bounds a group of candidates by what they lift together, and halves the groups that could hold the
 * best. Going from a group to its half costs only those who fall, so candidates who lie close together
 * share nearly all of their cascades, however long, and a group that lifts nobody is settled at once.
 */
import type { Vertex } from '../../../../src-shared/graph';
import { Tournament } from '../../basics/tournament';
import { EFFORT_PER_YIELD, type Work } from '../../basics/work';
import { ANCHORED } from '../../cores/peel';
import { budgetLeft } from '../../problem/goal';
import { totalValueOf } from '../../problem/problem';
import type { Ranking } from '../ranking';
import { JointLift, type Place } from './joint-lift';
import type { Strategy } from './strategy';

/** The contenders from `start` up to `end`, and the lift when just they were held. */
interface Group {
  readonly start: number;
  readonly end: number;
  readonly mark: number;
  readonly value: number;
  halvesDone: number;
}

/**
 * What a pass over the contenders is for. One that looks ahead holds the anchors to come too, and gives
 * only bounds. If a round needs another after the one for the best, the runners-up are wanted.
 */
type Aim = 'lookahead' | 'best' | 'everyone';

const EFFORT_PER_GROUP = 30;

export class Halving implements Strategy {
  readonly delay: number = 3;
  dealtWith = 0;
  private readonly lift: JointLift;
  private aim: Aim | null = null;
  private contenders: Int32Array = new Int32Array(0);
  /** Each is a half of the one before. */
  private readonly groups: Group[] = [];

  constructor(
    private readonly ranking: Ranking,
    private readonly lookahead: Lookahead,
  ) {
    this.lift = new JointLift(ranking.selection);
  }

  get effort(): number {
    return this.lift.effort;
  }

  *prepare(): Work {
    this.groups.length = 0;
    this.aim = null;
    yield* this.lift.copyShells();
  }

  step(): void {
    const { lift, groups } = this;
    const until = lift.effort + EFFORT_PER_YIELD;
    if (groups.length === 0) this.beginPass();
    while (groups.length > 0 && lift.effort < until) this.nextHalf();
    if (this.aim !== 'lookahead' || !this.lookahead.seesJump) return;
    this.lookahead.giveUp();
    groups.length = 0;
  }

  private beginPass(): void {
    const { lookahead, lift } = this;
    const hasBest = this.aim === 'best' || this.aim === 'everyone';
    this.aim = lookahead.isDue ? 'lookahead' : hasBest ? 'everyone' : 'best';
    const toCome = new Set(this.aim === 'lookahead' ? this.predict() : []);
    const wanted = lift.vertexAt.filter((v) => !toCome.has(lift.placeOf[v]) && this.isWanted(v));
    this.contenders = wanted.map((vertex) => lift.placeOf[vertex]);
    lift.hold(toCome, this.contenders);
    this.enter(0, this.contenders.length);
  }

  /** Takes as many of the next anchors as lift nothing together. */
  private predict(): Iterable<Place> {
    const { lift, lookahead } = this;
    const next = lookahead.nextAnchors();
    const places = next.map((vertex) => lift.placeOf[vertex]);
    let count = next.length;
    for (lift.hold(places); lift.value > 0; count--) lift.free(places, count - 1, count);
    lookahead.predict(next.subarray(0, count));
    return places.subarray(0, count);
  }

  private nextHalf(): void {
    const { lift, groups, contenders } = this;
    const group = groups[groups.length - 1];
    const { start, end, mark, value } = group;
    const middle = (start + end) >> 1;
    switch (group.halvesDone++) {
      case 0:
        lift.free(contenders, middle, end);
        return this.enter(start, middle);
      case 1:
        lift.putBack(contenders, middle, end, mark, value);
        lift.free(contenders, start, middle);
        return this.enter(middle, end);
      default:
        lift.putBack(contenders, start, middle, mark, value);
        groups.pop();
    }
  }

  /** The lift holds just these of the contenders. */
  private enter(start: number, end: number): void {
    const { ranking, contenders, lift, aim } = this;
    const { mark, value, vertexAt } = lift;
    const isSettled = end - start === 1 || value === 0;
    lift.effort += EFFORT_PER_GROUP;
    for (let i = start; i < end && !isSettled; i++) {
      if (!this.isWanted(vertexAt[contenders[i]], value)) continue;
      this.groups.push({ start, end, mark, value, halvesDone: 0 });
      return;
    }
    const isExact = isSettled && aim !== 'lookahead';
    for (let i = start; i < end; i++) {
      const vertex = vertexAt[contenders[i]];
      ranking.cap(vertex, ranking.selection.ownGain(vertex) + value, isExact);
      if (aim === 'lookahead') this.lookahead.note(vertex, value);
    }
    this.dealtWith += end - start;
    lift.effort += EFFORT_PER_GROUP * (end - start);
  }

  private isWanted(candidate: Vertex, lifted = Infinity): boolean {
    const { ranking, aim } = this;
    if (aim !== 'lookahead' && ranking.isExact(candidate)) return false;
    if (aim !== 'best') return ranking.isOpen(candidate);
    return ranking.mayWin(candidate, ranking.selection.ownGain(candidate) + lifted);
  }
}

/** How many anchors it looks ahead by at first, and how many times as many once they have all come. */
const HORIZON = { first: 8, growth: 16 };

/**
 * While nobody can lift anyone, the anchors to come are known: they are taken by their own merit. Gain
 * is monotone, so bounds that are worked out with those held too stay true for as many rounds.
 */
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
