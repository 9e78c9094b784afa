/**
 * Who may read the files that are made here. SQLite would make them as the umask says, so they are
 * made empty beforehand. It gives a `-wal`, `-shm` or `-journal` the mode of its database.
 */
import { chmodSync, chownSync, closeSync, openSync, statSync } from 'node:fs';
import { ifPossible } from '../drafts';
import { faultOf, WorkspaceError } from './errors';

const OWNER_ALONE = 0o600;

/** Only for a file that this process has not opened: closing it would drop the process's locks. */
export function createPrivate(path: string): void {
  try {
    closeSync(openSync(path, 'a', OWNER_ALONE));
  } catch (error) {
    const hasNoFolder = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
    throw new WorkspaceError(faultOf(error) ?? (hasNoFolder ? 'no-folder' : 'read-only'), path);
  }
  makePrivate(path);
}

export function makePrivate(path: string): void {
  // Some file systems, such as FAT, have no modes.
  ifPossible(() => chmodSync(path, OWNER_ALONE));
}

/** With the group, since the same mode under another group would let other people in. */
export function shareLike(original: string, path: string): void {
  ifPossible(() => chownSync(path, -1, statSync(original).gid));
  ifPossible(() => chmodSync(path, statSync(original).mode & 0o777));
  // What root makes for someone's workspace has to stay within their reach.
  ifPossible(() => chownSync(path, statSync(original).uid, -1));
}
