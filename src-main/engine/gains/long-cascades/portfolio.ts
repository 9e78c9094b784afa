/**
 * Settles a round in which evaluating one candidate at a time would take too long, because many set
 * off long cascades. No one way suits every such graph, so this is an algorithm portfolio: three
 * strategies take turns at lowering the bounds of the same ranking, and the one that deals with most
 * candidates for its effort gets most of the turns. Which one that is changes only the time, never the anchor.
 */
import { maxIndex, minIndex } from 'd3-array';
import type { Vertex } from '../../../../src-shared/graph';
import { Pace, sizeOf, type Work } from '../../basics/work';
import type { GainCache } from '../gain-cache';
import type { Ranking } from '../ranking';
import { reachBounds } from '../reach-bound';
import { Halving, Lookahead } from './halving';
import { Evaluator, type Strategy } from './strategy';
import { Sweeper } from './sweeper';

/** How a strategy has done lately. */
interface TrackRecord {
  readonly strategy: Strategy;
  effort: number;
  dealtWith: number;
  /** Its effort in this round, over the share that it was due. */
  turnsTaken: number;
  isPrepared: boolean;
}

/** The fastest gets this many times the effort of each other. */
const LEAD = 10;
/** In sizes of the graph, which is its vertices and edges together. */
const EFFORT = {
  toStart: 4,
  /** A strategy has the fastest one's share until it has had this much. */
  onTrial: 20,
  /** About how much of a strategy's latest effort its record goes by. */
  remembered: 40,
};

export class Portfolio {
  /** Whether this round has come to the portfolio. */
  isOn = false;
  /** Of the latest round that has. */
  effort = 0;
  private readonly lookahead: Lookahead;
  private readonly records: TrackRecord[];
  private readonly size: number;
  private readonly caps: Float64Array;
  private readonly reach: Float64Array;
  private readonly pace = new Pace();

  constructor(
    private readonly ranking: Ranking,
    cache: GainCache,
  ) {
    const { graph } = ranking.selection.problem;
    this.size = sizeOf(graph);
    this.caps = new Float64Array(graph.vertexCount);
    this.reach = new Float64Array(2 * graph.vertexCount);
    this.lookahead = new Lookahead(ranking);
    const strategies = [
      new Evaluator(ranking, cache),
      new Sweeper(ranking, cache),
      new Halving(ranking, this.lookahead),
    ];
    const unproven = { effort: 0, dealtWith: 0, turnsTaken: 0, isPrepared: false };
    this.records = strategies.map((strategy) => ({ strategy, ...unproven }));
  }

  beginRound(moved: Int32Array): void {
    this.isOn = false;
    this.lookahead.beginRound(moved);
  }

  /** Until the leader's bound is its gain. */
  *settle(): Work {
    const { ranking } = this;
    if (!this.isOn) yield* this.start();
    for (let leader; (leader = ranking.leader()) !== null && !ranking.isExact(leader);) {
      const { next, isAhead } = this.nextTurn(leader);
      const { effort, dealtWith } = next.strategy;
      if (!next.isPrepared) yield* next.strategy.prepare?.() ?? [];
      next.isPrepared = true;
      next.strategy.step(leader);
      const spent = next.strategy.effort - effort;
      this.account(next, spent, next.strategy.dealtWith - dealtWith);
      next.turnsTaken += isAhead ? spent / LEAD : spent;
      if (this.pace.isDueAfter(spent)) yield;
    }
  }

  private *start(): Work {
    const { ranking, lookahead, records, size, caps } = this;
    if (!lookahead.fillIn(caps)) yield* reachBounds(ranking.selection, caps, this.reach);
    ranking.capAll(caps);
    for (const record of records) {
      record.turnsTaken = record.strategy.delay * size;
      record.isPrepared = false;
    }
    this.effort = EFFORT.toStart * size;
    this.isOn = true;
  }

  private nextTurn(leader: Vertex): { next: TrackRecord; isAhead: boolean } {
    const able = this.records.filter(
      ({ strategy, isPrepared }) => !isPrepared || (strategy.canStep?.(leader) ?? true),
    );
    const next = able[minIndex(able, ({ turnsTaken }) => turnsTaken)];
    const fastest =
      able[maxIndex(able, ({ dealtWith, effort }) => dealtWith / Math.max(1, effort))];
    const isOnTrial = next.strategy.effort < EFFORT.onTrial * this.size;
    return { next, isAhead: isOnTrial || next === fastest };
  }

  private account(record: TrackRecord, effort: number, dealtWith: number): void {
    const remembered = Math.exp(-effort / (EFFORT.remembered * this.size));
    record.effort = remembered * record.effort + effort;
    record.dealtWith = remembered * record.dealtWith + dealtWith;
    this.effort += effort;
  }
}
