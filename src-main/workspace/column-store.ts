import { pick, uniqBy } from 'es-toolkit';
import type { GraphId, GraphSummary, RunId } from '../../src-shared/api';
import type { VertexColumn } from '../../src-shared/network';
import type { TextColumn } from '../../src-shared/text-column';
import type { ArrayId, ArrayStore, PutArray } from './array-store';
import type { Connection } from './connection';

export interface NewColumn extends VertexColumn {
  readonly numeric: boolean;
}

interface StagedColumn {
  name: string;
  numeric: number;
  cells: ArrayId;
  cell_offsets: ArrayId;
  spare: ArrayId | null;
  spare_offsets: ArrayId | null;
  spare_length: number;
  of_run: number;
  of_activity: number;
}

export interface StoredColumn extends StagedColumn {
  id: number;
  graph: GraphId;
  origin: 'file' | 'table' | 'replaced-table';
}

export interface ColumnView {
  columns: StoredColumn[];
  labelColumn: string | null;
}

/** Sets a column of the graph's present table apart from a run's own of the same name. */
const LATEST = ' (latest)';

export function summariesOf({
  columns,
  labelColumn,
}: ColumnView): Pick<GraphSummary, 'columns' | 'labelColumn'> {
  return {
    columns: columns.map(({ name, numeric, origin, of_activity }) => ({
      name,
      numeric: numeric === 1,
      joined: origin !== 'file',
      ofActivity: of_activity === 1,
    })),
    labelColumn,
  };
}

export async function stageColumns(
  put: PutArray,
  columns: readonly NewColumn[],
): Promise<StagedColumn[]> {
  const staged: StagedColumn[] = [];
  for (const { name, numeric, cells, spare, isOfRun = false, isOfActivity = false } of columns) {
    staged.push({
      name,
      numeric: Number(numeric),
      cells: await put(cells.bytes),
      cell_offsets: await put(cells.offsets),
      spare: spare ? await put(spare.bytes) : null,
      spare_offsets: spare ? await put(spare.offsets) : null,
      spare_length: spare?.length ?? 0,
      of_run: Number(isOfRun),
      of_activity: Number(isOfActivity),
    });
  }
  return staged;
}

/** Only an erasure changes a stored column. A run refers to those it was made with, which outlive their table. */
export class ColumnStore {
  constructor(
    private readonly db: Connection,
    private readonly arrays: ArrayStore,
  ) {}

  /** A joined table's column hides the graph file's column of the same name. */
  ofGraph(graph: GraphId): ColumnView {
    return viewOf(unhidden(this.allOfGraph(graph)), this.labelOf('graphs', graph));
  }

  /** The graph file's columns and the joined ones, whether or not they hide each other. */
  allOfGraph(graph: GraphId): StoredColumn[] {
    return this.db.all<StoredColumn>(
      "SELECT * FROM vertex_columns WHERE graph = ? AND origin <> 'replaced-table' ORDER BY id",
      graph,
    );
  }

  /**
   * The columns that the run was made with, then those of a table that was joined to its graph since,
   * if it was made without one. It follows the graph's label for as long as that is one of them.
   */
  ofRun(run: RunId, graph: GraphId): ColumnView {
    const current = this.ofGraph(graph);
    const own = this.db.all<StoredColumn>(
      `SELECT * FROM vertex_columns
       WHERE id IN (SELECT vertex_column FROM run_columns WHERE run = ?) ORDER BY id`,
      run,
    );
    const isLater = ({ name, of_run }: StoredColumn): boolean =>
      !of_run && own.every((column) => column.name !== name);
    if (own.every(({ origin }) => origin === 'file')) own.push(...current.columns.filter(isLater));
    const followsGraph =
      own.every(({ origin }) => origin !== 'replaced-table') &&
      (current.labelColumn === null || own.some(({ name }) => name === current.labelColumn));
    return viewOf(own, followsGraph ? current.labelColumn : this.labelOf('runs', run));
  }

  /** For a new run: the graph's columns, without those that other runs joined unless it has them as `own`. */
  forRun(graph: GraphId, own: readonly string[], ownLabel: string | null): ColumnView {
    const open = this.allOfGraph(graph).filter(({ name, of_run }) => !of_run || own.includes(name));
    const columns = unhidden(open);
    const { labelColumn } = viewOf(columns, this.ofGraph(graph).labelColumn);
    return viewOf(columns, labelColumn ?? ownLabel);
  }

