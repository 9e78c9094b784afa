/** Eligible vertices by chance: the floor that any method should beat. */
import { Random } from '../basics/random';
import type { Work } from '../basics/work';
import type { MethodInput, MethodRun } from './method';
import { byRanking, eligibleVertices, type Shortlist } from './parts/by-ranking';

export function random(input: MethodInput): MethodRun {
  return byRanking(input, {
    *fill(shortlist: Shortlist): Work {
      const shuffled = new Random(input.settings.seed).shuffle(eligibleVertices(input.problem));
      yield;
      for (const vertex of shuffled) {
        if (shortlist.isFull) break;
        if (shortlist.canAfford(vertex)) shortlist.add(vertex);
      }
    },
  });
}
