/** Eligible vertices by chance: the floor that any method should beat. */
import type { MethodRun, Task, Work } from '../method';
import { Random } from '../random';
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