  /** Every column of every graph, those that only a run still has included. Oldest first. */
  all(): StoredColumn[] {
    return this.db.all('SELECT * FROM vertex_columns ORDER BY id');
  }

  /** For questions about a run's list, which may also be asked of the graph's present table. */
  aroundRun(run: RunId, graph: GraphId): ColumnView {
    const { columns: own, labelColumn } = this.ofRun(run, graph);
    const current = this.ofGraph(graph);
    const isTaken = (name: string): boolean => own.some((column) => column.name === name);
    const later = current.columns
      .filter(({ id }) => own.every((column) => column.id !== id))
      .map((column) => (isTaken(column.name) ? { ...column, name: column.name + LATEST } : column));
    return { columns: [...own, ...later], labelColumn: labelColumn ?? current.labelColumn };
  }

  /** Its cells and its spare rows are read when they are first asked for. */
  read(stored: StoredColumn, vertexCount: number): VertexColumn {
    const { arrays } = this;
    const { name, cell_offsets, spare_offsets, spare_length } = stored;
    let cells: TextColumn | undefined;
    let spare: TextColumn | undefined;
    return {
      name,
      isOfRun: stored.of_run === 1,
      isOfActivity: stored.of_activity === 1,
      get cells() {
        return (cells ??= arrays.readTexts(stored.cells, cell_offsets, vertexCount, 'a column'));
      },
      get spare() {
        if (stored.spare === null || spare_offsets === null) return undefined;
        return (spare ??= arrays.readTexts(stored.spare, spare_offsets, spare_length, 'a column'));
      },
    };
  }

  /** Within the caller's transaction. Every run that has the column gets the new cells. */
  rewrite(id: number, staged: StagedColumn): void {
    const contents = pick(staged, [
      'cells',
      'cell_offsets',
      'spare',
      'spare_offsets',
      'spare_length',
    ]);
    this.db.update('vertex_columns', contents, { id });
  }

  /** Within the caller's transaction. */
  attach(graph: GraphId, origin: 'file' | 'table', staged: readonly StagedColumn[]): void {
    for (const column of staged) this.db.insert('vertex_columns', { graph, origin, ...column });
  }

  /** Within the caller's transaction. */
  pin(run: RunId, { columns, labelColumn }: ColumnView): void {
    for (const { id } of columns)
      this.db.run('INSERT OR IGNORE INTO run_columns VALUES (?, ?)', run, id);
    this.db.update('runs', { label_column: labelColumn }, { id: run });
  }

  /**
   * The joined columns become those `kept` and then `columns`. Every run keeps the columns and the
   * label that it shows at this moment.
   */
  replaceTable(
    graph: GraphId,
    columns: readonly NewColumn[],
    kept: readonly StoredColumn[] = [],
  ): Promise<void> {
    return this.arrays.stage(async (put) => {
      const staged = await stageColumns(put, columns);
      this.db.change('graphs', () => {
        for (const run of this.db.column<RunId>('SELECT id FROM runs WHERE graph = ?', graph)) {
          this.pin(run, this.ofRun(run, graph));
        }
        this.db.run(
          `UPDATE vertex_columns SET origin = 'replaced-table'
           WHERE graph = ? AND origin = 'table' AND id NOT IN (SELECT value FROM json_each(?))`,
          graph,
          JSON.stringify(kept.map(({ id }) => id)),
        );
        this.attach(graph, 'table', staged);
      });
    });
  }

  /** Forgets the columns of replaced tables that no run refers to. */
  sweep(): void {
    const unused = `FROM vertex_columns
      WHERE origin = 'replaced-table' AND id NOT IN (SELECT vertex_column FROM run_columns)`;
    if (this.db.one(`SELECT id ${unused}`)) this.db.write(() => this.db.run(`DELETE ${unused}`));
  }

  private labelOf(table: 'graphs' | 'runs', id: number): string | null {
    return this.db.column<string | null>(`SELECT label_column FROM ${table} WHERE id = ?`, id)[0];
  }
}

/** The latest of each name, in their order. */
function unhidden(columns: StoredColumn[]): StoredColumn[] {
  return uniqBy(columns.toReversed(), ({ name }) => name).reverse();
}

function viewOf(columns: StoredColumn[], label: string | null): ColumnView {
  return { columns, labelColumn: columns.some(({ name }) => name === label) ? label : null };
}
