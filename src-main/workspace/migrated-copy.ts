/**
 * An older workspace that cannot be written is read from a migrated copy. That is SQLite's own
 * temporary database: in memory while it fits, then in a file that the system deletes however the
 * process ends.
 */
import { readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ifPossible, removeIfAbandoned } from '../drafts';
import { Connection } from './connection';
import { WorkspaceError, type Fault } from './errors';
import { applyMigrations } from './migrate';
import { openSqlite } from './sqlite';

const MEMORY_KIBIBYTES = 256 * 1024;

export interface Original {
  path: string;
  /** The path or URI by which SQLite can read it. */
  source: string;
  format: number;
  /** Why it cannot be written. */
  refusal: Fault;
}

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
