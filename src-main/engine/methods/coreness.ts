/** Core (the paper's section 7.1): the vertices of highest coreness. */
import type { MethodRun, Task } from './method';
import { byRanking, takeHighest } from './parts/by-ranking';

export function coreness(task: Task): MethodRun {
  const { instance } = task;
  return byRanking(task, {
    fill: (shortlist) => takeHighest(instance, instance.coreness, shortlist),
  });
}
