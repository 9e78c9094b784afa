/** No export takes the place of a file that its workspace was made from. */
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { GraphId } from '../../../src-shared/api/common';
import { InputError } from '../../../src-shared/errors';
import type { Workspace } from '../../workspace/workspace';
import { storedMembers } from '../stored-members';

export async function refuseToOverwriteInput(
  workspace: Workspace,
  path: string,
  graph?: GraphId,
): Promise<void> {
  if (!existsSync(path)) return;
  const why = workspace.inputFiles.mayHave(path)
    ? 'the workspace has read a file of that name'
    : graph !== undefined &&
      (await isMemberTable(workspace, graph, path)) &&
      'it is a member table';
  if (why)
    throw new InputError(`The export would overwrite ${path}, and ${why}. Choose another name.`);
}

/** It may have been renamed, and before format 7 no table's name was kept. Any export has columns that no table has. */
async function isMemberTable(workspace: Workspace, graph: GraphId, path: string): Promise<boolean> {
  const joined = workspace.columns
    .all()
    .flatMap((column) => (column.graph === graph && column.origin !== 'file' ? column.name : []));
  if (joined.length === 0 || !/^\.(csv|xlsx|txt)$/i.test(extname(path))) return false;
  const { readVertexTable } = await import('../../formats/read-vertex-table');
  try {
    const { columns } = (await readVertexTable(path, storedMembers(workspace, graph))).report;
    return columns.length > 0 && columns.every((name) => joined.includes(name));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
