import type { BirpcReturn } from 'birpc';
import { throttle } from 'es-toolkit';
import type { ProgressEvent } from '../../../src-shared/api';
import {
  errorOf,
  link,
  type CrashCall,
  type Failure,
  type MainCalls,
  type WorkerProcess,
  type WorkerRole,
} from '../link';
import type { OperationName, ReplyOf, RequestTo } from '../operations';
import type { WorkerCalls } from './worker-calls';

const PROGRESS_INTERVAL_MS = 100;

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

/** The service's handle on one worker process. Every call is settled, whatever becomes of it. */
export class JobWorker {
  readonly calls: BirpcReturn<WorkerCalls>;
  readonly exited: Promise<WorkerExit>;
  /** Null until it has reported any. */
  progress: ProgressEvent | null = null;
  private ending = false;
  private crash: Error | undefined;
  private exit: WorkerExit | null = null;

  constructor(
    readonly role: WorkerRole,
    private readonly child: WorkerProcess,
    main: MainCalls,
  ) {
    const show = throttle((event: ProgressEvent) => main.report(event), PROGRESS_INTERVAL_MS);
    const own: MainCalls & CrashCall = {
      ...main,
      report: (event) => void (this.isUsable && show((this.progress = event))),
      crash: (failure) => this.die(failure),
    };
    this.calls = link<WorkerCalls>(
      () => own,
      {
        send: (message) => (this.exit ? this.settleCalls() : child.send(message)),
        onMessage: (listener) => child.onMessage(listener),
      },
      ['pause'],
    );
    child.onFatal((failure) => this.die(failure));
    this.exited = new Promise((resolve) => {
      child.onExit((code) => {
        this.exit = new WorkerExit(this.ending && !this.crash, code, this.crash);
        show.cancel();
        this.settleCalls();
        resolve(this.exit);
      });
    });
  }

  get isUsable(): boolean {
    return !this.ending && !this.exit;
  }

  perform<Name extends OperationName>(
    name: Name,
    request: RequestTo<Name>,
  ): Promise<ReplyOf<Name>> {
    return this.calls.perform(name, request);
  }

  /** Safe at any moment: whatever a worker writes, it writes in transactions. */
  async end(): Promise<void> {
    if (this.isUsable) {
      this.ending = true;
      this.child.kill();
    }
    await this.exited;
  }

  private die(failure: Failure): void {
    // What fails in a process that is being ended is no cause of its end.
    if (this.isUsable) this.crash = errorOf(failure);
    void this.end();
  }

  private settleCalls(): void {
    void this.calls.$rejectPendingCalls(({ reject }) => reject(this.exit));
  }
}
