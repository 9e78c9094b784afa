import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { InputError } from '../../src-shared/errors';
import { newDraftPath, removeIfAbandoned, sweepDrafts } from '../drafts';
import type { Connection } from './connection';
import { faultOf, WorkspaceError } from './errors';
import { realPath } from './location';
import { createPrivate, shareLike } from './permissions';

/**
 * Writes the workspace as it is at one moment, while others go on writing to it. SQLite's backup
 * API would start again after each of their writes; `VACUUM INTO` reads a single transaction.
 * `amend` may change the copy before it gets its name and the original's mode.
 */
export function copyWorkspace(
  db: Connection,
  target: string,
  amend?: (draft: string) => void,
): void {
  const isItself = existsSync(target) && realPath(target) === db.path;
  if (isItself || hasLog(target)) {
    throw new InputError(`${basename(target)} is in use. Save the copy under another name.`);
  }
  sweepDrafts(dirname(target));
  // Release 0.1.0 drafted a copy under this name.
  removeIfAbandoned(`${target}.partial`);
  const draft = newDraftPath(dirname(target));
  try {
    createPrivate(draft);
    db.run(`VACUUM ${db.fileSchema} INTO ?`, draft);
    amend?.(draft);
    // A log that is left has changes that the disk had no room for.
    if (hasLog(draft)) throw new WorkspaceError('io', target);
    flush(draft);
    shareLike(db.path, draft);
    renameSync(draft, target);
  } catch (error) {
    const fault = faultOf(error);
    if (!fault) throw error;
    throw new WorkspaceError(fault, fault === 'damaged' ? db.path : target);
  } finally {
    for (const end of ['', '-journal', '-wal', '-shm']) rmSync(draft + end, { force: true });
  }
}

/** SQLite replays such a log into whatever file has the name. */
export function hasLog(path: string): boolean {
  return existsSync(`${path}-wal`) || existsSync(`${path}-journal`);
}

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
