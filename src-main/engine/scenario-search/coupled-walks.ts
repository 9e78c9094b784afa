/**
 * One set of anchors in many scenarios: a walk for every few of them, all kept in step.
 *
 * A move is made in one walk, and is then put to the others one by one. Most moves are plainly bad, and
 * are given up after two or three. Only one that is kept has been seen by all, so its gain is exact.
 */
import type { Work } from '../basics/work';
import type { SequentialTest } from '../search/annealer';
import type { SearchSpace } from '../search/search-space';
import { Walk } from '../search/walk';
import type { Candidate } from './scenario-kernel';
import { PLANNING } from './tuning';

export class CoupledWalks implements SequentialTest {
  readonly all: readonly Walk[];
  readonly tolerance = PLANNING.search.tolerance;

  constructor(spaces: readonly SearchSpace[]) {
    this.all = spaces.map((space) => new Walk(space));
  }

  get anchors(): readonly Candidate[] {
    return this.all[0].state.anchors;
  }

  get cost(): number {
    return this.all[0].cost;
  }

  /** In the mean of the walks. */
  get gain(): number {
    return this.all.reduce((sum, walk) => sum + walk.gain, 0) / this.all.length;
  }

  *restart(anchors: readonly Candidate[]): Work {
    for (const walk of this.all) {
      walk.restart(anchors);
      yield;
    }
  }

  /** In the mean of the walks. */
  lossWithout(anchor: Candidate): number {
    const before = this.gain;
    for (const walk of this.all) walk.remove(anchor);
    const loss = before - this.gain;
    for (const walk of this.all) walk.rollBack();
    return loss;
  }

  passes(mover: Walk, gained: number, needed: number, tolerance: number): boolean {
    if (!mover.hasChanged) return true;
    const { all } = this;
    const first = all.indexOf(mover);
    let sum = gained;
    // The tolerance shrinks as the error of the mean does, and is gone when all have been asked.
    const isHopeful = (asked: number): boolean =>
      sum / asked >= needed - tolerance * Math.sqrt((1 - asked / all.length) / asked);
    let asked = 1;
    for (; asked < all.length && (asked === 1 || isHopeful(asked)); asked++) {
      const walk = all[(first + asked) % all.length];
      sum -= walk.gain;
      walk.follow(mover);
      sum += walk.gain;
    }
    const hasPassed = asked === all.length && isHopeful(asked);
    for (let other = 1; other < asked; other++) {
      const walk = all[(first + other) % all.length];
      if (hasPassed) walk.commit();
      else walk.rollBack();
    }
    return hasPassed;
  }
}
