import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { InputError } from '../../src-shared/errors';
import type { Connection } from './connection';
import { explainingFaults, WorkspaceError } from './errors';
import { realPath } from './location';

/**
 * Writes the workspace as it is at one moment, while others go on writing to it. SQLite's backup
 * API would start again after each of their writes; `VACUUM INTO` reads a single transaction.
 */
export function copyWorkspace(db: Connection, target: string): void {
  const isItself = existsSync(target) && realPath(target) === db.path;
  // SQLite would replay another workspace's log into the copy.
  if (isItself || existsSync(`${target}-wal`) || existsSync(`${target}-journal`)) {
    throw new InputError(`${basename(target)} is in use. Save the copy under another name.`);
  }
  const partial = `${target}.partial`;
  const removePartial = (): void => {
    for (const file of [partial, `${partial}-journal`]) rmSync(file, { force: true });
  };
  explainingFaults(target, () => {
    removePartial();
    try {
      db.run('VACUUM INTO ?', partial);
      flush(partial);
      renameSync(partial, target);
    } catch (error) {
      const concernsTarget = error instanceof WorkspaceError && error.fault !== 'damaged';
      throw concernsTarget ? new WorkspaceError(error.fault, target) : error;
    } finally {
      removePartial();
    }
  });
}

function flush(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
