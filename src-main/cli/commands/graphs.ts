import { recipeFacts } from '../../../src-shared/recipe';
import type { WorkspaceFlags } from '../flags';
import { printResult } from '../terminal/output';
import { tableLines } from '../terminal/table';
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
    return tableLines(
      ['Graph', 'Name', 'Vertices', 'Edges', 'Update of', 'Recipe'],
      entries.map(({ graph, name, vertices, edges, previous, recipe }) => [
        graph,
        name,
        vertices,
        edges,
        previous,
        recipeFacts(recipe ?? {})
          .map((fact) => fact.join(': '))
          .join('; ') || null,
      ]),
    );
  });
}
