import type { RunId, RunStatus, RunSummary } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import { option } from '../../src-shared/options/mentions';
import type { Ending, RunSettings } from '../../src-shared/run-settings';
import type { Connection } from './connection';
import { unlessFaulty } from './errors';
import type { Owner, Owners } from './owners';

export interface RunState {
  status: RunStatus;
  /** Set exactly while the run is queued or running. */
  owner: Owner | null;
  ending: Ending | null;
  message: string | null;
}

/** How a run is left when its owner lets go of it. */
export interface RunOutcome {
  status: 'paused' | 'finished' | 'failed';
  ending?: Ending | null;
  message?: string | null;
}

export type Tally = Pick<RunSummary, 'seconds' | 'steps' | 'baseline' | 'restarts' | 'remark'>;

export const PAUSED: RunOutcome = { status: 'paused' };
export const STOPPED: RunOutcome = { status: 'finished', ending: 'stopped' };

const ABANDONED: RunOutcome = {
  status: 'paused',
  message: 'Paused because the program that was running it ended. It can be resumed.',
};

/** Every change of a run's status, and the rule that one process at a time owns a run. */
export class RunStates {
  /** Runs let go of while the disk took no writes. They count as let go, and `sweep` tries again. */
  private readonly unwritten = new Map<RunId, RunOutcome>();

  constructor(
    private readonly db: Connection,
    private readonly owners: Owners,
  ) {}

  /** The truth behind a stored state: a dead owner's run is paused before anyone writes that down. */
  actual(run: RunId, stored: RunState): RunState {
    if (stored.owner === null) return stored;
    const outcome = this.owners.isAlive(stored.owner) ? this.unwritten.get(run) : ABANDONED;
    return outcome ? { owner: null, ending: null, message: null, ...outcome } : stored;
  }

  isElsewhere({ owner }: RunState): boolean {
    return owner !== null && !this.owners.isSelf(owner);
  }

  otherHostOf({ owner }: RunState): string | null {
    return owner === null ? null : this.owners.otherHostOf(owner);
  }

  /** Those that are queued or running, in any process. */
  owned(): (RunState & { id: RunId })[] {
    return this.claimed().filter((row) => this.actual(row.id, row).owner !== null);
  }

  refuseIfElsewhere(run: RunId): void {
    const state = this.owned().find(({ id }) => id === run);
    if (!state || !this.isElsewhere(state)) return;
    const host = this.otherHostOf(state);
    throw new InputError(
      host === null
        ? `Run ${run} is running in another Holdfast process. Pause it there first.`
        : `Run ${run} is running on another computer, ${host}. Pause it there first. ` +
            `If Holdfast has ended there, resume the run with ${option('takeOver')}.`,
    );
  }

  /** Queues the run as this process's own. `decide` sees it under the write lock, and may refuse. */
  claim(run: RunId, decide: () => RunSettings): void {
    this.db.change('runs', () => {
      this.refuseIfElsewhere(run);
      this.setSettings(run, decide());
      const state = { status: 'queued', owner: this.owners.self(), ending: null, message: null };
      this.db.update('runs', state, { id: run });
    });
    this.unwritten.delete(run);
  }

  setSettings(run: RunId, settings: RunSettings): void {
    const values = { settings: JSON.stringify(settings) };
    this.db.change('runs', () => this.db.update('runs', values, { id: run }));
  }

  start(run: RunId, owner: Owner): void {
    this.db.change('runs', () => this.updateOwn(run, owner, { status: 'running' }));
  }

  /** Within the caller's transaction, which it undoes if the run has passed to someone else. */
  tally(run: RunId, owner: Owner, { seconds, steps, baseline, restarts, remark }: Tally): void {
    this.updateOwn(run, owner, {
      seconds,
      steps,
      baseline_gain: baseline?.gain ?? null,
      baseline_cost: baseline?.cost ?? null,
      restarts: restarts && JSON.stringify(restarts),
      remark,
    });
  }

  /** Lets go of a run of this process's own. Holds even on a full disk. */
  release(run: RunId, outcome: RunOutcome): void {
    this.unwritten.set(run, outcome);
    unlessFaulty(() => {
      this.writeOutcome(run, this.owners.self(), outcome);
      this.unwritten.delete(run);
    });
  }

  /** Writes down what `actual` already shows. */
  sweep(): void {
    for (const [run, outcome] of [...this.unwritten]) this.release(run, outcome);
    for (const { id, owner } of this.claimed()) {
      if (!this.owners.isAlive(owner)) this.writeOutcome(id, owner, ABANDONED);
    }
  }

  private claimed(): (RunState & { id: RunId; owner: Owner })[] {
    return this.db.all(
      'SELECT id, status, owner, ending, message FROM runs WHERE owner NOT NULL ORDER BY id',
    );
  }

  private writeOutcome(run: RunId, owner: Owner, { status, ending, message }: RunOutcome): void {
    const values = { owner: null, status, ending: ending ?? null, message: message ?? null };
    this.db.change('runs', () => this.db.update('runs', values, { id: run, owner }));
  }

  private updateOwn(run: RunId, owner: Owner, values: object): void {
    if (this.db.update('runs', values, { id: run, owner }) === 0) {
      throw new InputError(`Run ${run} was deleted or taken over by another Holdfast process.`);
    }
  }
}
