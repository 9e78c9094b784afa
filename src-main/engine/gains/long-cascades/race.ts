/**
 * Settles a round in which evaluating one candidate at a time would take too long, because many set
 * off long cascades. No one way suits every such graph, so three take turns at lowering the bounds of
 * the same ranking, and the one that deals with most candidates for its effort gets most of the turns.
 * Which one wins changes only the time, never the anchor.
 */
import type { Vertex } from '../../../../src-shared/graph';
import { Pace, sizeOf, type Work } from '../../basics/work';
import type { GainCache } from '../gain-cache';
import type { Ranking } from '../ranking';
import { reachBounds } from '../reach-bound';
import { Foresight } from './foresight';
import { Halving } from './halving';
import { Evaluator, type Racer } from './racer';
import { Sweeper } from './sweeper';

/** How a racer has done lately. */
interface Form {
  readonly racer: Racer;
  effort: number;
  dealtWith: number;
  /** Its effort in this round, over the share that it was due. */
  turnsTaken: number;
  isPrepared: boolean;
}

/** The favorite gets this many times the effort of each other. */
const LEAD = 10;
/** In sizes of the graph, which is its vertices and edges together. */
const EFFORT = {
  toStart: 4,
  /** A racer has a favorite's share until it has had this much. */
  onTrial: 20,
  /** About how much of a racer's latest effort its form goes by. */
  remembered: 40,
};

export class Race {
  /** Whether this round has come to a race. */
  isOn = false;
  /** Of the latest round that has. */
  effort = 0;
  private readonly foresight: Foresight;
  private readonly forms: Form[];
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
    this.foresight = new Foresight(ranking);
    const racers = [
      new Evaluator(ranking, cache),
      new Sweeper(ranking, cache),
      new Halving(ranking, this.foresight),
    ];
    const unproven = { effort: 0, dealtWith: 0, turnsTaken: 0, isPrepared: false };
    this.forms = racers.map((racer) => ({ racer, ...unproven }));
  }

  beginRound(moved: Int32Array): void {
    this.isOn = false;
    this.foresight.beginRound(moved);
  }

  /** Until the leader's bound is its gain. */
  *settle(): Work {
    const { ranking } = this;
    if (!this.isOn) yield* this.start();
    for (let leader; (leader = ranking.leader()) !== null && !ranking.isExact(leader);) {
      const { next, isAhead } = this.nextTurn(leader);
      const { effort, dealtWith } = next.racer;
      if (!next.isPrepared) yield* next.racer.prepare?.() ?? [];
      next.isPrepared = true;
      next.racer.step(leader);
      const spent = next.racer.effort - effort;
      this.account(next, spent, next.racer.dealtWith - dealtWith);
      next.turnsTaken += isAhead ? spent / LEAD : spent;
      if (this.pace.isDueAfter(spent)) yield;
    }
  }

  private *start(): Work {
    const { ranking, foresight, forms, size, caps } = this;
    if (!foresight.fillIn(caps)) yield* reachBounds(ranking.selection, caps, this.reach);
    ranking.capAll(caps);
    for (const form of forms) {
      form.turnsTaken = form.racer.handicap * size;
      form.isPrepared = false;
    }
    this.effort = EFFORT.toStart * size;
    this.isOn = true;
  }

  private nextTurn(leader: Vertex): { next: Form; isAhead: boolean } {
    const able = this.forms.filter(
      ({ racer, isPrepared }) => !isPrepared || (racer.canStep?.(leader) ?? true),
    );
    const next = able.reduce((first, form) => (form.turnsTaken < first.turnsTaken ? form : first));
    const isOnTrial = next.racer.effort < EFFORT.onTrial * this.size;
    return { next, isAhead: isOnTrial || next === favoriteOf(able) };
  }

  private account(form: Form, effort: number, dealtWith: number): void {
    const remembered = Math.exp(-effort / (EFFORT.remembered * this.size));
    form.effort = remembered * form.effort + effort;
    form.dealtWith = remembered * form.dealtWith + dealtWith;
    this.effort += effort;
  }
}

function favoriteOf(forms: readonly Form[]): Form {
  const rateOf = ({ dealtWith, effort }: Form): number => dealtWith / Math.max(1, effort);
  return forms.reduce((best, form) => (rateOf(form) > rateOf(best) ? form : best));
}
