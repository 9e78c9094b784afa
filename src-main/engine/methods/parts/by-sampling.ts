/** The frame of the rankings that add up seeded samples. A pause loses at most the sample in hand. */
import { Random } from '../../basics/random';
import type { Work } from '../../basics/work';
import type { MethodRun, Task } from '../method';
import { byRanking, savedRanker, takeHighest, type Shortlist } from './by-ranking';
import { packNumbers, unpackNumbers } from './packed-numbers';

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
export function sampleCount({ instance, settings }: Task, work: number, most: number): number {
  const { vertexCount, edgeCount } = instance.graph;
  const affordable = Math.max(FEWEST_SAMPLES, Math.floor(work / (vertexCount + edgeCount)));
  return settings.samples ?? Math.min(most, affordable);
}

export function bySampling(task: Task, sampling: Sampling): MethodRun {
  const { samples, remark } = sampling;
  const saved = savedRanker(task);
  const sums = unpackNumbers(saved?.field('sums'), sampling.sumCount);
  let done = saved?.field('done').count(samples + 1) ?? 0;
  return byRanking(task, {
    *fill(shortlist: Shortlist): Work {
      const addSample = sampling.prepare();
      for (; done < samples; done++) yield* addSample(done, sums);
      yield* takeHighest(task.instance, sampling.scoresFrom(sums), shortlist);
    },
    remark,
    fraction: (): number => done / samples,
    snapshot: (): object => ({ done, sums: packNumbers(sums) }),
  });
}

/** A few seconds of breadth-first searches. */
const SEARCH_WORK = 1.5e8;

/** Where the searches of a centrality start: at every vertex, or at a sample if that takes long. */
export function drawSources(task: Task): { sources: Int32Array; samples: number; remark: string } {
  const { vertexCount } = task.instance.graph;
  const samples = Math.min(vertexCount, sampleCount(task, SEARCH_WORK, vertexCount));
  const all = new Int32Array(vertexCount).map((_, vertex) => vertex);
  if (samples === vertexCount) {
    return { sources: all, samples, remark: 'Exact: shortest paths from every vertex.' };
  }
  const [some, total] = [samples, vertexCount].map((count) => count.toLocaleString('en-US'));
  return {
    sources: new Random(task.settings.seed).shuffle(all).subarray(0, samples),
    samples,
    remark: `Sampled: shortest paths from ${some} of ${total} vertices.`,
  };
}
