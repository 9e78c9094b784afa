import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';

export type Sqlite = Database.Database;

const PREBUILT_NODE_API = 10;

/** The only door to the addon, whose prebuilt binary crashes a process with an older Node-API. */
export function openSqlite(path: string, options: Database.Options = {}): Sqlite {
  if (Number(process.versions.napi) < PREBUILT_NODE_API && !hasOwnBuild()) {
    throw new Error(
      `Workspaces on Node ${process.versions.node} need the SQLite addon to be built once. ` +
        'Run "npm run setup" in Holdfast\'s folder, or use Node 22.14 or newer.',
    );
  }
  return new Database(path, options);
}

function hasOwnBuild(): boolean {
  const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json');
  return existsSync(join(dirname(manifest), 'build', 'Release', 'better_sqlite3.node'));
}
