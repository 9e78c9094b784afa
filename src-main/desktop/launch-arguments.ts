import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const WORKSPACE_EXTENSION = 'holdfast';
const WORKSPACE_FLAG = '--workspace=';

export function isWorkspaceName(path: string): boolean {
  return path.toLowerCase().endsWith(`.${WORKSPACE_EXTENSION}`);
}

/** The workspace that a launch names: by a flag, or as file managers do, by a path or a file URL. */
export function workspaceIn(argv: readonly string[]): string | null {
  const flag = argv.find((argument) => argument.startsWith(WORKSPACE_FLAG));
  if (flag) return resolve(flag.slice(WORKSPACE_FLAG.length));
  const named = argv.findLast((argument) => !argument.startsWith('-') && isWorkspaceName(argument));
  if (!named) return null;
  return named.startsWith('file://') ? fileURLToPath(named) : resolve(named);
}
