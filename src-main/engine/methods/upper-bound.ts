/** UB (the paper's section 7.1): the vertices with the highest bound on their gain. */
import { layersOf } from '../structure/layers';
import { shellBounds } from '../structure/upstair-bounds';
import type { MethodRun, Task } from './method';
import { byScore } from './parts/by-ranking';

export function upperBound(task: Task): MethodRun {
  const { graph, keep } = task.instance;
  return byScore(task, () => shellBounds(layersOf(graph, keep)));
}
