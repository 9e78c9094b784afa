import { crc32 } from 'node:zlib';
import type { RunId } from '../../src-shared/api/common';
import type { Connection } from './connection';

export const SNAPSHOTS_KEPT = 3;

export class SnapshotStore {
  constructor(private readonly db: Connection) {}

  /** Within the caller's transaction. */
  add(run: RunId, data: Uint8Array): void {
    this.db.insert('snapshots', { run, checksum: crc32(data), data });
    this.db.run(
      'DELETE FROM snapshots WHERE run = ? ORDER BY id DESC LIMIT -1 OFFSET ?',
      run,
      SNAPSHOTS_KEPT,
    );
  }

  exist(run: RunId): boolean {
    return this.db.one('SELECT id FROM snapshots WHERE run = ?', run) !== undefined;
  }

  /** Newest first, without those that fail their checksum. */
  intact(run: RunId): Uint8Array[] {
    return this.db
      .all<{ checksum: number; data: Uint8Array }>(
        'SELECT checksum, data FROM snapshots WHERE run = ? ORDER BY id DESC',
        run,
      )
      .filter(({ checksum, data }) => crc32(data) === checksum)
      .map(({ data }) => Uint8Array.from(data));
  }
}
