import type {
  AnchorSetId,
  AnchorSetSummary,
  GraphId,
  GraphSummary,
  RunId,
  RunSummary,
} from '../../../src-shared/api';
import type { Background, Members, VertexColumn, VertexIds } from '../../../src-shared/network';
import type { Solution } from '../../../src-shared/solution';
import { memoryToSolve, requireMemory } from '../../formats/basics/memory';
import type { ArrayId } from '../../workspace/array-store';
import type { ColumnView, StoredColumn } from '../../workspace/column-store';
import type { Topology } from '../../workspace/graph-store';
import type { RunInputs } from '../../workspace/run-input-store';
import type { Workspace } from '../../workspace/workspace';
import type { NamedGraph, NamedProblem } from '../problem/named-problem';

/** Its network has the columns that the run was made with. */
export interface LoadedRun extends NamedProblem {
  summary: RunSummary;
}

export interface LoadedAnchorSet {
  summary: AnchorSetSummary;
  solution: Solution;
  run: LoadedRun;
}

/** The large parts of one graph. None of them ever changes in the workspace. */
interface Held {
  graph: GraphId;
  ids: VertexIds;
  topology: Topology | null;
  /** With the version that it was read in, which an erasure moves. */
  background: (Background & { version: ArrayId | null }) | null;
  /** By the array of their cells, which an erasure replaces. */
  columns: Map<ArrayId, VertexColumn>;
  /** The latest used last. */
  inputs: Map<RunId, RunInputs>;
}

const RUNS_HELD = 4;

/**
 * Loads what questions need, and holds one graph at a time. Arrays are the same objects from call
 * to call; names, labels and statuses are read afresh, since another process may change them.
 */
export class QueryContext {
  private held: Held | null = null;

  constructor(readonly workspace: Workspace) {}

  /** Without loading the edges. */
  ids(graph: GraphId): VertexIds {
    return this.hold(graph).ids;
  }

  /** Without loading the edges. */
  members(graph: GraphId): Members {
    return storedMembers(this.workspace, graph, this.ids(graph), (stored) => this.column(stored));
  }

  /** Without loading the edges. */
  background(graph: GraphId): Background {
    const { backgrounds, graphs } = this.workspace;
    const [held, version] = [this.hold(graph), backgrounds.versionOf(graph)];
    if (held.background?.version !== version)
      held.background = { ...graphs.readBackground(graph), version };
    return held.background;
  }

  graph(graph: GraphId, view = this.workspace.columns.ofGraph(graph)): NamedGraph {
    return this.load(this.workspace.graphs.get(graph), view);
  }

  /** With the run's own names and columns, and then those of a table that was joined since. */
  graphAround(run: RunId): NamedGraph {
    const { runs, graphs, columns } = this.workspace;
    const { graph } = runs.summary(run);
    return this.load(graphs.get(graph), columns.aroundRun(run, graph));
  }

  run(run: RunId): LoadedRun {
    const { runs, graphs, columns } = this.workspace;
    const summary = runs.summary(run);
    const loaded = this.load(graphs.get(summary.graph), columns.ofRun(run, summary.graph));
    const { plan, campaign } = this.inputs(run);
    return { ...loaded, graph: loaded.network.graph, plan, campaign, summary };
  }

  /** Without loading the edges. */
  inputs(run: RunId): RunInputs {
    const { inputs, ids } = this.hold(this.workspace.runs.summary(run).graph);
    const own = inputs.get(run) ?? this.workspace.inputs.read(run, ids.length);
    inputs.delete(run);
    inputs.set(run, own);
    for (const old of [...inputs.keys()].slice(0, -RUNS_HELD)) inputs.delete(old);
    return own;
  }

  anchorSet(id: AnchorSetId): LoadedAnchorSet {
    const summary = this.workspace.anchorSets.get(id);
    return { summary, solution: this.workspace.anchorSets.read(id), run: this.run(summary.run) };
  }

  private column(stored: StoredColumn): VertexColumn {
    const { columns, ids } = this.hold(stored.graph);
    const column = columns.get(stored.cells) ?? this.workspace.columns.read(stored, ids.length);
    columns.set(stored.cells, column);
    return column;
  }

  private hold(graph: GraphId): Held {
    if (this.held?.graph !== graph) {
      const ids = this.workspace.graphs.readIds(graph);
      this.held = {
        graph,
        ids,
        topology: null,
        background: null,
        columns: new Map(),
        inputs: new Map(),
      };
    }
    return this.held;
  }

  private load(source: GraphSummary, view: ColumnView): NamedGraph {
    const held = this.hold(source.id);
    const { ids } = held;
    const { graph, coreness } = (held.topology ??= loadTopology(this.workspace, held.graph));
    // All is read now, since a command goes on with the graph after it has closed the workspace.
    const columns = view.columns.map((stored) => ({ ...this.column(stored), name: stored.name }));
    const { activity, groups } = this.background(source.id);
    const network = { graph, ids, columns, labelColumn: view.labelColumn, activity, groups };
    return { source, network, coreness };
  }
}

/** A workspace may come from a larger computer, so the graph's size is checked before it is read. */
export function loadTopology(
  workspace: Workspace,
  graph: GraphId,
  onProgress?: (fraction: number) => void,
): Topology {
  const { vertices, edges } = workspace.graphs.get(graph);
  requireMemory(memoryToSolve(vertices, edges));
  return workspace.graphs.readTopology(graph, onProgress);
}

/** Without the edges. */
export function storedMembers(
  { graphs, columns }: Workspace,
  graph: GraphId,
  ids = graphs.readIds(graph),
  read = (stored: StoredColumn): VertexColumn => columns.read(stored, ids.length),
): Members {
  const all = columns.allOfGraph(graph);
  return {
    ids,
    fileColumns: all.filter(({ origin }) => origin === 'file').map(read),
    table: all.filter(({ origin }) => origin === 'table').map(read),
    labelColumn: graphs.get(graph).labelColumn,
  };
}
