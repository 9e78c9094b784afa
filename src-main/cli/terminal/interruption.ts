import { EXIT_STATUS } from './output';

/** One Ctrl-C can arrive twice, from the terminal and again from npm. */
const ECHO_MILLISECONDS = 1500;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const controller = new AbortController();
let catching = false;
let interruptedAt = 0;

export const interruption: AbortSignal = controller.signal;

/**
 * From now on, Ctrl-C aborts `interruption` and lets the work wind up; a second one ends the process.
 * Until then it ends the process at once, which is right while there is nothing to save.
 */
export function catchInterruptions(): void {
  if (catching) return;
  catching = true;
  for (const signal of SIGNALS) process.on(signal, interrupt);
}

function interrupt(): void {
  if (!interruption.aborted) {
    interruptedAt = Date.now();
    process.exitCode = EXIT_STATUS.interrupted;
    controller.abort();
  } else if (Date.now() - interruptedAt > ECHO_MILLISECONDS) {
    process.exit(EXIT_STATUS.interrupted);
  }
}
