/** Deg (the paper's section 7.1): the vertices with the most neighbors. */
import { degreeOf } from '../../../src-shared/graph';
import type { MethodRun, Task } from './method';
import { byRanking, takeHighest } from './parts/by-ranking';

export function degree(task: Task): MethodRun {
  const { instance } = task;
  const degrees = new Int32Array(instance.graph.vertexCount).map((_, v) =>
    degreeOf(instance.graph, v),
  );
  return byRanking(task, { fill: (shortlist) => takeHighest(instance, degrees, shortlist) });
}
