/** Works through the scenarios of a stream on all threads, and hands on the results in order. */
import { openThreadPool, type TaskRunner, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { UncertainProblem } from '../problem/problem';
import { Scenarios, type Stream } from './scenarios';

/** What is done in each scenario. It is plain data, so that a thread can have it. */
export interface ScenarioJob {
  /** `thread-entry.ts` has the runner of each kind. */
  readonly kind: string;
  readonly problem: UncertainProblem;
  readonly stream: Stream;
}

/** Below this, or where no scenario needs a peel of its own, a thread costs more than it saves. */
const EDGES_FOR_THREADS = 20_000;
/** From here on a scenario could hold up a pause, so it is not run on this thread even if no other is used. */
const EDGES_TO_STALL = 2_000_000;
/** Each thread holds a scenario's ties and cores, and more than these only queue for memory. */
const MOST_THREADS = 8;
const EDGES_IN_HAND = 64_000_000;

/** `take` says whether it wants another. */
export function* overScenarios<Job extends ScenarioJob, Result>(
  runnerOf: (job: Job) => TaskRunner<number, Result>,
  job: Job,
  threads: Threads,
  take: (result: Result) => boolean,
): Work {
  const { graph } = job.problem;
  const worthIt = Scenarios.changeGraph(job.problem) && graph.edgeCount >= EDGES_FOR_THREADS;
  const most = worthIt ? Math.min(MOST_THREADS, Math.ceil(EDGES_IN_HAND / graph.edgeCount)) : 1;
  const count = Math.min(threads.count, most);
  const entry = count > 1 || graph.edgeCount >= EDGES_TO_STALL ? threads.entry : null;
  const pool = openThreadPool({ count, entry }, job, () => runnerOf(job));
  try {
    for (let scenario = 0, assigned = 0; ; scenario++) {
      while (assigned < scenario + 2 * count) pool.assign(assigned++);
      if (!take(yield* pool.resultOf(scenario))) return;
      yield;
    }
  } finally {
    pool.close();
  }
}
