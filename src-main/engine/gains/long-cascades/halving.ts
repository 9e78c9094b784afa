/**
 * Bounds a group of candidates by what they lift together, and halves the groups that could hold the
 * best. Going from a group to its half costs only those who fall, so candidates who lie close together
 * share nearly all of their cascades, however long, and a group that lifts nobody is settled at once.
 */
import type { Vertex } from '../../../../src-shared/graph';
import { EFFORT_PER_YIELD, type Work } from '../../basics/work';
import type { Ranking } from '../ranking';
import type { Lookahead } from './lookahead';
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
    for (let i = start; i < end; i++) {
      const vertex = vertexAt[contenders[i]];
      ranking.cap(
        vertex,
        ranking.selection.ownGain(vertex) + value,
        isSettled && aim !== 'lookahead',
      );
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
