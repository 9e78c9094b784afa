import { isBetter } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Score } from '../../../src-shared/solution';
import type { Explorer } from '../cores/explorer';
import { canPay } from '../problem/goal';
import { costOf } from '../problem/problem';
import { KernelState } from './kernel-state';
import type { SearchSpace } from './search-space';

/** Anchors, without the kept ones, and their score with them. */
export interface ScoredSet extends Score {
  readonly anchors: readonly Vertex[];
}

/**
 * A set of anchors that changes and can take its changes back. It may overspend on the way, and it
 * remembers the best set within the budget that it has passed through.
 */
export class Walk implements Score {
  readonly state: KernelState;
  cost = 0;
  best: ScoredSet = { anchors: [], gain: 0, cost: 0 };
  /** Since `commit`: a vertex that was added, or the complement of one that was removed. */
  private readonly journal: number[] = [];
  /** Whether the last change was a removal that the state can still restore. */
  private restorable = false;

  constructor(
    readonly space: SearchSpace,
    explorer?: Explorer,
  ) {
    this.state = new KernelState(space.kernel, space.keep, explorer);
  }

  get gain(): number {
    return this.state.gain;
  }

  /** Forgets all that went before, the best set too. */
  restart(anchors: readonly Vertex[]): void {
    this.state.clear();
    this.cost = costOf(this.space, this.space.keep);
    this.best = { anchors: [], gain: this.gain, cost: this.cost };
    for (const anchor of anchors) if (this.mayAdd(anchor)) this.add(anchor);
    this.commit();
  }

  mayAdd(vertex: Vertex): boolean {
    return this.space.eligible[vertex] === 1 && !this.state.has(vertex);
  }

  add(vertex: Vertex): void {
    this.state.add(vertex);
    this.changed(vertex, this.space.costs[vertex]);
  }

  /** Removes the anchor, unless that loses more than `limit`. */
  remove(anchor: Vertex, limit = Infinity): boolean {
    this.restorable = false;
    if (!this.state.remove(anchor, limit)) return false;
    this.changed(~anchor, -this.space.costs[anchor]);
    return true;
  }

  /** The anchors removed since `commit`. */
  removed(): Vertex[] {
    return this.journal.filter((change) => change < 0).map((change) => ~change);
  }

  get hasChanged(): boolean {
    return this.journal.length > 0;
  }

  /** Makes the changes that another walk, which stood at the same set, has made since its `commit`. */
  follow(other: Walk): void {
    for (const change of other.journal) {
      if (change >= 0) this.add(change);
      else this.remove(~change);
    }
  }

  commit(): void {
    this.journal.length = 0;
  }

  /** Takes back every change since `commit`. */
  rollBack(): void {
    const { state, journal } = this;
    const { costs } = this.space;
    for (let change = journal.pop(); change !== undefined; change = journal.pop()) {
      if (change >= 0) state.remove(change);
      else if (this.restorable) state.restore(~change);
      else state.add(~change);
      this.cost += change >= 0 ? -costs[change] : costs[~change];
      this.restorable = false;
    }
  }

  private changed(change: number, cost: number): void {
    this.journal.push(change);
    this.restorable = change < 0;
    this.cost += cost;
    if (canPay(this.space.goal, this.cost) && isBetter(this.space.goal, this, this.best)) {
      this.best = { anchors: [...this.state.anchors], gain: this.gain, cost: this.cost };
    }
  }
}
