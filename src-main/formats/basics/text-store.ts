import { TextColumn } from '../../../src-shared/text-column';
import { checkLimit, LIMITS } from './limits';
import { withRoom } from './grow';

/** Texts under small whole numbers, set in any order and packed as UTF-8. Unset ones are empty. */
export class TextStore {
  bytes = Buffer.alloc(256);
  /** Text `key` is `bytes[starts[key]]` up to `bytes[ends[key]]`. */
  starts = new Uint32Array(16);
  ends = new Uint32Array(16);
  private used = 0;

  set(key: number, text: string): void {
    this.reserve(Buffer.byteLength(text));
    this.record(key, this.bytes.write(text, this.used));
  }

  setBytes(key: number, source: Uint8Array, start: number, end: number): void {
    this.reserve(end - start);
    copyBytes(source, start, end, this.bytes, this.used);
    this.record(key, end - start);
  }

  has(key: number): boolean {
    return key >= 0 && key < this.ends.length && this.ends[key] > this.starts[key];
  }

  at(key: number): string {
    return this.has(key) ? this.bytes.toString('utf8', this.starts[key], this.ends[key]) : '';
  }

  /** The texts of `keys`, in that order. No key may come twice. */
  toColumn(keys: Int32Array): TextColumn {
    const bytes = new Uint8Array(this.used);
    const offsets = new Uint32Array(keys.length + 1);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      offsets[index + 1] = offsets[index];
      if (!this.has(key)) continue;
      copyBytes(this.bytes, this.starts[key], this.ends[key], bytes, offsets[index]);
      offsets[index + 1] += this.ends[key] - this.starts[key];
    }
    const length = offsets[keys.length];
    return new TextColumn(length === bytes.length ? bytes : bytes.slice(0, length), offsets);
  }

  private reserve(length: number): void {
    const needed = this.used + length;
    if (needed <= this.bytes.length) return;
    checkLimit('The file', needed, LIMITS.columnBytes, 'bytes of ids or of one attribute');
    this.bytes = Buffer.concat([this.bytes], Math.ceil(1.5 * needed));
  }

  private record(key: number, length: number): void {
    this.starts = withRoom(this.starts, key + 1);
    this.ends = withRoom(this.ends, key + 1);
    this.starts[key] = this.used;
    this.ends[key] = this.used += length;
  }
}

/** For a few bytes this is much faster than `set`, which needs a view to be made. */
function copyBytes(from: Uint8Array, start: number, end: number, to: Uint8Array, at: number): void {
  for (let index = start; index < end; index++) to[at++] = from[index];
}
