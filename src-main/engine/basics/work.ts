/**
 * A computation that yields every few milliseconds, so that it can be paused. It yields a promise to
 * wait for another thread.
 */
export type Work<Result = void> = Generator<Promise<void> | undefined, Result, void>;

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
