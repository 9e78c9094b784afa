import { createHash } from 'node:crypto';
import type { GraphId, GraphSummary } from '../../src-shared/api';
import { importOptions } from '../../src-shared/api/schemas';
import { InputError } from '../../src-shared/errors';
import type { Graph } from '../../src-shared/graph';
import type { ImportOptions, ImportReport } from '../../src-shared/imports';
import type { Background, Network, VertexIds } from '../../src-shared/network';
import { bytesOf, type ArrayId, type ArrayStore } from './array-store';
import { arraysOf, stageBackground, type BackgroundStore } from './background-store';
import { areNumericIds, corenessFits, isSimpleGraph } from './checks';
import { stageColumns, summariesOf, type ColumnStore, type NewColumn } from './column-store';
import type { Connection } from './connection';
import { activitySummary, counts, importReport } from './graph-schemas';

export interface NewGraph {
  name: string;
  sourceName: string;
  synthetic?: boolean;
  network: Network & { columns: readonly NewColumn[] };
  /** Joined columns that are to be there from the start. */
  table?: readonly NewColumn[];
  report: ImportReport;
  recipe: ImportOptions | null;
  previous?: GraphId | null;
  leaveColumn?: string | null;
  coreness: Int32Array;
}

export interface AddOptions {
  /** Gives the stored graph with the same content and recipe, if there is one, instead of a second copy. */
  reuse?: boolean;
  signal?: AbortSignal;
  onProgress?(fraction: number): void;
}

export interface Topology {
  graph: Graph;
  /** Without anchors. */
  coreness: Int32Array;
}

interface GraphRow extends Record<'offsets' | 'neighbors' | 'coreness' | 'ids', ArrayId> {
  id: GraphId;
  name: string;
  source_name: string;
  synthetic: number;
  created_at: string;
  vertices: number;
  edges: number;
  coreness_counts: string;
  report: string;
  recipe: string | null;
  previous: GraphId | null;
  id_offsets: ArrayId | null;
  activity: string | null;
  leave_column: string | null;
}

const BYTES_PER_PIECE = 2 ** 25;

export class GraphStore {
  constructor(
    private readonly db: Connection,
    private readonly arrays: ArrayStore,
    private readonly columns: ColumnStore,
    private readonly backgrounds: BackgroundStore,
  ) {}

  list(): GraphSummary[] {
    return this.db
      .all<GraphRow>('SELECT * FROM graphs ORDER BY id')
      .map((row) => this.summarize(row));
  }

  get(graph: GraphId): GraphSummary {
    return this.summarize(this.row(graph));
  }

  async add(draft: NewGraph, options: AddOptions = {}): Promise<GraphId> {
    const { graph, ids, columns, labelColumn, activity } = draft.network;
    const content = contentOf(draft.network);
    const fingerprint = fingerprintOf(content, () => options.onProgress?.(0));
    // What could not be read back must not be stored.
    const recipe = draft.recipe && JSON.stringify(importOptions.parse(draft.recipe));
    const twin = options.reuse ? this.claimTwin(fingerprint, recipe) : undefined;
    if (twin !== undefined) return twin;

    const total = content.reduce((sum, array) => sum + array.byteLength, draft.coreness.byteLength);
    let written = 0;
    const onBytes = (bytes: number): void =>
      options.onProgress?.(Math.min(1, (written += bytes) / total));
    return this.arrays.stage(
      async (put) => {
        const row = {
          name: draft.name,
          source_name: draft.sourceName,
          synthetic: Number(draft.synthetic ?? false),
          created_at: new Date().toISOString(),
          fingerprint,
          vertices: graph.vertexCount,
          edges: graph.edgeCount,
          coreness_counts: JSON.stringify(countLevels(draft.coreness)),
          report: JSON.stringify(draft.report),
          recipe,
          previous: draft.previous ?? null,
          label_column: labelColumn,
          activity: activity ? JSON.stringify(activitySummary.parse(activity.summary)) : null,
          leave_column: draft.leaveColumn ?? null,
          offsets: await put(graph.offsets),
          neighbors: await put(neighborsInUse(graph)),
          coreness: await put(draft.coreness),
          ids: await put(ids instanceof Float64Array ? ids : ids.bytes),
          id_offsets: ids instanceof Float64Array ? null : await put(ids.offsets),
        };
        const staged = await stageColumns(put, columns);
        const joined = await stageColumns(put, draft.table ?? []);
        const background = await stageBackground(put, draft.network);
        return this.db.change('graphs', () => {
          const id = this.db.insert('graphs', row);
          this.columns.attach(id, 'file', staged);
          this.columns.attach(id, 'table', joined);
          this.backgrounds.attach(id, background);
          return id;
        });
      },
      { signal: options.signal, onBytes },
    );
  }

  readTopology(id: GraphId, onProgress?: (fraction: number) => void): Topology {
    const row = this.row(id);
    const what = `graph ${id}`;
    const read = (array: ArrayId, length: number, onRead?: typeof onProgress): Int32Array =>
      this.arrays.read<Int32Array>(array, Int32Array, length, what, onRead);
    const coreness = read(row.coreness, row.vertices);
    const graph = {
      vertexCount: row.vertices,
      edgeCount: row.edges,
      offsets: read(row.offsets, row.vertices + 1),
      neighbors: read(row.neighbors, 2 * row.edges, (share) => onProgress?.(share / 2)),
    };
    const isSimple = isSimpleGraph(graph, (share) => onProgress?.((1 + share) / 2));
    if (!isSimple || !corenessFits(graph, coreness)) throw this.db.damaged(what);
    return { graph, coreness };
  }

