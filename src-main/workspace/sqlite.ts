import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Database from 'better-sqlite3';
import { messageOf } from '../../src-shared/errors';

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
  // The addon reads this when it loads. An absolute path is never taken for a URI.
  process.env.SQLITE_USE_URI = '1';
  try {
    return new Database(path, options);
  } catch (cause) {
    if (!/version .GLIBC(XX)?_[\d.]+. not found/.test(messageOf(cause))) throw cause;
    throw new Error(
      'Workspaces need a Linux with glibc 2.34 or newer, such as Ubuntu 22.04 or Debian 12. ' +
        'On an older one, "npm run setup" in Holdfast\'s folder builds the addon for the command line.',
      { cause },
    );
  }
}

/** Takes no lock and makes no file, so it works in a read-only folder. */
export function openImmutable(path: string): Sqlite {
  return openSqlite(`${uriOf(path)}?immutable=1`, { readonly: true });
}

/** Keeps the index of the log in memory, and not in the `-shm` file, so it works on a full disk. */
export function openWithoutRoom(path: string, timeout: number): Sqlite {
  return openSqlite(`${uriOf(path)}?mode=ro&readonly_shm=1`, { readonly: true, timeout });
}

function uriOf(path: string): string {
  // SQLite takes the server of a Windows share as a part of the path.
  const { host, pathname } = pathToFileURL(path);
  return `file://${host && `//${host}`}${pathname}`;
}

function hasOwnBuild(): boolean {
  const manifest = createRequire(import.meta.url).resolve('better-sqlite3/package.json');
  return existsSync(join(dirname(manifest), 'build', 'Release', 'better_sqlite3.node'));
}
