import { accessSync, constants, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { Connection } from './connection';
import { copyWorkspace } from './copy';
import { explainingFaults, faultOf, WorkspaceError } from './errors';
import { realPath } from './location';
import { APPLICATION_ID, applyMigrations, formatOf, migrate, MIGRATIONS } from './migrate';
import { openImmutable, openSqlite, type Sqlite } from './sqlite';

export interface ConnectOptions {
  /** Makes a workspace where there is no file, or an empty one. */
  create?: boolean;
  /** How long to wait for a lock that another process holds. */
  patienceMs?: number;
  migrations?: readonly string[];
}

const SMALLEST_DATABASE_BYTES = 512;

/** Opens an up-to-date workspace, or says why the file is none. */
export function connect(given: string, options: ConnectOptions): Connection {
  const { create = false, patienceMs: timeout = 5000, migrations = MIGRATIONS } = options;
  // An absolute path cannot be taken for ":memory:" or a "file:" URI.
  const path = resolve(given);
  return explainingFaults(path, () => {
    if (existsSync(path)) {
      const version = versionOf(path, timeout);
      if (version === null || (version === 0 && !create)) throw new WorkspaceError('foreign', path);
      if (version > migrations.length) throw new WorkspaceError('newer', path);
    } else if (!create) throw new WorkspaceError('missing', path);
    else if (!existsSync(dirname(path))) throw new WorkspaceError('no-folder', path);

    const sqlite = open(path, { timeout });
    try {
      // Every name of the file has to lead to the same owner locks.
      const db = new Connection(realPath(path), sqlite, timeout);
      if (sqlite.readonly && formatOf(db) < migrations.length)
        return migratedCopyOf(db, migrations);
      migrate(db, migrations);
      return db;
    } catch (error) {
      sqlite.close();
      throw error;
    }
  });
}

/** An older workspace that cannot be written is read from a copy, which cannot be written either. */
function migratedCopyOf(original: Connection, migrations: readonly string[]): Connection {
  const folder = mkdtempSync(join(tmpdir(), 'holdfast-'));
  const path = join(folder, 'migrated.holdfast');
  const discard = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    copyWorkspace(original, path);
    original.close();
    const copy = new Connection(original.path, openSqlite(path), 0);
    try {
      applyMigrations(copy, migrations);
    } finally {
      copy.close();
    }
    return new Connection(original.path, openImmutable(path), 0);
  } finally {
    // Elsewhere a file that is open outlives its name.
    if (process.platform === 'win32') process.once('exit', discard);
    else discard();
  }
}

/**
 * 0 for a blank file and null for a foreign one. The header is read through SQLite, because on
 * POSIX closing any descriptor of a file drops all the locks that the process holds on it.
 */
function versionOf(path: string, timeout: number): number | null {
  const file = statSync(path);
  if (!file.isFile() || (file.size > 0 && file.size < SMALLEST_DATABASE_BYTES)) return null;
  // A writable connection would fold a log into the file; a read-only one would leave a new log behind.
  const sqlite = open(path, { timeout, readonly: existsSync(`${path}-wal`) });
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
function open(path: string, options: { timeout: number; readonly?: boolean }): Sqlite {
  const isClosed = existsSync(path) && !existsSync(`${path}-wal`) && !existsSync(`${path}-journal`);
  if (!isClosed) return openSqlite(path, options);
  if (!isWritable(path)) return openImmutable(path);
  const sqlite = openSqlite(path, options);
  try {
    // Windows does not say beforehand whether a folder can be written.
    sqlite.pragma('schema_version');
    return sqlite;
  } catch (error) {
    sqlite.close();
    if (faultOf(error) === 'read-only') return openImmutable(path);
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
