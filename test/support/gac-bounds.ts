import { finish } from '../../src-main/engine/basics/work';
import type { Layers } from '../../src-main/engine/structure/layers';
import { countUpstairPaths } from '../../src-main/engine/structure/upstair-bounds';
import { neighborsOf } from '../../src-shared/graph';

/** GAC's bound UB_σ before anything is reused: all upstair paths from each vertex. */
export function gacBounds(layers: Layers) {
  const { graph, height } = layers;
  const inShell = finish(countUpstairPaths(layers));
  return inShell.map((_, v) =>
    neighborsOf(graph, v).reduce((sum, u) => (height[u] > height[v] ? sum + inShell[u] : sum), 1),
  );
}
