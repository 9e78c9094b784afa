import type { Graph } from '../../../src-shared/graph';

/**
 * A computation that yields every few milliseconds, so that it can be paused. It yields a promise to
 * wait for another thread.
 */
export type Work<Result = void> = Generator<Promise<void> | undefined, Result, void>;

/**
 * Effort is counted in visits to an edge, so it is the same on every machine. This much takes a
 * millisecond in the CPU's cache, and some tens of them in a graph that is far larger.
 */
export const EFFORT_PER_YIELD = 2 ** 18;

/** Its vertices and edges together: the effort of one pass over it. */
export function sizeOf({ vertexCount, edgeCount }: Graph): number {
  return vertexCount + edgeCount;
}

/** Tells a loop whose steps differ in effort when to yield. */
export class Pace {
  private effort = 0;

  /** Each step counts for something, however little it did. */
  isDueAfter(effort: number): boolean {
    this.effort += 1 + effort;
    if (this.effort < EFFORT_PER_YIELD) return false;
    this.effort = 0;
    return true;
  }

  /** `step` returns its effort. */
  *each(items: ArrayLike<number>, step: (item: number, index: number) => number): Work {
    for (let i = 0; i < items.length; i++) if (this.isDueAfter(step(items[i], i))) yield;
  }
}

/** Visits the rows of an adjacency a range at a time, and yields after a like effort however long they are. */
export function* inRanges(offsets: Int32Array, visit: (start: number, end: number) => void): Work {
  const rowCount = offsets.length - 1;
  for (let start = 0, end = 0; start < rowCount; start = end) {
    if (start > 0) yield;
    const limit = offsets[start] + start + EFFORT_PER_YIELD;
    while (end < rowCount && offsets[end] + end < limit) end++;
    visit(start, end);
  }
}

/** Runs work that waits for no other thread to its end. */
export function finish<Result>(work: Work<Result>, beforeStep?: () => void): Result {
  for (;;) {
    beforeStep?.();
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Work that is done a slice at a time, and may wait for other threads. */
export class Sliced<Result> {
  /** Once the work has ended. */
  result: Result | null = null;
  private waitingFor: Promise<void> | null = null;

  constructor(private readonly work: Work<Result>) {}

  /** Takes at least one step, unless it has to wait. The deadline is by `performance.now`. */
  async workUntil(deadline: number, mustStop = (): boolean => false): Promise<Result | null> {
    while (this.result === null) {
      if (this.waitingFor && !(await settlesBy(this.waitingFor, deadline))) break;
      const step = this.work.next();
      this.waitingFor = step.done ? null : (step.value ?? null);
      if (step.done) this.result = step.value;
      if (performance.now() >= deadline || mustStop()) break;
    }
    return this.result;
  }

  /** Lets unfinished work end the threads that it has started. */
  abandon(): void {
    (this.work as Work<unknown>).return(undefined);
  }
}

/** Runs any work to its end. */
export async function complete<Result>(work: Work<Result>): Promise<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (step.value) await step.value;
  }
}

async function settlesBy(promise: Promise<void>, deadline: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<boolean>((resolve) => {
    timer = setTimeout(resolve, Math.min(deadline - performance.now(), 2 ** 30), false);
  });
  try {
    return await Promise.race([promise.then(() => true), timeUp]);
  } finally {
    clearTimeout(timer);
  }
}
