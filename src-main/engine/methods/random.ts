/** Eligible vertices by chance: the floor that any method should beat. */
import { Random } from '../basics/random';
import type { Work } from '../basics/work';
import type { MethodRun, Task } from './method';
import { byRanking, eligibleVertices, type Shortlist } from './parts/by-ranking';

export function random(task: Task): MethodRun {
  return byRanking(task, {
    *fill(shortlist: Shortlist): Work {
      const shuffled = new Random(task.settings.seed).shuffle(eligibleVertices(task.instance));
      yield;
      for (const vertex of shuffled) {
        if (shortlist.isFull) break;
        if (shortlist.canAfford(vertex)) shortlist.add(vertex);
      }
    },
  });
}
