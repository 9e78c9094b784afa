import { recipeFacts } from '../../../src-shared/recipe';
import type { WorkspaceFlags } from '../flags';
import { printResult, recordLines } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

export default async function graphs(flags: WorkspaceFlags): Promise<void> {
  const entries = await withWorkspace(flags.workspace, (workspace) =>
    workspace.graphs
      .list()
      .map(({ id, name, sourceName, vertices, edges, maxCoreness, recipe, previous }) => ({
        graph: id,
        name,
        sourceName,
        vertices,
        edges,
        maxCoreness,
        recipe,
        previous,
      })),
  );
  printResult(flags, entries, () => {
    if (entries.length === 0) return ['No graphs yet. Store one with `holdfast solve`.'];
    return recordLines(
      entries.map((entry) => ({
        Graph: entry.graph,
        Name: entry.name,
        Vertices: entry.vertices,
        Edges: entry.edges,
        'Update of': entry.previous,
        Recipe:
          recipeFacts(entry.recipe ?? {})
            .map((fact) => fact.join(': '))
            .join('; ') || null,
      })),
    );
  });
}
