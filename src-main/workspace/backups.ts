/** The copies that are made of a workspace before it is migrated. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { GraphId, RunId } from '../../src-shared/api/common';
import { Connection } from './connection';
import { copyWorkspace, hasLog } from './copy';
import { unlessFaulty } from './errors';
import { realPath } from './location';
import { openImmutable, openSqlite } from './sqlite';

/** A backup that is opened gets a backup of its own. */
const ENDING = /^(\.v\d+(-\d+)?\.backup)+$/;

/** The paths of the backups that lie beside a workspace, by name. */
export function backupsOf(workspacePath: string): string[] {
  const path = existsSync(workspacePath) ? realPath(workspacePath) : resolve(workspacePath);
  const [folder, start] = [dirname(path), basename(path)];
  return readdirSync(folder)
    .filter((name) => name.startsWith(start) && ENDING.test(name.slice(start.length)))
    .sort()
    .map((name) => join(folder, name));
}

/** Ids never name two things, so they tell what a backup holds. One that cannot be read may hold anything. */
export function backupsHolding(
  workspacePath: string,
  holds: (held: { graphs: GraphId[]; runs: RunId[] }) => boolean,
): string[] {
  return backupsOf(workspacePath).filter((backup) => {
    const held = unlessFaulty(() => {
      const sqlite = openImmutable(backup);
      const idsIn = (table: string): number[] =>
        sqlite.prepare<[], number>(`SELECT id FROM ${table}`).pluck().all();
      try {
        return { graphs: idsIn('graphs'), runs: idsIn('runs') };
      } finally {
        sqlite.close();
      }
    });
    return !held || holds(held);
  });
}

/** Returns the backup's path, which no file had. The caller holds the workspace's write lock. */
export function backUp(db: Connection, format: number): string {
  let backup = `${db.path}.v${format}.backup`;
  for (let number = 2; existsSync(backup) || hasLog(backup); number++) {
    backup = `${db.path}.v${format}-${number}.backup`;
  }
  // The connection that holds the lock is in a transaction, where SQLite makes no copy.
  const sqlite = openSqlite(db.path, { readonly: true });
  try {
    copyWorkspace(new Connection(db.path, sqlite, 0), backup);
  } finally {
    sqlite.close();
  }
  return backup;
}

export function backupNoteOf({ path, backup }: Connection): string | null {
  if (backup === null) return null;
  return (
    `${basename(path)} was updated for this version of Holdfast. The workspace as it was, with ` +
    `all its member data, is kept in ${backup}. Delete that backup when you no longer need it.`
  );
}
