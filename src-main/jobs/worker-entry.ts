/** The script of every worker process. It answers calls until the service ends it. */
import { once } from 'es-toolkit';
import { failureOf, link, type CrashCall, type MainCalls } from './link';
import type { WorkerCalls } from './workers/worker-calls';

const LIFE_AFTER_CRASH_MS = 5000;

/** Loaded apart, so that a failure to load is reported like any other. */
const loading = import('./workers/worker-calls');
const setup = once(() => main.setup());
let calls: WorkerCalls | undefined;

/** If the workspace cannot be opened for one call, the next tries again. */
async function ownCalls(): Promise<WorkerCalls> {
  const [{ workerCalls }, given] = await Promise.all([loading, setup()]);
  return (calls ??= workerCalls(main, given));
}

const main = link<MainCalls & CrashCall>(
  ownCalls,
  {
    send: (message) => process.parentPort.postMessage(message),
    onMessage: (listener) =>
      process.parentPort.on('message', ({ data }) => listener(data as object)),
  },
  ['report', 'crash'],
);

/** The service then ends the process. To exit at once could lose the message. */
const reportCrash = once((error: unknown) => {
  setTimeout(() => process.exit(1), LIFE_AFTER_CRASH_MS);
  void main.crash(failureOf(error));
});

// In a utility process an unhandled rejection only warns, which would leave its call unanswered.
process.on('unhandledRejection', reportCrash);
process.on('uncaughtException', reportCrash);
