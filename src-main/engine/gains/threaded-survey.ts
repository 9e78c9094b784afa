import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { Selection } from '../cores/selection';
import { mergeParts, shareShells, surveyPart, type SharedShells, type Survey } from './survey';

/** Each thread has scratch space for every vertex, and more than these only queue for memory. */
const MOST_THREADS = 8;

/** Makes a survey on this thread and, where there may be more, on others beside it. */
export class ThreadedSurvey {
  private shared: SharedShells | null = null;
  private helpers: Worker[] = [];

  constructor(private readonly threads: Threads) {}

  /** Null unless a survey is under way. */
  get fraction(): number | null {
    return (
      this.shared && Math.min(1, Atomics.load(this.shared.next, 0) / this.shared.graph.vertexCount)
    );
  }

  /** Null if it was given up. */
  *survey(selection: Selection): Work<Survey | null> {
    const { entry } = this.threads;
    const shared = (this.shared = yield* shareShells(selection));
    const count = Math.min(this.threads.count, MOST_THREADS) - 1;
    // These threads are the survey's own and end with it, which gives their memory back at once.
    this.helpers =
      entry === null
        ? []
        : Array.from({ length: count }, () => new Worker(entry, { workerData: { shared } }));
    const parts: (Uint8ClampedArray | null)[] = [];
    const answers = Promise.all(this.helpers.map((helper) => once(helper, 'message'))).then(
      (messages) => void parts.push(...messages.map(([part]) => part as Uint8ClampedArray | null)),
    );
    // A helper's failure is thrown where this is awaited, which may be much later.
    answers.catch(() => {});
    parts.push(yield* surveyPart(shared));
    if (this.helpers.length > 0) yield answers;
    this.shared = null;
    return mergeParts(shared, parts);
  }

  async close(): Promise<void> {
    await Promise.all(this.helpers.map((helper) => helper.terminate()));
  }
}
