/**
 * Who is still alive. A process that owns something in a workspace holds a lock on an empty file
 * beside it, and writes that file's token into what it owns. The system drops the lock the moment
 * the process ends, however it ends; neither a reused process id nor a night's sleep can mislead.
 * Node has no file locks, so SQLite takes them.
 *
 * A lock means nothing on another computer: a synced folder copies the file without it. So a token
 * names its computer, and another computer's owner counts as alive until the user says otherwise.
 */
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { computerId, hostName } from './computer';
import type { Connection } from './connection';
import { faultOf, unlessFaulty } from './errors';
import { createPrivate, shareLike } from './permissions';
import { openSqlite, type Sqlite } from './sqlite';

export type Owner = string;

/** RANDOM@HOST__COMPUTER. Format 1 had no host, and format 6 no computer. */
const TOKEN = /^[0-9a-f]{12}(?:@([\p{L}\p{N}_-]+?)(?:__([0-9a-f]{12}))?)?$/u;

export class Owners {
  private own: { token: Owner; lock: Sqlite } | null = null;
  private readonly prefix: string;
  private readonly host = hostName();
  /** Owners on other hosts whom the user has declared gone. */
  private readonly givenUp = new Set<Owner>();

  constructor(private readonly db: Connection) {
    this.prefix = `${db.path}-owner-`;
  }

  /** This connection's token. The first call takes its lock. */
  self(): Owner {
    // Under the write lock, so that no other process sweeps the file away before it is locked.
    this.own ??= this.db.write(() => {
      const computer = computerId();
      const token = `${randomBytes(6).toString('hex')}@${this.host}${computer ? `__${computer}` : ''}`;
      createPrivate(this.prefix + token);
      shareLike(this.db.path, this.prefix + token);
      const lock = openSqlite(this.prefix + token);
      lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
      return { token, lock };
    });
    return this.own.token;
  }

  isSelf(owner: Owner): boolean {
    return owner === this.own?.token;
  }

  /** The owner's computer, unless it is this one. */
  otherHostOf(owner: Owner): string | null {
    const [, host = this.host, computer] = TOKEN.exec(owner.normalize()) ?? [];
    const isHere = computer && computerId() ? computer === computerId() : host === this.host;
    return isHere ? null : host;
  }

  giveUpOn(owner: Owner): void {
    this.givenUp.add(owner);
  }

  isAlive(owner: Owner): boolean {
    if (this.isSelf(owner)) return true;
    if (this.otherHostOf(owner) !== null) return !this.givenUp.has(owner);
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
