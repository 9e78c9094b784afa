import { setTimeout as sleep } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import { TextColumn } from '../../src-shared/text-column';
import { areOffsets } from './checks';
import type { Connection } from './connection';
import { unlessFaulty } from './errors';
import type { Owner, Owners } from './owners';

export type ArrayId = number;
export type PutArray = (array: ArrayBufferView) => Promise<ArrayId>;

export interface StoreControl {
  signal?: AbortSignal;
  onBytes?(count: number): void;
}

interface ArrayType<Values> {
  new (buffer: SharedArrayBuffer): Values;
  readonly BYTES_PER_ELEMENT: number;
}

/** Each chunk is a transaction of its own, so no other writer waits long. */
const CHUNK_BYTES = 4 * 2 ** 20;
/** SQLite's waiters poll for the lock, and only get it if it is sometimes free. */
const REST_BETWEEN_CHUNKS_MS = 10;

export function bytesOf(array: ArrayBufferView): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

/** Typed arrays of any size, in checksummed chunks. An array lives for as long as a row names it. */
export class ArrayStore {
  constructor(
    private readonly db: Connection,
    private readonly owners: Owners,
  ) {}

  /**
   * `work` puts arrays, then names them in one short transaction. Until then nobody sees them, and
   * if it never gets that far they are reclaimed.
   */
  async stage<Result>(
    work: (put: PutArray) => Promise<Result>,
    control: StoreControl = {},
  ): Promise<Result> {
    const staged: ArrayId[] = [];
    try {
      return await work(async (array) => {
        const writer = this.owners.self();
        const id = this.db.write(() => this.db.insert('arrays', { writer }));
        staged.push(id);
        await this.writeChunks(id, bytesOf(array), control);
        return id;
      });
    } finally {
      for (const id of staged) {
        unlessFaulty(() => this.db.update('arrays', { writer: null }, { id }));
      }
    }
  }

  /** Reads into shared memory, a chunk at a time. Only bytes that are really stored are allocated. */
  read<Values>(
    id: ArrayId,
    type: ArrayType<Values>,
    length: number,
    what: string,
    onProgress?: (fraction: number) => void,
  ): Values {
    const sizes = this.db.column<number>(
      'SELECT length(data) FROM chunks WHERE array = ? ORDER BY position',
      id,
    );
    const byteLength = sizes.reduce((sum, size) => sum + size, 0);
    if (byteLength !== length * type.BYTES_PER_ELEMENT) throw this.db.damaged(what);

    const bytes = new Uint8Array(new SharedArrayBuffer(byteLength));
    let offset = 0;
    for (const [position, size] of sizes.entries()) {
      const chunk = this.db.one<{ checksum: number; data: unknown }>(
        'SELECT checksum, data FROM chunks WHERE array = ? AND position = ?',
        id,
        position,
      );
      if (!(chunk?.data instanceof Uint8Array) || crc32(chunk.data) !== chunk.checksum) {
        throw this.db.damaged(what);
      }
      bytes.set(chunk.data, offset);
      offset += size;
      onProgress?.(offset / byteLength);
    }
    return new type(bytes.buffer);
  }

  readTexts(bytesId: ArrayId, offsetsId: ArrayId, length: number, what: string): TextColumn {
    const offsets = this.read<Uint32Array>(offsetsId, Uint32Array, length + 1, what);
    if (!areOffsets(offsets)) throw this.db.damaged(what);
    const bytes = this.read<Uint8Array>(bytesId, Uint8Array, offsets[length], what);
    return new TextColumn(bytes, offsets);
  }

  /** An array that nothing names and nobody is writing. */
  findUnused(): ArrayId | undefined {
    return this.db
      .all<{ id: ArrayId; writer: Owner | null }>('SELECT * FROM unused_arrays ORDER BY id DESC')
      .find(({ writer }) => writer === null || !this.owners.isAlive(writer))?.id;
  }

  /** Deletes one chunk of an unused array. False if there is none. */
  reclaimChunk(): boolean {
    if (this.findUnused() === undefined) return false;
    this.db.write(() => {
      // Asked again under the lock: its writer may have finished and gone in between.
      const id = this.findUnused() ?? null;
      // From the end, where the file can shrink without moving pages.
      this.db.run('DELETE FROM chunks WHERE array = ? ORDER BY position DESC LIMIT 1', id);
      this.db.run('DELETE FROM arrays WHERE id = ? AND id NOT IN (SELECT array FROM chunks)', id);
    });
    return true;
  }

  private async writeChunks(id: ArrayId, bytes: Uint8Array, control: StoreControl): Promise<void> {
    for (let position = 0; position * CHUNK_BYTES < bytes.length; position++) {
      if (position > 0) await sleep(REST_BETWEEN_CHUNKS_MS);
      control.signal?.throwIfAborted();
      const data = bytes.subarray(position * CHUNK_BYTES, (position + 1) * CHUNK_BYTES);
      const chunk = { array: id, position, checksum: crc32(data), data };
      this.db.write(() => this.db.insert('chunks', chunk));
      control.onBytes?.(data.length);
    }
  }
}
