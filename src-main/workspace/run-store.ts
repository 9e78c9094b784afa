import * as z from 'zod';
import type { Barred, GraphId, ListPart, RunDetail, RunId, RunSummary } from '../../src-shared/api';
import { runSettings } from '../../src-shared/api/runs';
import { InputError } from '../../src-shared/errors';
import { defaultName } from '../../src-shared/run-names';
import { ENDING_TEXT, type RunSettings } from '../../src-shared/run-settings';
import type { AnchorSetStore } from './anchor-set-store';
import type { ArrayStore } from './array-store';
import type { CallListColumns } from './call-list-columns';
import { summariesOf, type ColumnStore, type ColumnView } from './column-store';
import type { Connection } from './connection';
import type { DoNotContactList } from './do-not-contact';
import type { LaunchStore } from './launch-store';
import type { Owner, Owners } from './owners';
import { stageInputs, type RunInputs, type RunInputStore } from './run-input-store';
import type { RunState, RunStates, Tally } from './run-states';

export interface RunDraft extends RunInputs {
  graph: GraphId;
  name: string | null;
  settings: RunSettings;
  comparison?: number;
  /** The run whose declined anchors this one replaces. */
  parent?: RunId;
  /** The campaign that it does so for. */
  launch?: RunId;
  /** Where it is not to have all the graph's columns. */
  columns?: ColumnView;
  barred?: Barred;
  /** What its exclusions add to the do-not-contact list. */
  optOuts?: readonly ListPart[];
}

/** The columns that a summary has under the same name. */
type Verbatim = Pick<RunSummary, 'id' | 'graph' | 'name' | 'notes' | 'parent' | 'comparison'>;

interface RunRow extends RunState, Verbatim, Pick<Tally, 'seconds' | 'steps' | 'remark'> {
  created_at: string;
  settings: string;
  launch: RunId | null;
  barred: string | null;
  baseline_gain: number | null;
  baseline_cost: number | null;
  restarts: string | null;
}

const restarts = z.object({
  count: z.int(),
  latest: z.array(z.object({ gain: z.number(), cost: z.number() })),
});

const barred = z.object({
  quiet: z.int().nonnegative().default(0),
  heldOut: z.int().nonnegative().default(0),
  measured: z.int().nonnegative().default(0),
  declined: z.int(),
  optedOut: z.int(),
  noLongerKept: z.int(),
  askedAgain: z.int(),
});

interface Stores {
  readonly owners: Owners;
  readonly arrays: ArrayStore;
  readonly columns: ColumnStore;
  readonly inputs: RunInputStore;
  readonly states: RunStates;
  readonly anchorSets: AnchorSetStore;
  readonly doNotContact: DoNotContactList;
  readonly launches: LaunchStore;
  readonly callListColumns: CallListColumns;
}

export class RunStore {
  constructor(
    private readonly db: Connection,
    private readonly stores: Stores,
  ) {}

  /** Newest first. */
  list(): RunSummary[] {
    return this.db
      .all<RunRow>('SELECT * FROM runs WHERE deleted_by IS NULL ORDER BY id DESC')
      .map((row) => this.summarize(row));
  }

  /** The hidden ones too. */
  ofGraph(graph: GraphId): RunId[] {
    return this.db.column('SELECT id FROM runs WHERE graph = ?', graph);
  }

  find(run: RunId): RunSummary | undefined {
    const row = this.db.one<RunRow>('SELECT * FROM runs WHERE id = ? AND deleted_by IS NULL', run);
    return row && this.summarize(row);
  }

  summary(run: RunId): RunSummary {
    const summary = this.find(run);
    if (!summary) throw new InputError(`There is no run ${run} in this workspace.`);
    return summary;
  }

  get(run: RunId): RunDetail {
    const summary = this.summary(run);
    const { columns, labelColumn } = this.stores.columns.ofRun(run, summary.graph);
    const exportable = columns.map(({ name }) => name).filter((name) => name !== labelColumn);
    return {
      ...summary,
      ...summariesOf(this.stores.columns.aroundRun(run, summary.graph)),
      plan: this.stores.inputs.plan(run),
      anchorSets: this.stores.anchorSets.ofRun(run),
      exportable,
      callListColumns: this.stores.callListColumns.among(exportable),
    };
  }

