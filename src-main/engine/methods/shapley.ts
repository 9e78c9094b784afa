/**
 * SV (the paper's appendix A.3): the vertices that add most on average when all eligible ones are
 * anchored in random order. A sample runs its order backwards, freeing one anchor at a time, because
 * what an anchor holds is found by a short cascade, and what it would lift only by a search.
 */
import type { Vertex } from '../../../src-shared/graph';
import { Random } from '../basics/random';
import type { Work } from '../basics/work';
import { FallingCores } from '../cores/falling-cores';
import { verticesIn, type ScaledProblem } from '../problem/problem';
import type { MethodInput, MethodRun } from './method';
import { bySampling, sampleCount } from './parts/by-sampling';

/** About ten seconds. */
const WORK = 4e7;
const MOST_SAMPLES = 2000;
const ANCHORS_PER_YIELD = 256;

/** Adds to the sums what each vertex gains when all eligible ones are anchored in this order. */
export function* addMarginalGains(
  problem: ScaledProblem,
  order: readonly Vertex[],
  sums: Float64Array,
): Work {
  const cores = yield* FallingCores.build(problem, [...problem.keep, ...order]);
  const gains = new Float64Array(order.length);
  for (let i = order.length - 1; i >= 0; i--) {
    gains[i] = cores.free(order[i]);
    if (i % ANCHORS_PER_YIELD === 0) yield;
  }
  order.forEach((vertex, i) => (sums[vertex] += gains[i]));
}

export function shapley(input: MethodInput): MethodRun {
  const { problem, settings } = input;
  const samples = sampleCount(input, WORK, MOST_SAMPLES);
  return bySampling(input, {
    samples,
    remark: `Sampled: the mean over ${samples.toLocaleString('en-US')} random orders.`,
    sumCount: problem.graph.vertexCount,
    prepare: () => (sample, sums) => {
      const order = new Random(settings.seed, sample).shuffle(verticesIn(problem.eligible));
      return addMarginalGains(problem, order, sums);
    },
    scoresFrom: (sums) => sums,
  });
}
