/**
 * One set of anchors in many scenarios: a walk for every few of them, all kept in step.
 *
 * A move is made in one walk, and is then put to the others one by one. Most moves are plainly bad, and
 * are given up after two or three. Only one that is kept has been seen by all, so its gain is exact.
 */
import type { Work } from '../basics/work';
import type { Referee } from '../search/annealer';
import type { SearchSpace } from '../search/search-space';
import { Walk } from '../search/walk';
import type { Candidate } from './scenario-kernel';
import { PLANNING } from './tuning';

export class CoupledWalks implements Referee {
  readonly all: readonly Walk[];
  readonly doubt = PLANNING.search.doubt;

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

  upholds(mover: Walk, gained: number, needed: number, doubt: number): boolean {
    if (!mover.hasChanged) return true;
    const { all } = this;
    const first = all.indexOf(mover);
    let sum = gained;
    // The benefit of the doubt shrinks as the error of the mean does, and is gone when all are heard.
    const isHopeful = (heard: number): boolean =>
      sum / heard >= needed - doubt * Math.sqrt((1 - heard / all.length) / heard);
    let heard = 1;
    for (; heard < all.length && (heard === 1 || isHopeful(heard)); heard++) {
      const walk = all[(first + heard) % all.length];
      sum -= walk.gain;
      walk.follow(mover);
      sum += walk.gain;
    }
    const isUpheld = heard === all.length && isHopeful(heard);
    for (let other = 1; other < heard; other++) {
      const walk = all[(first + other) % all.length];
      if (isUpheld) walk.commit();
      else walk.rollBack();
    }
    return isUpheld;
  }
}
