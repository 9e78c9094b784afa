/** Core (the paper's section 7.1): the vertices of highest coreness. */
import type { MethodRun, Task } from '../method';
import { byRanking, highest } from './parts/by-ranking';

export function coreness(task: Task): MethodRun {
  const { instance } = task;
  return byRanking(task, { top: (count) => highest(instance, instance.coreness, count) });
}
