import type { Connection } from './connection';
import { copyWorkspace } from './copy';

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

/** Brings a blank or older workspace up to date in one transaction, after a backup of an older one. */
export function migrate(db: Connection, migrations: readonly string[]): void {
  const found = formatOf(db);
  if (found >= migrations.length) return;
  // Only a blank file takes these two. With auto_vacuum, each commit gives back the pages it freed.
  if (found === 0) db.exec('PRAGMA page_size = 8192; PRAGMA auto_vacuum = FULL');
  else copyWorkspace(db, `${db.path}.v${found}.backup`);
  applyMigrations(db, migrations);
}

export function applyMigrations(db: Connection, migrations: readonly string[]): void {
  // A migration that rebuilds a table must not set off ON DELETE CASCADE.
  db.exec('PRAGMA foreign_keys = OFF');
  db.write(() => {
    // Another process may have migrated it while this one waited for the lock.
    for (let next = formatOf(db); next < migrations.length; next++) {
      db.exec(migrations[next]);
      db.exec(`PRAGMA user_version = ${next + 1}; PRAGMA application_id = ${APPLICATION_ID}`);
    }
    if (db.all('PRAGMA foreign_key_check').length > 0) throw db.damaged('its references');
  });
  db.exec('PRAGMA foreign_keys = ON');
}