  /** The new run is queued, and owned by this process unless a worker makes it for another. */
  create(draft: RunDraft, owner?: Owner): Promise<RunId> {
    const { arrays, columns, owners, doNotContact } = this.stores;
    const { graph, settings, plan, parent = null } = draft;
    return arrays.stage(async (put) => {
      const inputs = await stageInputs(put, draft);
      return this.db.change('runs', () => {
        const run = this.db.insert('runs', {
          graph,
          name: draft.name ?? defaultName({ settings, plan }),
          created_at: new Date().toISOString(),
          // What could not be read back must not be stored.
          settings: JSON.stringify(runSettings.parse(settings)),
          barred: draft.barred ? JSON.stringify(draft.barred) : null,
          parent,
          launch: draft.launch ?? null,
          comparison: draft.comparison ?? null,
          status: 'queued',
          owner: owner ?? owners.self(),
        });
        this.db.insert('run_inputs', { run, ...inputs });
        columns.pin(run, draft.columns ?? columns.ofGraph(graph));
        doNotContact.add(draft.optOuts ?? []);
        return run;
      });
    });
  }

  nextComparison(): number {
    return this.db.column<number>('SELECT coalesce(max(comparison), 0) + 1 FROM runs')[0];
  }

  edit(run: RunId, { name, notes }: { name?: string; notes?: string }): void {
    const before = this.summary(run);
    const values = { name: name ?? before.name, notes: notes ?? before.notes };
    this.db.change('runs', () => this.db.update('runs', values, { id: run }));
  }

  /** The ids of the run and of those that it replaces the declined anchors of. */
  withAncestors(run: RunId): RunId[] {
    const sql = 'SELECT parent FROM runs WHERE id = ? AND parent < id';
    const parent = this.db.column<RunId>(sql, run).at(0);
    return parent === undefined ? [run] : [run, ...this.withAncestors(parent)];
  }

  /** Hides the run. It can be restored for as long as this process has the workspace open. */
  delete(run: RunId): void {
    this.summary(run);
    this.db.change('runs', () => {
      this.stores.states.refuseIfElsewhere(run);
      this.stores.launches.refuseIfOpen(run);
      this.db.update('runs', { deleted_by: this.stores.owners.self() }, { id: run });
    });
  }

  deleteForGood(run: RunId): void {
    this.db.change('runs', () => {
      this.delete(run);
      this.db.run('DELETE FROM runs WHERE id = ?', run);
    });
  }

  restore(run: RunId): void {
    this.db.change('runs', () => {
      if (this.db.update('runs', { deleted_by: null }, { id: run }) === 0) {
        throw new InputError(`Run ${run} is gone for good, and cannot be restored.`);
      }
    });
  }

  /** Deletes for good the hidden runs that nobody can restore any more. */
  sweep(): void {
    const deleters = 'SELECT DISTINCT deleted_by FROM runs WHERE deleted_by NOT NULL';
    for (const deleter of this.db.column<Owner>(deleters)) {
      if (this.stores.owners.isAlive(deleter)) continue;
      this.db.change('runs', () => this.db.run('DELETE FROM runs WHERE deleted_by = ?', deleter));
    }
  }

  private summarize(row: RunRow): RunSummary {
    const { states, anchorSets, inputs, launches } = this.stores;
    const what = `run ${row.id}`;
    const state = states.actual(row.id, row);
    if (state.ending !== null && !Object.hasOwn(ENDING_TEXT, state.ending)) {
      throw this.db.damaged(what);
    }
    const { baseline_gain: gain, baseline_cost: cost } = row;
    return {
      id: row.id,
      graph: row.graph,
      name: row.name,
      notes: row.notes,
      status: state.status,
      settings: this.db.parse(runSettings, row.settings, what),
      plan: inputs.summary(row.id),
      barred: row.barred === null ? null : this.db.parse(barred, row.barred, what),
      createdAt: row.created_at,
      seconds: row.seconds,
      steps: row.steps,
      best: anchorSets.best(row.id),
      baseline: gain === null || cost === null ? null : { gain, cost },
      restarts: row.restarts === null ? null : this.db.parse(restarts, row.restarts, what),
      ending: state.ending,
      message: state.message,
      remark: row.remark,
      parent: row.parent,
      launch: row.launch === null ? null : launches.find(row.launch),
      comparison: row.comparison,
      elsewhere: states.isElsewhere(state),
      otherHost: states.otherHostOf(state),
    };
  }
}
