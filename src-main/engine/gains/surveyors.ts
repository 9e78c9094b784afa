import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { startThreads, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { Selection } from '../cores/selection';
import { layOutSite, mergeParts, surveyPart, type Site, type Survey } from './survey';

/** Each thread has scratch space for every vertex, and more than these only queue for memory. */
const MOST_THREADS = 8;

/** Makes a survey on this thread and, where there may be more, on others beside it. */
export class Surveyors {
  private site: Site | null = null;
  private helpers: Worker[] = [];

  constructor(private readonly threads: Threads) {}

  /** Null unless a survey is under way. */
  get fraction(): number | null {
    return this.site && Math.min(1, Atomics.load(this.site.next, 0) / this.site.graph.vertexCount);
  }

  *survey(selection: Selection): Work<Survey> {
    const { entry } = this.threads;
    const site = (this.site = yield* layOutSite(selection));
    const count = Math.min(this.threads.count, MOST_THREADS) - 1;
    this.helpers = entry === null ? [] : startThreads(entry, count, { site });
    const parts: Uint8ClampedArray[] = [];
    const answers = Promise.all(this.helpers.map((helper) => once(helper, 'message'))).then(
      (messages) => void parts.push(...messages.map(([part]) => part as Uint8ClampedArray)),
    );
    // A helper's failure is thrown where this is awaited, which may be much later.
    answers.catch(() => {});
    parts.push(yield* surveyPart(site));
    if (this.helpers.length > 0) yield answers;
    this.site = null;
    return mergeParts(site, parts);
  }

  async close(): Promise<void> {
    await Promise.all(this.helpers.map((helper) => helper.terminate()));
  }
}
