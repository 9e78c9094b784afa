import type { GraphId } from '../../../src-shared/api';
import { recipeFacts, updateName } from '../../../src-shared/recipe';
import { storeNetwork } from '../../campaign/graphs/store-network';
import { asUpdate, movedRecipe } from '../../campaign/graphs/update';
import type { FileFlags, StoredRecipeFlags, WorkspaceFlags } from '../flags';
import { byStoredRecipe, readGraphFile } from '../graph-file';
import { factLines, note, printResult } from '../terminal/output';
import { showProgress } from '../terminal/progress-bar';
import { withWorkspace } from '../with-workspace';

export default async function update(
  previous: GraphId,
  path: string,
  flags: WorkspaceFlags & FileFlags & StoredRecipeFlags,
): Promise<void> {
  const stored = await withWorkspace(flags.workspace, async (workspace) => {
    const earlier = workspace.graphs.get(previous);
    const { source, imported, members, coreness, files } = await byStoredRecipe(
      earlier.recipe,
      flags,
      async (recipe) => {
        const moved = await movedRecipe({ ...earlier, recipe }, path, flags, {
          onProgress: showProgress,
        });
        if (moved.warning !== null) note(moved.warning);
        return readGraphFile(path, { ...flags, ...moved.recipe });
      },
    );
    const draft = asUpdate(workspace, previous, {
      ...source,
      name: updateName(earlier.name, earlier.recipe, source.recipe ?? {}),
      sourceName: source.name,
      network: { ...imported, labelColumn: members.labelColumn },
      table: flags.vertices && members.table,
      coreness,
    });
    draft.report.warnings
      .filter((warning) => !source.report.warnings.includes(warning))
      .forEach(note);
    const graph = await storeNetwork(workspace, draft);
    workspace.inputFiles.add([...files, ...(flags.vertices ?? [])]);
    if (flags.label !== undefined) workspace.graphs.setLabel(graph, members.labelColumn);
    return workspace.graphs.get(graph);
  });
  const { id: graph, name, vertices, edges, maxCoreness, recipe, report } = stored;
  const json = { graph, name, previous, vertices, edges, maxCoreness, recipe, rows: report.rows };
  printResult(flags, json, () =>
    factLines([
      ['Graph', graph],
      ['Name', name],
      ['Update of', previous],
      ['Members', vertices],
      ['Ties', edges],
      ...recipeFacts(recipe ?? {}),
    ]),
  );
}
