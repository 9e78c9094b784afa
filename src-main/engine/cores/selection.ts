import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Totals } from '../../../src-shared/solution';
import type { Work } from '../basics/work';
import { canPay, gainNeeded } from '../problem/goal';
import type { ScaledProblem } from '../problem/problem';
import { AnchoredCores } from './anchored-cores';
import { barsOf, floorOf, topShellOf } from './counting';
import { ANCHORED } from './peel';

export const NOTHING: Totals = { gain: 0, headCount: 0, cost: 0 };

export interface ScoredList extends Totals {
  readonly anchors: readonly Vertex[];
  readonly curve: readonly Totals[];
}

/** A list of anchors that grows and shrinks at its end, and knows its gain throughout. */
export class Selection {
  readonly anchors: Vertex[] = [];
  /** One entry per anchor. */
  readonly curve: Totals[] = [];
  /** Nobody in a higher shell has any value left, whatever the anchors. */
  readonly topShell: number;
  private readonly bars: Int32Array;

  static *build(problem: ScaledProblem, anchors: Iterable<Vertex> = []): Work<Selection> {
    const cores = yield* AnchoredCores.build(problem.graph, [], floorOf(problem));
    const selection = new Selection(problem, cores);
    for (const anchor of anchors) {
      selection.push(anchor);
      yield;
    }
    return selection;
  }

  /** `cores` has the problem's floor, and no anchors yet. */
  constructor(
    readonly problem: ScaledProblem,
    readonly cores: AnchoredCores,
  ) {
    this.topShell = topShellOf(problem);
    this.bars = barsOf(problem);
  }

  get totals(): Totals {
    return this.curve.at(-1) ?? NOTHING;
  }

  /** The gain that the target still needs. Infinite under a budget. */
  get needed(): number {
    return gainNeeded(this.problem.goal, this.totals.gain);
  }

  /** As it stands, copied. */
  toList(): ScoredList {
    return { ...this.totals, anchors: [...this.anchors], curve: [...this.curve] };
  }

  /** What the vertex would add by rising or being anchored: nothing if it counts already, or never will. */
  valueLeft(vertex: Vertex): number {
    return this.cores.coreness[vertex] === this.bars[vertex] ? this.problem.values[vertex] : 0;
  }

  /** What a candidate adds apart from its followers. */
  ownGain(candidate: Vertex): number {
    return this.valueLeft(candidate);
  }

  gainOf(candidate: Vertex): number {
    let gain = this.ownGain(candidate);
    for (const follower of this.cores.followersOf(candidate)) gain += this.valueLeft(follower);
    return gain;
  }

  canAfford(candidate: Vertex): boolean {
    return canPay(this.problem.goal, this.totals.cost + this.problem.costs[candidate]);
  }

  /** Returns the vertices that rose. */
  push(anchor: Vertex): Int32Array {
    const { values, costs } = this.problem;
    const { cores, bars, totals } = this;
    let gain = totals.gain + this.valueLeft(anchor);
    let headCount = totals.headCount + (cores.coreness[anchor] <= bars[anchor] ? 1 : 0);
    const risen = cores.add(anchor);
    for (const vertex of risen) {
      if (cores.coreness[vertex] - 1 !== bars[vertex]) continue;
      gain += values[vertex];
      headCount++;
    }
    this.anchors.push(anchor);
    this.curve.push({ gain, headCount, cost: totals.cost + costs[anchor] });
    return risen;
  }

  /** Adds as many of these as the goal calls for, passing over those who may not be added or cost too much. */
  *extend(candidates: Iterable<Vertex>): Work {
    const { problem, cores } = this;
    for (const candidate of candidates) {
      if (this.needed <= 0) return;
      const isFree = problem.eligible[candidate] && cores.coreness[candidate] !== ANCHORED;
      if (isFree && this.canAfford(candidate)) this.push(candidate);
      yield;
    }
  }

  /** Drops all but the kept anchors. */
  *clear(): Work {
    while (this.anchors.length > this.problem.keep.length) {
      this.pop();
      yield;
    }
  }

  /** Drops the last anchor. Returns the vertices that fell. */
  pop(): Int32Array {
    const anchor = this.anchors.pop();
    if (anchor === undefined) throw new Error('There is no anchor to drop.');
    this.curve.pop();
    return this.cores.remove(anchor);
  }

  /** Why a method that adds anchors one by one has stopped at this list. */
  ending(): Ending {
    const { goal, eligible } = this.problem;
    if (goal.kind === 'target') return this.needed > 0 ? 'target-unreachable' : 'target-reached';
    const tooDear = eligible.some(
      (may, v) => may === 1 && this.valueLeft(v) > 0 && !this.canAfford(v),
    );
    return tooDear || this.totals.cost === goal.amount ? 'budget-spent' : 'nothing-to-add';
  }
}
