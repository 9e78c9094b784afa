/** The script of every worker process. It answers calls until the service ends it. */
import { InputError, messageOf } from '../../src-shared/errors';
import type { Jobs } from './workers/jobs';
import { OUT_OF_MEMORY, type Failure, type FromWorker, type ToWorker } from './workers/protocol';

type AnyJob = (request: unknown, report: (progress: unknown) => void) => unknown;

const LIFE_AFTER_CRASH_MS = 5000;

/** Loaded apart, so that a failure to load is reported like any other. */
const loading = import('./workers/jobs');
const pause = new AbortController();
let jobs: Jobs | undefined;
let hasCrashed = false;

function send(message: FromWorker): void {
  process.parentPort.postMessage(message);
}

async function answer(message: Extract<ToWorker, { type: 'call' }>): Promise<void> {
  const { call, setup, job, request } = message;
  try {
    const { createJobs } = await loading;
    jobs ??= createJobs(setup, pause.signal);
    const report = (progress: unknown): void => send({ type: 'progress', call, progress });
    send({ type: 'reply', call, reply: await (jobs[job] as AnyJob)(request, report) });
  } catch (error) {
    send({ type: 'failure', call, failure: failureOf(error) });
  }
}

function failureOf(error: unknown): Failure {
  const known: NodeJS.ErrnoException = error instanceof Error ? error : new Error(messageOf(error));
  const { name, message, code, stack } = known;
  if (name === 'RangeError' && /allocation failed|could not allocate/i.test(message)) {
    const advised = stack?.replace(message, OUT_OF_MEMORY);
    return { mendable: true, name, message: OUT_OF_MEMORY, stack: advised };
  }
  return { mendable: error instanceof InputError, name, message, code, stack };
}

/** The service then ends the process. To exit at once could lose the message. */
function reportCrash(error: unknown): void {
  if (hasCrashed) return;
  hasCrashed = true;
  setTimeout(() => process.exit(1), LIFE_AFTER_CRASH_MS);
  send({ type: 'crash', failure: failureOf(error) });
}

// In a utility process an unhandled rejection only warns, which would leave its call unanswered.
process.on('unhandledRejection', reportCrash);
process.on('uncaughtException', reportCrash);

process.parentPort.on('message', ({ data }: { data: ToWorker }) => {
  if (data.type === 'pause') pause.abort();
  else void answer(data);
});
