/** The vertices on the most shortest paths, by Brandes's accumulation of dependencies. */
import type { Graph } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { VERTICES_PER_YIELD } from '../structure/layers';
import { MOST_PATHS, ShortestPaths } from '../structure/shortest-paths';
import type { MethodInput, MethodRun } from './method';
import { bySampling, drawSources, type AddSample } from './parts/by-sampling';

function dependenciesOn(sources: Int32Array, graph: Graph): AddSample {
  const { vertexCount, offsets, neighbors } = graph;
  const search = new ShortestPaths(graph);
  const { distance, pathCount } = search;
  const dependency = new Float64Array(vertexCount);

  return function* (sample, sums): Work {
    const reached = yield* search.from(sources[sample]);
    for (let i = reached.length - 1; i > 0; i--) {
      const vertex = reached[i];
      const further = distance[vertex] + 1;
      let perPath = 0;
      for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
        const neighbor = neighbors[e];
        if (distance[neighbor] === further)
          perPath += (1 + dependency[neighbor]) / pathCount[neighbor];
      }
      dependency[vertex] = perPath * Math.min(pathCount[vertex], MOST_PATHS);
      if (i % VERTICES_PER_YIELD === 0) yield;
    }
    for (let i = 1; i < reached.length; i++) sums[reached[i]] += dependency[reached[i]];
  };
}

export function betweenness(input: MethodInput): MethodRun {
  const { graph } = input.problem;
  const { sources, remark } = drawSources(input);
  return bySampling(input, {
    samples: sources.length,
    remark,
    sumCount: graph.vertexCount,
    prepare: () => dependenciesOn(sources, graph),
    // Single precision hides the order in which sums were taken, so that equal vertices tie.
    scoresFrom: (sums) => new Float32Array(sums),
  });
}
