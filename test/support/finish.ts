import type { Work } from '../../src-main/engine/method';

/** Runs work that waits for no other thread to its end. */
export function finish<Result>(work: Work<Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}
