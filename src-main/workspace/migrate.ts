import { rmSync } from 'node:fs';
import { backUp } from './backups';
import type { Connection } from './connection';
import { unlessFaulty, WorkspaceError } from './errors';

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
