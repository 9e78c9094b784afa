/** The frame of the rankings that add up seeded samples. A pause loses at most the sample in hand. */
import type { Vertex } from '../../../../src-shared/graph';
import { Random } from '../../basics/random';
import { sizeOf, type Work } from '../../basics/work';
import { packNumbers } from '../../problem/snapshot';
import type { MethodInput, MethodRun } from '../method';
import { byRanking, savedRanker, takeHighest } from './by-ranking';

/** Adds one sample to the sums. It must not yield once it has begun to change them. */
export type AddSample = (sample: number, sums: Float64Array) => Work;

export interface Sampling {
  readonly samples: number;
  readonly remark: string;
  readonly sumCount: number;
  prepare(): AddSample;
  scoresFrom(sums: Float64Array): ArrayLike<number>;
}

const FEWEST_SAMPLES = 16;

/** The user's number of samples, or as many passes over the graph as visit `work` vertices and edges. */
export function sampleCount(
  { problem, settings }: MethodInput,
  work: number,
  most: number,
): number {
  const affordable = Math.max(FEWEST_SAMPLES, Math.floor(work / sizeOf(problem.graph)));
  return settings.samples ?? Math.min(most, affordable);
}

export function bySampling(input: MethodInput, sampling: Sampling): MethodRun {
  const { samples, remark, sumCount } = sampling;
  const resumed = savedRanker(input)?.read((is) => ({
    sums: is.packedNumbers(sumCount),
    done: is.count.max(samples),
  }));
  const sums = resumed?.sums ?? new Float64Array(sumCount);
  let done = resumed?.done ?? 0;
  return byRanking(input, {
    *rank(): Work<Vertex[]> {
      const addSample = sampling.prepare();
      for (; done < samples; done++) yield* addSample(done, sums);
      return yield* takeHighest(input.problem, sampling.scoresFrom(sums));
    },
    remark,
    fraction: (): number => done / samples,
    snapshot: (): object => ({ done, sums: packNumbers(sums) }),
  });
}

/** A few seconds of breadth-first searches. */
const SEARCH_WORK = 1.5e8;

/** Where the searches of a centrality start: at every vertex, or at a sample if that takes long. */
export function drawSources(input: MethodInput): { sources: Int32Array; remark: string } {
  const { vertexCount } = input.problem.graph;
  const samples = Math.min(vertexCount, sampleCount(input, SEARCH_WORK, vertexCount));
  const all = new Int32Array(vertexCount).map((_, vertex) => vertex);
  if (samples === vertexCount) {
    return { sources: all, remark: 'Exact: shortest paths from every member.' };
  }
  const [some, total] = [samples, vertexCount].map((count) => count.toLocaleString('en-US'));
  return {
    sources: new Random(input.settings.seed).shuffle(all).subarray(0, samples),
    remark: `Sampled: shortest paths from ${some} of ${total} members.`,
  };
}
