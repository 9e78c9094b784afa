import type { Vertex } from '../../../src-shared/graph';
import { VertexSet } from '../basics/vertex-set';
import { Pace, sizeOf, type Work } from '../basics/work';
import type { Selection } from '../cores/selection';
import { canPay, NO_LIMIT } from '../problem/goal';
import { leastCostOf } from '../problem/problem';
import { ChangeSpreader } from './change-spreader';
import { Footprints } from './footprints';
import { GainCache } from './gain-cache';
import { Portfolio } from './long-cascades/portfolio';
import { Ranking, type Merit } from './ranking';
import { reachBounds } from './reach-bound';
import type { Survey } from './survey';

export const BY_GAIN: Merit = (gain) => gain;
export const BY_GAIN_PER_COST: Merit = (gain, cost) => (gain > 0 ? gain / cost : 0);

/**
 * The effort that evaluating one candidate at a time is allowed, in vertices and edges of the graph.
 * A round that needs more than the rounds so far have left is settled by a `Portfolio`.
 */
export interface Allowance {
  readonly perRound: number;
  /** Earned bit by bit, as each candidate is evaluated for the first time, until a round needs the portfolio. */
  readonly forEveryone: number;
}
const ALLOWANCE: Allowance = { perRound: 25, forEveryone: 400 };
/** The first round has nothing to reuse, and gets this many rounds' allowance. */
const FIRST_ROUND = 3;
/** After a round of the portfolio, evaluating has this share of its effort to catch up in, and to make the next needless. */
const SHARE_OF_PORTFOLIO = 0.25;

/**
 * Knows the best anchor to add to a selection. Candidates are ranked by a bound on their gain, and
 * one is evaluated only when its bound leads. Change the selection only through the table.
 */
export class GainTable {
  /** From the survey, if it began with one. */
  readonly retracted: Int32Array | undefined;
  /** Its merit may be changed, and candidates barred. Its bounds hold from `best` until the next change. */
  readonly ranking: Ranking;
  private readonly cache: GainCache;
  private readonly spreader: ChangeSpreader;
  private readonly leastCost: number;
  private readonly size: number;
  /** Vertices that have changed place since the cache was last told. */
  private readonly moved: VertexSet;
  /** Candidates whose bound has risen above their score in the ranking. */
  private readonly raised: VertexSet;
  private readonly pace = new Pace();
  /** Of the cache's effort, apart from what first evaluations have earned. */
  private allowed: number;
  private portfolio: Portfolio | null = null;

  static *build(
    selection: Selection,
    merit = BY_GAIN_PER_COST,
    survey: Survey | null = null,
    allowance = ALLOWANCE,
  ): Work<GainTable> {
    const { vertexCount } = selection.problem.graph;
    if (!survey) yield* selection.cores.reorderShells();
    survey ??= {
      gains: yield* reachBounds(selection),
      footprints: Footprints.everywhere(vertexCount),
    };
    yield;
    return new GainTable(selection, merit, survey, allowance);
  }

  private constructor(
    readonly selection: Selection,
    merit: Merit,
    survey: Survey,
    private readonly allowance: Allowance,
  ) {
    const { problem } = selection;
    const { vertexCount } = problem.graph;
    this.retracted = survey.retracted;
    this.size = sizeOf(problem.graph);
    this.allowed = FIRST_ROUND * allowance.perRound * this.size;
    this.moved = new VertexSet(vertexCount);
    this.raised = new VertexSet(vertexCount);
    this.cache = new GainCache(selection, (candidate) => this.raised.add(candidate), survey);
    this.spreader = new ChangeSpreader(selection, this.cache);
    this.ranking = new Ranking(selection, this.cache, merit);
    this.leastCost = leastCostOf(problem);
  }

  /** A guess, which takes every candidate to need some work, and some to need more. It never comes to 1. */
  get fractionOfRound(): number {
    if (this.moved.size > 0) return 0;
    return Math.tanh(this.ranking.loweredCount / this.selection.problem.graph.vertexCount);
  }

  /** The eligible, affordable vertex of most merit, the lowest among equals; null if none adds anything. */
  *best(): Work<Vertex | null> {
    const { ranking, cache } = this;
    if (!canPay(ranking.goal, this.selection.totals.cost + this.leastCost)) return null;
    if (this.moved.size > 0) yield* this.beginRound();
    if (this.portfolio?.isOn || !(yield* this.settleOneByOne())) {
      this.raised.drain();
      this.portfolio ??= new Portfolio(ranking, cache);
      yield* this.portfolio.settle();
      this.allowed = cache.effort;
    }
    return ranking.leader();
  }

  /** By another merit, for this once. */
  *bestBy(merit: Merit): Work<Vertex | null> {
    const usual = this.ranking.merit;
    this.ranking.rankBy(merit);
    const best = yield* this.best();
    this.ranking.rankBy(usual);
    return best;
  }

  push(anchor: Vertex): void {
    const risen = this.selection.push(anchor);
    this.haveMoved([anchor], risen, this.selection.cores.explorer.retractedNodes());
  }

  pop(): void {
    this.haveMoved(this.selection.anchors.slice(-1), this.selection.pop());
    this.ranking.readmitTooDear();
  }

  /** From now on every vertex is affordable. */
  liftBudget(): void {
    this.ranking.goal = NO_LIMIT;
    this.ranking.readmitTooDear();
  }

  private get effortLimit(): number {
    const { ranking, allowance, size } = this;
    const evaluated = ranking.evaluatedCount / this.selection.problem.graph.vertexCount;
    return this.allowed + (this.portfolio ? 0 : evaluated * allowance.forEveryone * size);
  }

  private haveMoved(...lists: Iterable<Vertex>[]): void {
    for (const list of lists) for (const vertex of list) this.moved.add(vertex);
  }

  private *beginRound(): Work {
    this.haveMoved(...(yield* this.cache.wear.mend()));
    const moved = this.moved.drain();
    const lastEffort = this.portfolio?.isOn ? this.portfolio.effort : Infinity;
    this.allowed += Math.min(this.allowance.perRound * this.size, SHARE_OF_PORTFOLIO * lastEffort);
    this.portfolio?.beginRound(moved);
    this.ranking.beginRound();
    yield* this.spreader.spreadFrom(moved, this.effortLimit);
  }

  /** False if the allowance runs out first. */
  private *settleOneByOne(): Work<boolean> {
    const { ranking, cache, pace } = this;
    if (cache.effort >= this.effortLimit) return false;
    ranking.dropCaps();
    // The best of the undisturbed candidates sets the bar that a raised bound has to meet.
    if (!(yield* this.evaluateLeaders())) return false;
    const bar = Math.max(ranking.topScore, Number.MIN_VALUE);
    // In their order in memory, which a large graph waits for.
    for (const candidate of this.raised.drain().sort()) {
      const { effort } = cache;
      if (effort >= this.effortLimit) return false;
      if (ranking.scoreOf(candidate) >= bar) cache.tighten(candidate);
      ranking.rerank(candidate);
      if (pace.isDueAfter(cache.effort - effort)) yield;
    }
    return yield* this.evaluateLeaders();
  }

  /** Until one keeps its lead. False if the allowance runs out first. */
  private *evaluateLeaders(): Work<boolean> {
    const { ranking, cache, pace } = this;
    for (;;) {
      const leader = ranking.leader();
      if (leader === null || ranking.isExact(leader)) return true;
      const { effort } = cache;
      if (effort >= this.effortLimit) return false;
      ranking.evaluate(leader);
      if (pace.isDueAfter(cache.effort - effort)) yield;
    }
  }
}
