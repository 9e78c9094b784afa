/** Eligible vertices by chance: the floor that any method should beat. */
import type { Vertex } from '../../../src-shared/graph';
import type { MethodRun, Task, Work } from '../method';
import { Random } from '../random';
import { byRanking, eligibleVertices } from './parts/by-ranking';

export function random(task: Task): MethodRun {
  return byRanking(task, {
    *top(count: number): Work<Vertex[]> {
      const shuffled = new Random(task.settings.seed).shuffle(eligibleVertices(task.instance));
      yield;
      return [...shuffled.subarray(0, count)];
    },
  });
}
