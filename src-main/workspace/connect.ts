import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { Connection } from './connection';
import { explainingFaults, WorkspaceError } from './errors';
import { APPLICATION_ID, migrate, MIGRATIONS } from './migrate';
import { openSqlite } from './sqlite';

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

    const sqlite = openSqlite(path, { timeout });
    try {
      // Every name of the file has to lead to the same owner locks.
      const db = new Connection(realpathSync.native(path), sqlite);
      migrate(db, migrations);
      return db;
    } catch (error) {
      sqlite.close();
      throw error;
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
  const sqlite = openSqlite(path, { timeout, readonly: existsSync(`${path}-wal`) });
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
