import { InputError } from '../../../src-shared/errors';
import type { JobName, Jobs, WorkerSetup } from './jobs';
import type { Failure, FromWorker, WorkerProcess } from './protocol';

export type JobRequest<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobReply<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;
export type JobReport<Name extends JobName> = Parameters<Jobs[Name]>[1];

/** The worker's process ended before it answered. */
export class WorkerExit extends Error {
  override readonly name = 'WorkerExit';

  constructor(
    /** Whether this process ended it. */
    readonly intended: boolean,
    readonly code: number,
    /** What it died of, if it could tell. */
    override readonly cause?: Error,
  ) {
    super(
      intended
        ? 'The work was cancelled.'
        : 'The process that did the work ended unexpectedly. All that was saved is intact. ' +
            (cause ? `The cause: ${cause.message || cause.name}` : `Its exit code was ${code}.`),
    );
  }
}

interface Call {
  resolve(reply: never): void;
  reject(error: Error): void;
  report?(progress: never): void;
}

/** The service's handle on one worker process. Every call is settled, whatever becomes of it. */
export class JobWorker {
  readonly exited: Promise<WorkerExit>;
  private readonly calls = new Map<number, Call>();
  private lastCall = 0;
  private ending = false;
  private crash: Error | undefined;
  private exit: WorkerExit | null = null;

  constructor(
    private readonly child: WorkerProcess,
    private readonly setup: WorkerSetup,
  ) {
    child.onMessage((message) => this.receive(message));
    this.exited = new Promise((resolve) => {
      child.onExit((code) => {
        this.exit = new WorkerExit(this.ending && !this.crash, code, this.crash);
        for (const call of this.calls.values()) call.reject(this.exit);
        this.calls.clear();
        resolve(this.exit);
      });
    });
  }

  get isUsable(): boolean {
    return !this.ending && !this.exit;
  }

  get isIdle(): boolean {
    return this.calls.size === 0;
  }

  call<Name extends JobName>(
    job: Name,
    request: JobRequest<Name>,
    report?: JobReport<Name>,
  ): Promise<JobReply<Name>> {
    return new Promise((resolve, reject) => {
      if (this.exit) throw this.exit;
      const call = ++this.lastCall;
      this.child.send({ type: 'call', call, setup: this.setup, job, request });
      this.calls.set(call, { resolve, reject, report });
    });
  }

  pause(): void {
    if (this.isUsable) this.child.send({ type: 'pause' });
  }

  /** Safe at any moment: whatever a worker writes, it writes in transactions. */
  async end(): Promise<void> {
    if (this.isUsable) {
      this.ending = true;
      this.child.kill();
    }
    await this.exited;
  }

  private receive(message: FromWorker): void {
    if (message.type === 'crash') {
      // What fails in a process that is being ended is no cause of its end.
      if (this.isUsable) this.crash = errorOf(message.failure);
      return void this.end();
    }
    const call = this.calls.get(message.call);
    if (message.type === 'progress') return call?.report?.(message.progress as never);
    this.calls.delete(message.call);
    if (message.type === 'reply') call?.resolve(message.reply as never);
    else call?.reject(errorOf(message.failure));
  }
}

function errorOf({ mendable, name, message, code, stack }: Failure): Error {
  return Object.assign(mendable ? new InputError(message) : new Error(message), {
    name,
    code,
    stack,
  });
}
