import type { Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import type { GainCache } from '../gain-cache';
import type { Ranking } from '../ranking';

/** A way of lowering bounds. Both of its counts only grow. */
export interface Strategy {
  readonly effort: number;
  /** Candidates whose gain it has found, or whom it has ruled out. */
  readonly dealtWith: number;
  /** The effort that the others have first in a round, in sizes of the graph: they may make its preparing needless. */
  readonly delay: number;
  /** Before its first step in a round. */
  prepare?(): Work;
  /** False if it has nothing to do while this candidate leads. */
  canStep?(leader: Vertex): boolean;
  step(leader: Vertex): void;
}

/** One candidate at a time, as without a portfolio. */
export class Evaluator implements Strategy {
  readonly delay: number = 0;
  effort = 0;
  dealtWith = 0;

  constructor(
    private readonly ranking: Ranking,
    private readonly cache: GainCache,
  ) {}

  step(leader: Vertex): void {
    const { effort } = this.cache;
    this.ranking.evaluate(leader);
    this.effort += this.cache.effort - effort;
    this.dealtWith++;
  }
}
