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
