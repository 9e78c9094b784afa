/** No export takes the place of a file that its workspace was made from. */
import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError } from '../../../src-shared/errors';
import type { Members } from '../../../src-shared/network';
import type { Workspace } from '../../workspace/workspace';

export async function refuseToOverwriteInput(
  workspace: Workspace,
  path: string,
  members: Members,
): Promise<void> {
  if (!existsSync(path)) return;
  const why = workspace.inputFiles.mayHave(path)
    ? 'the workspace has read a file of that name'
    : (await isMemberTable(workspace, members, path)) && 'it is a member table';
  if (why)
    throw new InputError(`The export would overwrite ${path}, and ${why}. Choose another name.`);
}

/** It may have been renamed, and before format 7 no table's name was kept. Any export has columns that no table has. */
async function isMemberTable(
  workspace: Workspace,
  members: Members,
  path: string,
): Promise<boolean> {
  const joined = workspace.columns
    .all()
    .flatMap((column) => (column.origin !== 'file' ? column.name : []));
  if (joined.length === 0 || !/^\.(csv|xlsx|txt)$/i.test(extname(path))) return false;
  const { readVertexTable } = await import('../members/read-vertex-table');
  try {
    const { columns } = (await readVertexTable(path, members)).report;
    return columns.length > 0 && columns.every((name) => joined.includes(name));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
