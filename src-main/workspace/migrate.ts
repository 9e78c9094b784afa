import { readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ifPossible, removeIfAbandoned } from '../drafts';
import { backUp } from './backups';
import { Connection } from './connection';
import { unlessFaulty, WorkspaceError, type Fault } from './errors';
import { openSqlite } from './sqlite';

/** "Hold" in ASCII. */
export const APPLICATION_ID = 0x486f6c64;

const FILES = import.meta.glob<string>('../../migrations/*.sql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A workspace's `user_version` is the number of these that it has had. */
export const MIGRATIONS: readonly string[] = Object.keys(FILES)
  .sort()
  .map((file) => FILES[file]);

export function formatOf(db: Connection): number {
  return db.column<number>('PRAGMA user_version')[0];
}

/**
 * Brings a blank or older workspace up to date. Returns the path of the older one's backup, unless
 * another process came first.
 */
export function migrate(db: Connection, migrations: readonly string[]): string | null {
  // Only a blank file takes these two. With auto_vacuum, each commit gives back the pages it freed.
  if (formatOf(db) === 0) db.exec('PRAGMA page_size = 8192; PRAGMA auto_vacuum = FULL');
  let backup: string | null = null;
  try {
    applyMigrations(db, migrations, (format) => {
      if (format > 0) backup = backUp(db, format);
    });
    return backup;
  } catch (error) {
    // A workspace that is as it was needs no backup, of which each attempt would add one.
    unlessFaulty(() => {
      if (backup !== null && formatOf(db) < migrations.length) rmSync(backup);
    });
    throw error;
  }
}

/** In one transaction, whose lock also covers `beforeChanging`. */
export function applyMigrations(
  db: Connection,
  migrations: readonly string[],
  beforeChanging?: (format: number) => void,
): void {
  // A migration that rebuilds a table must not set off ON DELETE CASCADE.
  db.exec('PRAGMA foreign_keys = OFF');
  db.write(() => {
    // Another process may have migrated it while this one waited for the lock.
    const format = formatOf(db);
    if (format > migrations.length) throw new WorkspaceError('newer', db.path);
    if (format === migrations.length) return;
    beforeChanging?.(format);
    for (let next = format; next < migrations.length; next++) {
      db.exec(migrations[next]);
      db.exec(`PRAGMA user_version = ${next + 1}; PRAGMA application_id = ${APPLICATION_ID}`);
    }
    if (db.all('PRAGMA foreign_key_check').length > 0) throw db.damaged('its references');
  });
  db.exec('PRAGMA foreign_keys = ON');
}

const MEMORY_KIBIBYTES = 256 * 1024;

interface Original {
  path: string;
  /** The path or URI by which SQLite can read it. */
  source: string;
  format: number;
  /** Why it cannot be written. */
  refusal: Fault;
}

/**
 * An older workspace that cannot be written is read from a migrated copy. That is SQLite's own
 * temporary database: in memory while it fits, then in a file that the system deletes however the
 * process ends.
 */
export function migratedCopyOf(
  { path, source, format, refusal }: Original,
  migrations: readonly string[],
  patienceMs: number,
): Connection {
  removeReleasedCopies();
  const copy = new Connection(path, openSqlite('', { timeout: patienceMs }), 0);
  // Nearly all of a workspace's bytes are chunks, which are read where they are if none changes.
  const leavesChunks = !migrations.slice(format).some((script) => /\bchunks\b/i.test(script));
  try {
    copy.exec(`PRAGMA cache_size = -${MEMORY_KIBIBYTES}`);
    applyMigrations(copy, migrations.slice(0, format));
    copy.run('ATTACH ? AS original', source);
    copyRows(copy, leavesChunks ? 'chunks' : '');
    const isMigratedMeanwhile = copy.column('PRAGMA original.user_version')[0] !== format;
    if (isMigratedMeanwhile) throw new WorkspaceError('locked', path);
    // A write transaction would take in the original too.
    copy.exec('DETACH original');
    applyMigrations(copy, migrations);
    // SQLite looks in an attached database for a table that the main one lacks.
    if (leavesChunks) copy.exec('DROP TABLE chunks');
    copy.run('ATTACH ? AS original', source);
    copy.fileSchema = 'original';
    copy.refusal = refusal;
    return copy;
  } catch (error) {
    copy.close();
    throw error;
  }
}

function copyRows(copy: Connection, exceptTable: string): void {
  const tables = copy.column<string>(
    // Rows that are inserted move the counters in sqlite_sequence, so it comes last.
    `SELECT name FROM main.sqlite_schema WHERE type = 'table' AND name <> ?
     ORDER BY name = 'sqlite_sequence'`,
    exceptTable,
  );
  copy.exec('PRAGMA foreign_keys = OFF; BEGIN');
  for (const table of tables) {
    const columns = copy.column<string>("SELECT name FROM pragma_table_info(?, 'main')", table);
    copy.exec(`
      DELETE FROM main.${table};
      INSERT INTO main.${table} SELECT ${columns.join()} FROM original.${table}`);
  }
  copy.exec('COMMIT');
}

/** On Windows, release 0.1.0 left such a copy for each worker that it ended. */
function removeReleasedCopies(): void {
  ifPossible(() => {
    for (const name of readdirSync(tmpdir())) {
      if (name.startsWith('holdfast-'))
        removeIfAbandoned(join(tmpdir(), name, 'migrated.holdfast'));
    }
  });
}
