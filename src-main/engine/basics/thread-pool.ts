/** Carries out tasks of one kind: on threads of their own, or on this one with the same results. */
import { HelperThread } from './helper-thread';
import type { TaskRunner, Threads } from './threads';
import type { Work } from './work';

export interface ThreadPool<Task, Result> {
  /** Says that the result will be asked for. */
  assign(task: Task): void;
  resultOf(task: Task): Work<Result>;
  /** Tasks that are not done by now are given up. */
  close(): void;
}

/** From the `assignment`, `thread-entry.ts` makes the same runner as `makeRunner` does. */
export function openThreadPool<Task, Result>(
  { count, entry }: Threads,
  assignment: object,
  makeRunner: () => TaskRunner<Task, Result>,
): ThreadPool<Task, Result> {
  // Even a single thread is another than this one, which can then always answer a pause.
  if (entry !== null) return new SeparateThreads(entry, count, assignment);
  return { assign: () => {}, resultOf: makeRunner(), close: () => {} };
}

class SeparateThreads<Task, Result> implements ThreadPool<Task, Result> {
  private readonly helpers: HelperThread[];
  private readonly inHand = new Map<HelperThread, Task>();
  private readonly waiting: Task[] = [];
  private readonly results = new Map<Task, Result>();
  private failure: Error | null = null;
  private wake = (): void => {};

  constructor(entry: string, count: number, assignment: object) {
    this.helpers = Array.from({ length: count }, () => {
      const helper = HelperThread.hire(entry, assignment, {
        onResult: (result) => {
          this.results.set(this.inHand.get(helper) as Task, result as Result);
          this.inHand.delete(helper);
          this.handOut();
          this.wake();
        },
        onFailure: (error) => {
          this.failure = error;
          this.wake();
        },
      });
      return helper;
    });
  }

  assign(task: Task): void {
    this.waiting.push(task);
    this.handOut();
  }

  *resultOf(task: Task): Work<Result> {
    for (;;) {
      if (this.failure) throw this.failure;
      const result = this.results.get(task);
      this.results.delete(task);
      if (result !== undefined) return result;
      yield new Promise((resolve) => (this.wake = resolve));
    }
  }

  close(): void {
    for (const helper of this.helpers.splice(0)) helper.release();
  }

  private handOut(): void {
    const helper = this.helpers.find((each) => !this.inHand.has(each));
    if (!helper || this.waiting.length === 0) return;
    const [task] = this.waiting.splice(0, 1);
    this.inHand.set(helper, task);
    helper.give(task);
  }
}
