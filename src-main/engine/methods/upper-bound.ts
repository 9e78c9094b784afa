/** UB (the paper's section 7.1): the vertices with the highest bound on their gain. */
import { shellBounds } from '../structure/upstair-bounds';
import type { MethodInput, MethodRun } from './method';
import { byLayers } from './parts/by-ranking';

export function upperBound(input: MethodInput): MethodRun {
  return byLayers(input, shellBounds);
}
