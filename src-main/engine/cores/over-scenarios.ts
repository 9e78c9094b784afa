/** Works through the scenarios of a stream on all threads, and hands on the results in order. */
import { openThreadPool, type TaskRunner, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { UncertainProblem } from '../problem/problem';
import { checkFitsLanes, LANES } from './lanes/lanes';
import { Scenarios, type ScenarioRunner, type Stream } from './scenarios';

/** What is done in each scenario. It is plain data, so that a thread can have it. */
export interface ScenarioJob {
  /** `thread-entry.ts` has the runner of each kind. */
  readonly kind: string;
  readonly problem: UncertainProblem;
  readonly stream: Stream;
}

/** Below this, or where no scenario needs a peel of its own, a thread costs more than it saves. */
export const EDGES_FOR_THREADS = 20_000;
/** From here on a scenario could hold up a pause, so it is not run on this thread even if no other is used. */
const EDGES_TO_STALL = 2_000_000;
/** Each thread holds a scenario's ties and cores, and more than these only queue for memory. */
const MOST_THREADS = 8;
const EDGES_IN_HAND = 64_000_000;

/** Scenarios from `first` up to `end`, which one thread draws together. */
export interface Batch {
  readonly first: number;
  readonly end: number;
}

export function inBatches<Result>(run: ScenarioRunner<Result>): TaskRunner<Batch, Result[]> {
  return function* ({ first, end }: Batch): Work<Result[]> {
    const results: Result[] = [];
    for (let scenario = first; scenario < end; scenario++) results.push(yield* run(scenario, end));
    return results;
  };
}

/** It begins with `wanted` scenarios. After each, `take` says how many there should be in all. */
export function* overScenarios<Job extends ScenarioJob, Result>(
  runnerOf: (job: Job) => ScenarioRunner<Result>,
  job: Job,
  threads: Threads,
  wanted: number,
  take: (result: Result) => number,
): Work {
  const { graph } = job.problem;
  checkFitsLanes(graph);
  const worthIt = Scenarios.changeGraph(job.problem) && graph.edgeCount >= EDGES_FOR_THREADS;
  const most = worthIt ? Math.min(MOST_THREADS, Math.ceil(EDGES_IN_HAND / graph.edgeCount)) : 1;
  const count = Math.min(threads.count, most);
  const entry = count > 1 || graph.edgeCount >= EDGES_TO_STALL ? threads.entry : null;
  const pool = openThreadPool({ count, entry }, job, () => inBatches(runnerOf(job)));
  const assigned: Batch[] = [];
  try {
    for (let [first, taken] = [0, 0]; ;) {
      while (first < wanted && assigned.length < 2 * count) {
        // Each thread gets a like share of what is left, in as few batches as may be.
        const shares = count * Math.ceil((wanted - first) / (count * LANES));
        const size = Math.ceil((wanted - first) / shares);
        for (let i = 0; i < count && first < wanted; i++) {
          const batch = { first, end: (first = Math.min(wanted, first + size)) };
          assigned.push(batch);
          pool.assign(batch);
        }
      }
      for (const result of yield* pool.resultOf(assigned.splice(0, 1)[0])) {
        if (++taken >= (wanted = take(result))) return;
        yield;
      }
    }
  } finally {
    pool.close();
  }
}