  readIds(id: GraphId): VertexIds {
    const row = this.row(id);
    const what = `the ids of graph ${id}`;
    if (row.id_offsets !== null) {
      return this.arrays.readTexts(row.ids, row.id_offsets, row.vertices, what);
    }
    const ids = this.arrays.read<Float64Array>(row.ids, Float64Array, row.vertices, what);
    if (!areNumericIds(ids)) throw this.db.damaged(what);
    return ids;
  }

  readBackground(graph: GraphId): Background {
    const { vertices, activity } = this.get(graph);
    return this.backgrounds.read(graph, vertices, activity);
  }

  rename(graph: GraphId, name: string): void {
    this.row(graph);
    this.update(graph, { name });
  }

  setLabel(graph: GraphId, column: string | null): void {
    const names = this.get(graph).columns.map(({ name }) => name);
    if (column !== null && !names.includes(column)) {
      const choice =
        names.length > 0 ? `Choose one of: ${names.join(', ')}.` : 'Join a table first.';
      throw new InputError(`There is no column "${column}" to use as the label. ${choice}`);
    }
    this.update(graph, { label_column: column });
  }

  setLeaveColumn(graph: GraphId, column: string | null): void {
    this.update(graph, { leave_column: column });
  }

  /** A twin whose recipe was not kept takes this one, which is now known to give it. */
  private claimTwin(fingerprint: string, recipe: string | null): GraphId | undefined {
    const twin = this.db.one<Pick<GraphRow, 'id' | 'recipe'>>(
      'SELECT id, recipe FROM graphs WHERE fingerprint = ? AND (recipe = ? OR recipe IS NULL)',
      fingerprint,
      recipe,
    );
    if (twin?.recipe === null) this.update(twin.id, { recipe });
    return twin?.id;
  }

  private update(graph: GraphId, values: object): void {
    this.db.change('graphs', () => this.db.update('graphs', values, { id: graph }));
  }

  private row(graph: GraphId): GraphRow {
    const row = this.db.one<GraphRow>('SELECT * FROM graphs WHERE id = ?', graph);
    if (!row) throw new InputError(`There is no graph ${graph} in this workspace.`);
    return row;
  }

  private summarize(row: GraphRow): GraphSummary {
    const what = `the summary of graph ${row.id}`;
    const corenessCounts = this.db.parse(counts, row.coreness_counts, what);
    const shown = summariesOf(this.columns.ofGraph(row.id));
    return {
      id: row.id,
      name: row.name,
      sourceName: row.source_name,
      synthetic: row.synthetic === 1,
      createdAt: row.created_at,
      vertices: row.vertices,
      edges: row.edges,
      maxCoreness: corenessCounts.length - 1,
      corenessCounts,
      report: this.db.parse(importReport, row.report, what),
      recipe: row.recipe === null ? null : this.db.parse(importOptions, row.recipe, what),
      previous: row.previous,
      ...shown,
      activity: row.activity === null ? null : this.db.parse(activitySummary, row.activity, what),
      leaveColumn: shown.columns.find(({ name }) => name === row.leave_column)?.name ?? null,
    };
  }
}

/** A reader may have left room behind the last list, where repeated edges were. */
function neighborsInUse(graph: Graph): Int32Array {
  return graph.neighbors.subarray(0, 2 * graph.edgeCount);
}

function contentOf({ graph, ids, columns, ...background }: Network): NodeJS.ArrayBufferView[] {
  return [
    graph.offsets,
    neighborsInUse(graph),
    ...(ids instanceof Float64Array ? [ids] : [ids.bytes, ids.offsets]),
    ...columns.flatMap(({ name, cells }) => [Buffer.from(name), cells.bytes, cells.offsets]),
    ...Object.values(arraysOf(background)),
  ];
}

/** It takes seconds on the largest graphs, so it goes piece by piece. */
function fingerprintOf(content: NodeJS.ArrayBufferView[], onPiece: () => void): string {
  const hash = createHash('sha256');
  for (const bytes of content.map(bytesOf)) {
    hash.update(`${bytes.length}:`);
    for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE) {
      if (at > 0) onPiece();
      hash.update(bytes.subarray(at, at + BYTES_PER_PIECE));
    }
  }
  return hash.digest('hex');
}

function countLevels(coreness: Int32Array): number[] {
  const highest = coreness.reduce((most, level) => Math.max(most, level), 0);
  const levels = new Array<number>(highest + 1).fill(0);
  for (const level of coreness) levels[level]++;
  return levels;
}

/** Graphs that are updates of one another. */
export class Lineage {
  constructor(private readonly db: Connection) {}

  /** The graphs that this one descends from, oldest first. An update is younger than its source. */
  before(graph: GraphId): GraphId[] {
    const sql = 'SELECT previous FROM graphs WHERE id = ? AND previous < id';
    const previous = this.db.column<GraphId>(sql, graph).at(0);
    return previous === undefined ? [] : [...this.before(previous), previous];
  }
}
