import type { AppEvent, RunId, RunSummary } from '../../../src-shared/api';
import { METHODS } from '../../../src-shared/methods';
import { unlessFaulty } from '../../workspace/errors';
import { PAUSED, type RunOutcome } from '../../workspace/run-states';
import type { Workspace } from '../../workspace/workspace';
import type { WorkerProcess, WorkerRole } from '../link';
import { LOADING, loadingProgress } from '../run/run-control';
import { WorkerExit, type JobWorker } from '../workers/job-worker';
import type { WorkerPool } from '../workers/worker-pool';

/** What the service needs from its host. */
export interface ServiceOptions {
  path: string;
  create: boolean;
  spawn: (role: WorkerRole) => WorkerProcess;
  threadEntry: string;
  sampleFolder: string;
  /** The path behind a file handle. */
  resolveFile: (handle: string) => string;
  emit: (event: AppEvent) => void;
  /** For a run that stopped without being asked to. */
  onRunEnded: (run: RunSummary) => void;
  /** The line never has a name, an id or a cell. The error's message may, and must be left out. */
  log: (line: string, error?: Error) => void;
}

/** A worker that takes longer to save is ended, and its run keeps the snapshot before. */
const GRACE_MS = 15_000;

interface Active {
  readonly run: RunId;
  worker: JobWorker | null;

  /** How the user wants the run left. */
  wanted: RunOutcome | null;
}

/** Works through the runs that this process has queued, one at a time, each in a process of its own. */
export class Supervisor {
  private queue: RunId[] = [];
  private active: Active | null = null;
  private settled: Promise<void> = Promise.resolve();
  private closed = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly workers: WorkerPool,
    private readonly host: Pick<ServiceOptions, 'emit' | 'onRunEnded' | 'log'>,
  ) {}

  get isRunning(): boolean {
    return this.active !== null;
  }

  /** The workspace says which runs are queued; only their order of arrival is remembered here. */
  advance(): void {
    const queued = unlessFaulty(() => this.ownQueued()) ?? [];
    this.queue = [...new Set([...this.queue, ...queued])].filter((run) => queued.includes(run));
    if (this.active || this.closed || this.queue.length === 0) return;
    this.active = { run: this.queue[0], worker: null, wanted: null };
    this.settled = this.supervise(this.active);
  }

  /** Stops those of the runs that this process has queued or is running, and waits for it. */
  async halt(runs: readonly RunId[], outcome: RunOutcome): Promise<void> {
    const { active, settled } = this;
    for (const run of unlessFaulty(() => this.ownQueued()) ?? []) {
      if (runs.includes(run) && run !== active?.run) this.workspace.states.release(run, outcome);
    }
    if (!active || !runs.includes(active.run)) return;
    active.wanted = outcome;
    void active.worker?.calls.pause();
    // A worker that is still loading has nothing to save.
    const last = active.worker?.progress;
    const isWorking = last?.type === 'run-progress' && last.progress.phase !== LOADING;
    const timer = setTimeout(() => void active.worker?.end(), isWorking ? GRACE_MS : 0);
    await settled;
    clearTimeout(timer);
  }

  close(): Promise<void> {
    this.closed = true;
    this.advance();
    return this.halt(this.active ? [this.active.run, ...this.queue] : this.queue, PAUSED);
  }

  private ownQueued(): RunId[] {
    const { states } = this.workspace;
    return states
      .owned()
      .filter((state) => state.status === 'queued' && !states.isElsewhere(state))
      .map(({ id }) => id);
  }

  private async supervise(active: Active): Promise<void> {
    const { run } = active;
    const own = await this.workers
      .alone('run', (worker) => this.work(active, worker))
      .catch((error: Error) => this.outcomeOfFailure(run, error));

    // A run that ended by itself just as it was asked to pause has still ended.
    const outcome = active.wanted && own.status === 'paused' && !own.message ? active.wanted : own;
    const summary = this.summaryOf(run);
    if (!active.wanted && summary && gotMoreTime(summary, outcome)) this.requeue(summary);
    else this.workspace.states.release(run, outcome);
    this.host.log(`Run ${run}: ${outcome.ending ?? outcome.status}`);

    this.active = null;
    const stopped = this.summaryOf(run);
    if (!active.wanted && stopped && stopped.status !== 'queued') this.host.onRunEnded(stopped);
    this.advance();
    this.host.emit({ type: 'runs-changed' });
  }

  private work(active: Active, worker: JobWorker): Promise<RunOutcome> {
    const { run } = active;
    const summary = this.workspace.runs.summary(run);
    active.worker = worker;
    this.host.log(`Run ${run}: ${summary.settings.method} started`);
    this.host.emit({ type: 'run-progress', progress: { run, ...loadingProgress(summary, null) } });
    return worker.calls.run(run);
  }

  /** A search whose worker died has a whole list and a snapshot, so it has only been interrupted. */
  private outcomeOfFailure(run: RunId, error: Error): RunOutcome {
    const died = error instanceof WorkerExit;
    if (died && error.intended) return PAUSED;
    if (died) this.host.log(`Run ${run}: worker exited with ${error.code}`);
    else this.host.log(`Run ${run}`, error);
    const summary = this.summaryOf(run);
    const interrupted = died && summary?.best && METHODS[summary.settings.method].anytime;
    return { status: interrupted ? 'paused' : 'failed', message: error.message };
  }

  private requeue({ id, settings }: RunSummary): void {
    this.queue.unshift(id);
    try {
      this.workspace.states.claim(id, () => settings);
    } catch (error) {
      this.workspace.states.release(id, { ...PAUSED, message: (error as Error).message });
    }
  }

  /** Undefined if the run has been deleted, or the workspace cannot be read. */
  private summaryOf(run: RunId): RunSummary | undefined {
    return unlessFaulty(() => this.workspace.runs.find(run));
  }
}

/** More time was given between the worker's last look at its limit and its answer. */
function gotMoreTime({ settings, seconds }: RunSummary, { ending }: RunOutcome): boolean {
  return ending === 'time-up' && seconds < (settings.seconds ?? 0);
}
