import type { Goal } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import { Tournament } from '../basics/tournament';
import { ANCHORED } from '../cores/peel';
import type { Selection } from '../cores/selection';
import { canPay } from '../problem/goal';
import type { GainCache } from './gain-cache';

/** How good a gain is at a cost. It must not fall as the gain grows. */
export type Merit = (gain: number, cost: number) => number;

const NO_BEST = { vertex: -1, score: 0 };

/** The candidates by the merit of their bounds. The best is known once a leader's bound is its gain. */
export class Ranking {
  /** Says who is affordable. */
  goal: Goal;
  /** How many candidates have ever been evaluated. */
  evaluatedCount = 0;
  /** How often a bound has been worked on in this round. */
  loweredCount = 0;
  /** Of those whose gain has been worked out in this round. */
  private best = NO_BEST;
  private readonly barred: Uint8Array;
  /** The round in which each candidate's gain was last worked out. */
  private readonly exactIn: Int32Array;
  private round = 1;
  /** Further bounds, which hold for this round alone. */
  private caps: Float64Array | null = null;
  private readonly tournament: Tournament;
  /** Left out until an anchor is dropped. */
  private readonly tooDear: Vertex[] = [];

  constructor(
    readonly selection: Selection,
    private readonly cache: GainCache,
    public merit: Merit,
  ) {
    const { vertexCount } = selection.problem.graph;
    this.goal = selection.problem.goal;
    this.barred = new Uint8Array(vertexCount);
    this.exactIn = new Int32Array(vertexCount);
    this.tournament = new Tournament(vertexCount, (candidate) => this.scoreOf(candidate));
  }

  get topScore(): number {
    return this.tournament.topScore;
  }

  /** The affordable candidate of the highest score, the lowest among equals; null if none has any. */
  leader(): Vertex | null {
    const { tournament } = this;
    while (tournament.topScore > 0) {
      if (this.canAfford(tournament.winner)) return tournament.winner;
      this.tooDear.push(tournament.winner);
      tournament.set(tournament.winner, 0);
    }
    return null;
  }

  /** A gain that the candidate cannot exceed. */
  boundOf(candidate: Vertex): number {
    const bound = this.cache.boundOf(candidate);
    return this.caps ? Math.min(bound, this.caps[candidate]) : bound;
  }

  /** What the candidate's merit would be at this gain; 0 if it cannot be chosen. */
  scoreOf(candidate: Vertex, gain = this.boundOf(candidate)): number {
    return this.isOpen(candidate) ? this.merit(gain, this.selection.problem.costs[candidate]) : 0;
  }

  isOpen(candidate: Vertex): boolean {
    const { problem, cores } = this.selection;
    const isFree = cores.coreness[candidate] !== ANCHORED;
    return isFree && problem.eligible[candidate] === 1 && this.barred[candidate] === 0;
  }

  isExact(candidate: Vertex): boolean {
    if (this.exactIn[candidate] === this.round) return true;
    return this.caps?.[candidate] === this.selection.ownGain(candidate);
  }

  /** False if a candidate who is known to be better rules this one out, at this gain or at its bound. */
  mayWin(candidate: Vertex, gain = Infinity): boolean {
    const { best } = this;
    const score = this.scoreOf(candidate, Math.min(gain, this.boundOf(candidate)));
    const beats = score > best.score || (score === best.score && candidate < best.vertex);
    return beats && this.canAfford(candidate);
  }

  evaluate(candidate: Vertex): void {
    if (this.exactIn[candidate] === 0) this.evaluatedCount++;
    this.loweredCount++;
    this.cache.evaluate(candidate);
    this.noteExact(candidate);
    this.rerank(candidate);
  }

  /** Takes further bounds for this round, which `cap` may then lower. */
  capAll(caps: Float64Array): void {
    this.caps = caps;
    this.rankAll();
  }

  cap(candidate: Vertex, bound: number, isExact = false): void {
    if (!this.caps) throw new Error('There are no caps to lower.');
    this.caps[candidate] = Math.min(this.caps[candidate], bound);
    this.loweredCount++;
    if (isExact) this.noteExact(candidate);
    this.rerank(candidate);
  }

  /** Leaves a candidate out until it is ranked again. */
  withdraw(candidate: Vertex): void {
    this.tournament.set(candidate, 0);
  }

  rerank(candidate: Vertex): void {
    this.tournament.set(candidate, this.scoreOf(candidate));
  }

  rankBy(merit: Merit): void {
    if (merit === this.merit) return;
    this.merit = merit;
    this.best = NO_BEST;
    this.rankAll();
  }

  /** Keeps a vertex from being chosen, or lets it be chosen again. */
  setBarred(vertex: Vertex, barred: boolean): void {
    this.barred[vertex] = +barred;
    if (vertex === this.best.vertex) this.best = NO_BEST;
    this.rerank(vertex);
  }

  readmitTooDear(): void {
    for (const candidate of this.tooDear.splice(0)) this.rerank(candidate);
  }

  /** The anchors have changed. If there are caps, they have to be dropped or replaced next. */
  beginRound(): void {
    this.round++;
    this.loweredCount = 0;
    this.best = NO_BEST;
  }

  dropCaps(): void {
    if (!this.caps) return;
    this.caps = null;
    this.rankAll();
  }

  private noteExact(vertex: Vertex): void {
    this.exactIn[vertex] = this.round;
    if (this.mayWin(vertex)) this.best = { vertex, score: this.scoreOf(vertex) };
  }

  private canAfford(candidate: Vertex): boolean {
    const { totals, problem } = this.selection;
    return canPay(this.goal, totals.cost + problem.costs[candidate]);
  }

  private rankAll(): void {
    this.tournament.setAll((candidate) => this.scoreOf(candidate));
  }
}
