import type { Vertex } from '../../../src-shared/graph';
import { Tournament } from '../basics/tournament';
import { VertexSet } from '../basics/vertex-set';
import type { Work } from '../basics/work';
import { ANCHORED } from '../cores/peel';
import type { Selection } from '../cores/selection';
import { leastCostOf } from '../problem/problem';
import { ChangeSpreader } from './change-spreader';
import { GainCache } from './gain-cache';
import type { Survey } from './survey';

/** How good a gain is at a cost. It must not fall as the gain grows. */
export type Merit = (gain: number, cost: number) => number;
export const BY_GAIN: Merit = (gain) => gain;
export const BY_GAIN_PER_COST: Merit = (gain, cost) => (gain > 0 ? gain / cost : 0);

const EVALUATIONS_PER_YIELD = 256;

/**
 * Knows the best anchor to add to a selection. Candidates are ranked by a bound on their gain, and
 * one is evaluated only when its bound leads. Change the selection only through the table.
 */
export class GainTable {
  private readonly cache: GainCache;
  private readonly spreader: ChangeSpreader;
  private readonly barred: Uint8Array;
  /** The round in which each candidate was last evaluated. */
  private readonly evaluatedIn: Int32Array;
  private readonly leastCost: number;
  /** Candidates whose bound has risen above their score in the ranking. */
  private readonly raised: VertexSet;
  private budget: number;
  private round = 1;
  private ranking: Tournament;
  /** Left out of the ranking until an anchor is dropped. */
  private readonly tooDear: Vertex[] = [];

  constructor(
    readonly selection: Selection,
    private merit: Merit = BY_GAIN_PER_COST,
    survey: Survey | null = null,
  ) {
    const { vertexCount } = selection.problem.graph;
    this.budget = selection.problem.budget;
    this.raised = new VertexSet(vertexCount);
    this.cache = new GainCache(selection, (candidate) => this.raised.add(candidate), survey);
    this.spreader = new ChangeSpreader(selection.cores, this.cache);
    this.barred = new Uint8Array(vertexCount);
    this.evaluatedIn = new Int32Array(vertexCount);
    this.leastCost = leastCostOf(selection.problem);
    this.ranking = this.rankAll();
  }

  rankBy(merit: Merit): void {
    if (merit === this.merit) return;
    this.merit = merit;
    this.ranking = this.rankAll();
  }

  /** Keeps a vertex from being chosen, or lets it be chosen again. */
  setBarred(vertex: Vertex, barred: boolean): void {
    this.barred[vertex] = +barred;
    this.rerank(vertex);
  }

  /** A gain that the candidate cannot exceed. */
  boundOf(candidate: Vertex): number {
    return this.cache.boundOf(candidate);
  }

  /** The eligible, affordable vertex of most merit, the lowest among equals; null if none adds anything. */
  *best(): Work<Vertex | null> {
    if (this.selection.totals.cost + this.leastCost > this.budget) return null;
    // The best of the undisturbed candidates sets the bar that a raised bound has to meet.
    while (!this.settle()) yield;
    const bar = Math.max(this.ranking.topScore, Number.MIN_VALUE);
    const raised = this.raised.drain();
    for (let i = 0; i < raised.length; i += EVALUATIONS_PER_YIELD) {
      this.readmit(raised.subarray(i, i + EVALUATIONS_PER_YIELD), bar);
      yield;
    }
    while (!this.settle()) yield;
    return this.ranking.topScore > 0 ? this.ranking.winner : null;
  }

  push(anchor: Vertex): void {
    const risen = this.selection.push(anchor);
    this.changed([anchor, ...risen, ...this.selection.cores.explorer.retractedNodes()]);
  }

  pop(): void {
    const anchor = this.selection.anchors[this.selection.anchors.length - 1];
    this.changed([anchor, ...this.selection.pop()]);
    this.readmitTooDear();
  }

  /** From now on every vertex is affordable. */
  liftBudget(): void {
    this.budget = Infinity;
    this.readmitTooDear();
  }

  private readmitTooDear(): void {
    for (const candidate of this.tooDear.splice(0)) this.rerank(candidate);
  }

  /** Evaluates leaders until one keeps its lead. False if it is time to yield first. */
  private settle(): boolean {
    const { ranking, selection, evaluatedIn } = this;
    for (let i = 0; i < EVALUATIONS_PER_YIELD; i++) {
      const leader = ranking.winner;
      if (ranking.topScore <= 0) return true;
      if (selection.totals.cost + selection.problem.costs[leader] > this.budget) {
        this.tooDear.push(leader);
        ranking.set(leader, 0);
      } else if (evaluatedIn[leader] === this.round) {
        return true;
      } else {
        evaluatedIn[leader] = this.round;
        this.cache.evaluate(leader);
        this.rerank(leader);
      }
    }
    return false;
  }

  private readmit(candidates: Int32Array, bar: number): void {
    for (const candidate of candidates) {
      if (this.scoreOf(candidate) >= bar) this.cache.tighten(candidate);
      this.rerank(candidate);
    }
  }

  private changed(moved: readonly Vertex[]): void {
    this.round++;
    this.spreader.spreadFrom(moved);
  }

  private rankAll(): Tournament {
    return new Tournament(this.barred.length, (candidate) => this.scoreOf(candidate));
  }

  private rerank(candidate: Vertex): void {
    this.ranking.set(candidate, this.scoreOf(candidate));
  }

  private scoreOf(candidate: Vertex): number {
    const { problem, cores } = this.selection;
    const open =
      problem.eligible[candidate] &&
      !this.barred[candidate] &&
      cores.coreness[candidate] !== ANCHORED;
    return open ? this.merit(this.cache.boundOf(candidate), problem.costs[candidate]) : 0;
  }
}
