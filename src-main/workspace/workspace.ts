import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { GraphId, RunId } from '../../src-shared/api/common';
import { sweepDrafts } from '../drafts';
import { AnchorSetStore } from './anchor-set-store';
import { AnswerHistory } from './answer-history';
import { ArrayStore } from './array-store';
import { BackgroundStore } from './background-store';
import { BacktestStore } from './backtest-store';
import { CallListColumns } from './call-list-columns';
import { ColumnStore } from './column-store';
import { connect, type ConnectOptions } from './connect';
import type { Connection } from './connection';
import { Contacts } from './contacts';
import { copyWorkspace } from './copy';
import { DoNotContactList } from './do-not-contact';
import { unlessFaulty, WorkspaceError } from './errors';
import { GraphStore, Lineage } from './graph-store';
import { InputFiles } from './input-files';
import { LaunchStore } from './launch-store';
import { Owners } from './owners';
import { RunInputStore } from './run-input-store';
import { RunStates } from './run-states';
import { RunStore } from './run-store';
import { SnapshotStore } from './snapshot-store';

/** What is not reclaimed by then waits for the next process that opens the workspace. */
const RECLAIM_ON_CLOSE_MS = 2000;
const REST_BETWEEN_RECLAIMS_MS = 5;

/** One open workspace. Any number of processes may have the same file open. */
export class Workspace {
  readonly owners: Owners;
  readonly arrays: ArrayStore;
  readonly columns: ColumnStore;
  readonly backgrounds: BackgroundStore;
  readonly graphs: GraphStore;
  readonly lineage: Lineage;
  readonly inputs: RunInputStore;
  readonly states: RunStates;
  readonly anchorSets: AnchorSetStore;
  readonly snapshots: SnapshotStore;
  readonly runs: RunStore;
  readonly backtests: BacktestStore;
  readonly launches: LaunchStore;
  readonly contacts: Contacts;
  readonly callListColumns: CallListColumns;
  readonly answers: AnswerHistory;
  readonly doNotContact: DoNotContactList;
  readonly inputFiles: InputFiles;

  static open(path: string, options: ConnectOptions = {}): Workspace {
    return new Workspace(connect(path, options));
  }

  private constructor(readonly db: Connection) {
    this.owners = new Owners(db);
    this.arrays = new ArrayStore(db, this.owners);
    this.columns = new ColumnStore(db, this.arrays);
    this.backgrounds = new BackgroundStore(db, this.arrays);
    this.graphs = new GraphStore(db, this.arrays, this.columns, this.backgrounds);
    this.lineage = new Lineage(db);
    this.inputs = new RunInputStore(db, this.arrays);
    this.states = new RunStates(db, this.owners);
    this.anchorSets = new AnchorSetStore(db);
    this.snapshots = new SnapshotStore(db);
    this.backtests = new BacktestStore(db);
    this.launches = new LaunchStore(db);
    this.contacts = new Contacts(db);
    this.callListColumns = new CallListColumns(db);
    this.answers = new AnswerHistory(db);
    this.doNotContact = new DoNotContactList(db);
    this.inputFiles = new InputFiles(db);
    this.runs = new RunStore(db, this);
  }

  get path(): string {
    return this.db.path;
  }

  /** Deletes its runs too. `reclaim` or `close` gives the space back. */
  deleteGraph(graph: GraphId): void {
    this.db.change('graphs', () => {
      for (const run of this.runs.ofGraph(graph)) {
        this.states.refuseIfElsewhere(run);
        this.launches.refuseIfOpen(run);
      }
      // Its updates take its place.
      const [previous = null] = this.db.column('SELECT previous FROM graphs WHERE id = ?', graph);
      this.db.update('graphs', { previous }, { previous: graph });
      this.db.change('runs', () => this.db.run('DELETE FROM graphs WHERE id = ?', graph));
    });
  }

  /** The copy belongs to nobody, on this computer or any other: its working runs are paused. */
  saveCopy(target: string): void {
    // The copying is one long read, which would keep others from entering WAL mode.
    unlessFaulty(() => this.db.write(() => {}));
    copyWorkspace(this.db, target, (draft) => {
      const copy = Workspace.open(draft, { ifOlder: 'migrate' });
      try {
        copy.db.write(() => {
          for (const { id } of copy.states.owned()) copy.takeOver(id);
        });
      } finally {
        copy.close();
      }
    });
  }

  /** On the user's word that another computer has stopped working on the run. Pauses all that it held. */
  takeOver(run: RunId): void {
    const owner = this.states.owned().find(({ id }) => id === run)?.owner;
    if (!owner || this.owners.otherHostOf(owner) === null) return;
    this.owners.giveUpOn(owner);
    this.states.sweep();
    this.sweep();
  }

  /** Clears away the rows, locks and drafts that dead processes left. True if there is space to reclaim. */
  sweep(): boolean {
    sweepDrafts(dirname(this.path));
    const swept = unlessFaulty(() => {
      this.states.sweep();
      this.runs.sweep();
      this.columns.sweep();
      this.owners.sweep();
      return this.arrays.findUnused() !== undefined;
    });
    return swept ?? false;
  }

  /** Gives back the space of unused arrays, in steps that keep no other writer waiting. */
  async reclaim(): Promise<void> {
    const steps = this.reclaimSteps();
    while (!steps.next().done) await sleep(REST_BETWEEN_RECLAIMS_MS);
  }

  /**
   * Leaves no byte of what was deleted, in the file or in its log. The file is written anew, since
   * formats before 7 left deleted rows in their pages.
   */
  async compact(): Promise<void> {
    this.sweep();
    await this.reclaim();
    this.db.exec('VACUUM');
    const [isBusy] = this.db.column<number>('PRAGMA wal_checkpoint(TRUNCATE)');
    if (isBusy) {
      const detail =
        'The data is deleted, but stays in the log until that program has closed the workspace.';
      throw new WorkspaceError('locked', this.path, detail);
    }
  }

  close(): void {
    if (!this.db.isOpen) return;
    try {
      unlessFaulty(() => this.states.sweep());
      this.owners.resign();
      if (!this.sweep()) return;
      const steps = this.reclaimSteps();
      const deadline = performance.now() + RECLAIM_ON_CLOSE_MS;
      while (!steps.next().done && performance.now() < deadline);
    } finally {
      this.db.close();
    }
  }

  private *reclaimSteps(): Generator<void> {
    while (unlessFaulty(() => this.arrays.reclaimChunk())) yield;
    // The file only shrinks when the log is folded into it.
    unlessFaulty(() => this.db.exec('PRAGMA wal_checkpoint(PASSIVE)'));
  }
}
