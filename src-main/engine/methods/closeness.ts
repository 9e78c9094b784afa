/**
 * The vertices of highest closeness: the inverse of the mean distance to the vertices in reach, times
 * the share that is in reach, so that a small separate component does not win.
 */
import type { Work } from '../basics/work';
import { ShortestPaths } from '../structure/shortest-paths';
import type { MethodInput, MethodRun } from './method';
import { bySampling, drawSources, type AddSample } from './parts/by-sampling';

export function closeness(input: MethodInput): MethodRun {
  const { graph } = input.problem;
  const { vertexCount } = graph;
  const { sources, remark } = drawSources(input);
  const samples = sources.length;

  // The sums hold each vertex's distance to the sources, and then how many of them it is reached by.
  function prepare(): AddSample {
    const paths = new ShortestPaths(graph);
    return function* (sample, sums): Work {
      const reached = yield* paths.from(sources[sample]);
      for (let i = 1; i < reached.length; i++) {
        sums[reached[i]] += paths.distance[reached[i]];
        sums[vertexCount + reached[i]]++;
      }
    };
  }

  function scoresFrom(sums: Float64Array): Float64Array {
    const otherSources = new Float64Array(vertexCount).fill(samples);
    for (const source of sources) otherSources[source]--;
    return otherSources.map((others, v) =>
      sums[v] > 0 ? sums[vertexCount + v] ** 2 / (sums[v] * others) : 0,
    );
  }

  return bySampling(input, { samples, remark, sumCount: 2 * vertexCount, prepare, scoresFrom });
}
