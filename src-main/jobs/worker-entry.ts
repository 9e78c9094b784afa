/** The script of every worker process. It answers calls until the service ends it. */
import { InputError, messageOf } from '../../src-shared/errors';
import { createJobs, type Jobs } from './workers/jobs';
import type { Failure, FromWorker, ToWorker } from './workers/protocol';

type AnyJob = (request: unknown, report: (progress: unknown) => void) => unknown;

const pause = new AbortController();
let jobs: Jobs | undefined;

function send(message: FromWorker): void {
  process.parentPort.postMessage(message);
}

async function answer(message: Extract<ToWorker, { type: 'call' }>): Promise<void> {
  const { call, setup, job, request } = message;
  try {
    jobs ??= createJobs(setup, pause.signal);
    const report = (progress: unknown): void => send({ type: 'progress', call, progress });
    send({ type: 'reply', call, reply: await (jobs[job] as AnyJob)(request, report) });
  } catch (error) {
    send({ type: 'failure', call, failure: failureOf(error) });
  }
}

function failureOf(error: unknown): Failure {
  const { name, message, stack } = error instanceof Error ? error : new Error(messageOf(error));
  if (name === 'RangeError' && /allocation failed|could not allocate/i.test(message)) {
    const advice = 'There is not enough free memory. Close other programs and try again.';
    return { mendable: true, name, message: advice };
  }
  return { mendable: error instanceof InputError, name, message, stack };
}

// In a utility process an unhandled rejection only warns, which would leave its call unanswered.
process.on('unhandledRejection', () => process.exit(1));
process.on('uncaughtException', () => process.exit(1));

process.parentPort.on('message', ({ data }: { data: ToWorker }) => {
  if (data.type === 'pause') pause.abort();
  else void answer(data);
});
