import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Connection } from './connection';
import { hasLog } from './copy';
import { explainingFaults, faultOf, WorkspaceError, type Fault } from './errors';
import { realPath } from './location';
import {
  APPLICATION_ID,
  applyMigrations,
  formatOf,
  migrate,
  migratedCopyOf,
  MIGRATIONS,
} from './migrate';
import { createPrivate, makePrivate } from './permissions';
import { openImmutable, openSqlite, openWithoutRoom, type Sqlite } from './sqlite';

export interface ConnectOptions {
  /** Makes a workspace where there is no file, or an empty one. */
  create?: boolean;
  /** How long to wait for a lock that another process holds. */
  patienceMs?: number;
  migrations?: readonly string[];
  /** What becomes of an older workspace. Only a process that tells the user may make a backup. */
  ifOlder?: 'back-up-and-migrate' | 'migrate' | 'read';
}

interface Opened {
  sqlite: Sqlite;
  /** Why it can only be read. */
  refusal: Fault | null;
}

const SMALLEST_DATABASE_BYTES = 512;
const WRITING_FAULTS: readonly Fault[] = ['full', 'io', 'read-only'];

/** Opens an up-to-date workspace, or says why the file is none. */
export function connect(given: string, options: ConnectOptions): Connection {
  const { create = false, patienceMs: timeout = 5000, migrations = MIGRATIONS } = options;
  const { ifOlder = 'back-up-and-migrate' } = options;
  // An absolute path cannot be taken for ":memory:" or a "file:" URI. The addon trims it.
  const path = resolve(given).trimEnd();
  return explainingFaults(path, () => {
    if (existsSync(path)) {
      const version = versionOf(path, timeout);
      if (version === null || (version === 0 && !create)) throw new WorkspaceError('foreign', path);
      if (version > migrations.length) throw new WorkspaceError('newer', path);
      if (version === 0 && isWritable(path)) makePrivate(path);
    } else if (create) createPrivate(path);
    else throw new WorkspaceError('missing', path);

    const { sqlite, refusal } = open(path, { timeout });
    let format = 0;
    try {
      // Every name of the file has to lead to the same owner locks.
      const db = new Connection(realPath(path), sqlite, timeout);
      db.refusal = refusal;
      format = formatOf(db);
      if (format === migrations.length) return db;
      // The process that started this one has tried, and it can only have lacked room or the right.
      if (ifOlder === 'read') db.refusal ??= isWritable(dirname(db.path)) ? 'full' : 'read-only';
      if (ifOlder === 'migrate') applyMigrations(db, migrations);
      else db.backup = migrate(db, migrations);
      return db;
    } catch (error) {
      sqlite.close();
      const fault = faultOf(error);
      if (format === 0 || !fault || !WRITING_FAULTS.includes(fault)) throw error;
      // The name by which SQLite can read the file now. The attempt to write may have changed that.
      const source = open(path, { timeout }).sqlite.close().name;
      const original = { path: realPath(path), source, format, refusal: fault };
      return migratedCopyOf(original, migrations, timeout);
    }
  });
}

/**
 * 0 for a blank file and null for a foreign one. The header is read through SQLite, because on
 * POSIX closing any descriptor of a file drops all the locks that the process holds on it.
 */
function versionOf(path: string, timeout: number): number | null {
  const file = statSync(path);
  if (!file.isFile() || (file.size > 0 && file.size < SMALLEST_DATABASE_BYTES)) return null;
  // A writable connection would fold a log into the file; a read-only one would leave a new log behind.
  const { sqlite } = open(path, { timeout, readonly: existsSync(`${path}-wal`) });
  try {
    const { application, version, objects } = sqlite
      .prepare(
        `SELECT application_id AS application, user_version AS version,
           (SELECT count(*) FROM sqlite_schema) AS objects
         FROM pragma_application_id, pragma_user_version`,
      )
      .get() as Record<string, number>;
    if (application === APPLICATION_ID && version > 0) return version;
    return application === 0 && version === 0 && objects === 0 ? 0 : null;
  } finally {
    sqlite.close();
  }
}

/**
 * Reading a file in WAL mode makes a log beside it. Where that could not be made, or not be removed
 * again, a closed workspace is read as a file that never changes.
 */
function open(path: string, options: { timeout: number; readonly?: boolean }): Opened {
  const isClosed = !hasLog(path);
  if (isClosed && !isWritable(path)) return { sqlite: openImmutable(path), refusal: 'read-only' };
  const sqlite = openSqlite(path, options);
  try {
    // Windows does not say beforehand whether a folder can be written.
    sqlite.pragma('schema_version');
    return { sqlite, refusal: null };
  } catch (error) {
    sqlite.close();
    const refusal = faultOf(error);
    if (!refusal || !WRITING_FAULTS.includes(refusal)) throw error;
    const hasIndex = refusal !== 'read-only' && existsSync(`${path}-shm`);
    if (hasIndex) return { sqlite: openWithoutRoom(path, options.timeout), refusal };
    if (isClosed) return { sqlite: openImmutable(path), refusal };
    throw error;
  }
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
