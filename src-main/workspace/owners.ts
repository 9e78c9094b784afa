/**
 * Who is still alive. A process that owns something in a workspace holds a lock on an empty file
 * beside it, and writes that file's token into what it owns. The system drops the lock the moment
 * the process ends, however it ends; neither a reused process id nor a night's sleep can mislead.
 * Node has no file locks, so SQLite takes them.
 */
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Connection } from './connection';
import { faultOf, unlessFaulty } from './errors';
import { openSqlite, type Sqlite } from './sqlite';

export type Owner = string;

const TOKEN = /^[0-9a-f]{12}$/;

export class Owners {
  private own: { token: Owner; lock: Sqlite } | null = null;
  private readonly prefix: string;

  constructor(private readonly db: Connection) {
    this.prefix = `${db.path}-owner-`;
  }

  /** This connection's token. The first call takes its lock. */
  self(): Owner {
    // Under the write lock, so that no other process sweeps the file away before it is locked.
    this.own ??= this.db.write(() => {
      const token = randomBytes(6).toString('hex');
      const lock = openSqlite(this.prefix + token);
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
      return { token, lock };
    });
    return this.own.token;
  }

  isSelf(owner: Owner): boolean {
    return owner === this.own?.token;
  }

  isAlive(owner: Owner): boolean {
    if (this.isSelf(owner)) return true;
    if (!TOKEN.test(owner) || !existsSync(this.prefix + owner)) return false;
    let probe: Sqlite | undefined;
    try {
      probe = openSqlite(this.prefix + owner, { readonly: true, timeout: 0 });
      probe.pragma('schema_version');
      return false;
    } catch (error) {
      // Another user's lock may be unreadable; then its owner gets the benefit of the doubt.
      return faultOf(error) === 'locked' || existsSync(this.prefix + owner);
    } finally {
      probe?.close();
    }
  }

  /** Removes the lock files of processes that ended without closing. */
  sweep(): void {
    const start = basename(this.prefix);
    const dead = (): Owner[] =>
      readdirSync(dirname(this.prefix))
        .filter((file) => file.startsWith(start))
        .map((file) => file.slice(start.length))
        .filter((token) => TOKEN.test(token) && !this.isAlive(token));
    if (dead().length > 0) this.db.write(() => dead().forEach((token) => this.remove(token)));
  }

  resign(): void {
    if (!this.own) return;
    this.own.lock.close();
    this.remove(this.own.token);
    this.own = null;
  }

  private remove(token: Owner): void {
    // Windows refuses while another process is probing the file; a later sweep gets it.
    unlessFaulty(() => rmSync(this.prefix + token, { force: true }));
  }
}
