import { parentPort, Worker } from 'node:worker_threads';
import { sharedInt32Array } from '../../../src-shared/graph';
import type { Work } from './work';

/** The threads that a piece of work may use. */
export interface Threads {
  /** With the present one. */
  readonly count: number;
  /** The built `thread-entry.ts`. Null keeps all work on this thread, with the same results. */
  readonly entry: string | null;
}

/** Smaller arrays are copied to a thread. Shared memory is slow to allocate, and thousands of small blocks of it linger. */
const LEAST_SHARED_BYTES = 2 ** 18;

/** Threads that write to an array need it shared. Plain memory is freed sooner. */
export type Memory = 'shared' | 'plain';

interface NumbersKind<Numbers> {
  new (buffer: ArrayBufferLike): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

export function numbersIn<Numbers>(
  memory: Memory,
  Kind: NumbersKind<Numbers>,
  length: number,
): Numbers {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  return new Kind(memory === 'shared' ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes));
}

/** An array that is filled here, and that other threads only read. */
export function forThreads<Numbers>(Kind: NumbersKind<Numbers>, length: number): Numbers {
  const isLarge = length * Kind.BYTES_PER_ELEMENT >= LEAST_SHARED_BYTES;
  return numbersIn(isLarge ? 'shared' : 'plain', Kind, length);
}

/** A result depends on nothing but its task. */
export type TaskRunner<Task, Result> = (task: Task) => Work<Result>;

/** Carries out tasks of one kind: on threads of their own, or on this one with the same results. */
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

/** What a helper is started with. It holds the number of its present assignment. */
export interface HelperData {
  readonly current: Int32Array;
}

type Order = { number: number } & ({ assignment: object | null } | { task: unknown });

interface Listener {
  onResult(result: unknown): void;
  onFailure(error: Error): void;
}

/**
 * A thread that takes one assignment after another, and lasts as long as the process. To end each after
 * its assignment would be simpler, but Node can abort the process if a thread ends while V8 is compiling
 * for it, and a long search has thousands of assignments.
 */
class HelperThread {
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
