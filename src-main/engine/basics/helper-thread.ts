/**
 * A thread that takes one assignment after another, and lasts as long as the process. To end each after
 * its assignment would be simpler, but Node can abort the process if a thread ends while V8 is compiling
 * for it, and a long search has thousands of assignments.
 */
import { parentPort, Worker } from 'node:worker_threads';
import { sharedInt32Array } from '../../../src-shared/graph';
import type { TaskRunner } from './threads';

/** What a helper is started with. It holds the number of its present assignment. */
export interface HelperData {
  readonly current: Int32Array;
}

type Order = { number: number } & ({ assignment: object | null } | { task: unknown });

interface Listener {
  onResult(result: unknown): void;
  onFailure(error: Error): void;
}

export class HelperThread {
  private static readonly spare = new Set<HelperThread>();
  private readonly current = sharedInt32Array(1);
  private readonly worker: Worker;
  private listener: Listener | null = null;
  private hasFailed = false;

  /** A spare thread, or else a new one. */
  static hire(entry: string, assignment: object, listener: Listener): HelperThread {
    const helper =
      [...HelperThread.spare].find((each) => each.entry === entry) ?? new HelperThread(entry);
    HelperThread.spare.delete(helper);
    helper.listener = listener;
    helper.worker.ref();
    helper.assign(assignment);
    return helper;
  }

  private constructor(private readonly entry: string) {
    this.worker = new Worker(entry, { workerData: { current: this.current } satisfies HelperData });
    this.worker.on('message', ({ number, result }: { number: number; result: unknown }) => {
      if (number === this.current[0]) this.listener?.onResult(result);
    });
    this.worker.on('error', (error: Error) => {
      this.hasFailed = true;
      HelperThread.spare.delete(this);
      this.listener?.onFailure(error);
    });
  }

  give(task: unknown): void {
    this.worker.postMessage({ number: this.current[0], task } satisfies Order);
  }

  /** It gives up the task in hand, and no longer keeps the process alive. */
  release(): void {
    this.listener = null;
    this.assign(null);
    this.worker.unref();
    if (!this.hasFailed) HelperThread.spare.add(this);
  }

  private assign(assignment: object | null): void {
    const number = Atomics.add(this.current, 0, 1) + 1;
    this.worker.postMessage({ number, assignment } satisfies Order);
  }
}

/** The helper's own side. `runnerFor` makes the runner of an assignment. */
export function serveAsHelper(
  { current }: HelperData,
  runnerFor: (assignment: never) => TaskRunner<never, unknown>,
): void {
  let runner: TaskRunner<never, unknown> | null = null;
  parentPort?.on('message', (order: Order) => {
    const { number } = order;
    const isWanted = (): boolean => Atomics.load(current, 0) === number;
    if ('assignment' in order) {
      // The last runner's memory is free before the next takes its own.
      runner = null;
      if (order.assignment && isWanted()) runner = runnerFor(order.assignment as never);
      return;
    }
    const work = runner?.(order.task as never);
    while (work && isWanted()) {
      const step = work.next();
      if (step.done) return parentPort?.postMessage({ number, result: step.value });
    }
  });
}
