import { LIMITS, overLimit } from '../limits';
import { withRoom } from './grow';
import { TextStore } from './text-store';

/** A vertex's number while a file is read: the order in which its id was first seen. */
export type Slot = number;

/** Numbers below this are looked up directly. Only the pages that are touched take memory. */
export const DIRECT_NUMBERS = 1 << 23;
/** A table starts with room for these, since each large array sets off the garbage collector. */
const SMALL_NUMBERS = 1 << 12;
const NOT_A_NUMBER = -1;
const PLAIN_NUMBER = /^(0|[1-9]\d{0,15})$/;

/** Gives each distinct id a slot, with no object, string or Map entry per id. */
export class IdTable {
  size = 0;
  textCount = 0;
  /** By slot: the id, if it is the plain spelling of a safe integer. Other ids are in `texts`. */
  numbers = new Float64Array(1024);
  readonly texts = new TextStore();

  /** By number: its slot plus one. */
  private direct = new Int32Array(SMALL_NUMBERS);
  /** Open addressing, at most half full. A bucket is two entries: a slot plus one, and its hash. */
  private buckets = new Int32Array(2 * 1024);
  private hashedCount = 0;
  private readonly scratch = Buffer.alloc(3 * LIMITS.idBytes + 3);

  slotOf(id: string): Slot {
    if (isPlainNumber(id)) return this.slotOfNumber(Number(id));
    return this.slotOfText(this.scratch, 0, this.encode(id));
  }

  has(id: string): boolean {
    return this.find(id) >= 0;
  }

  /** The slot of an id, or -1. */
  find(id: string): Slot {
    if (isPlainNumber(id)) return this.findNumber(Number(id));
    const length = this.encode(id);
    const hash = hashOfText(this.scratch, 0, length);
    return this.buckets[this.bucketOfText(hash, this.scratch, 0, length)] - 1;
  }

  hasNumber(id: number): boolean {
    return this.findNumber(id) >= 0;
  }

  slotOfNumber(id: number): Slot {
    if (id >= DIRECT_NUMBERS) return this.slotOfLargeNumber(id);
    if (id >= this.direct.length) this.widenDirect();
    const known = this.direct[id];
    if (known > 0) return known - 1;
    this.direct[id] = this.size + 1;
    return this.newSlot(id);
  }

  /** Replaces numbers below `DIRECT_NUMBERS` by their slots. */
  toSlots(ids: Int32Array): void {
    if (this.direct.length < DIRECT_NUMBERS && ids.some((id) => id >= SMALL_NUMBERS))
      this.widenDirect();
    const { direct } = this;
    // With no branch to mispredict, the CPU waits for many lookups at once. A new id becomes ~id.
    for (let i = 0; i < ids.length; i++) {
      const slot = direct[ids[i]] - 1;
      ids[i] = slot ^ ((slot >> 31) & ids[i]);
    }
    for (let i = 0; i < ids.length; i++) if (ids[i] < 0) ids[i] = this.slotOfNumber(~ids[i]);
  }

  /** The bytes must not spell a plain safe integer. */
  slotOfText(bytes: Uint8Array, start: number, end: number): Slot {
    const hash = hashOfText(bytes, start, end);
    const bucket = this.bucketOfText(hash, bytes, start, end);
    if (this.buckets[bucket] > 0) return this.buckets[bucket] - 1;
    if (end - start > LIMITS.idBytes) throw overLimit('An id', LIMITS.idBytes, 'bytes');
    this.texts.setBytes(this.size, bytes, start, end);
    this.textCount++;
    return this.occupy(bucket, hash, NOT_A_NUMBER);
  }

  idAt(slot: Slot): string {
    return this.numbers[slot] === NOT_A_NUMBER ? this.texts.at(slot) : String(this.numbers[slot]);
  }

  private findNumber(id: number): Slot {
    if (id >= DIRECT_NUMBERS) return this.buckets[this.bucketOfNumber(id)] - 1;
    return id < this.direct.length ? this.direct[id] - 1 : -1;
  }

  private widenDirect(): void {
    const direct = new Int32Array(DIRECT_NUMBERS);
    direct.set(this.direct);
    this.direct = direct;
  }

  private slotOfLargeNumber(id: number): Slot {
    const bucket = this.bucketOfNumber(id);
    const known = this.buckets[bucket];
    return known > 0 ? known - 1 : this.occupy(bucket, hashOfNumber(id), id);
  }

  /** The bucket that holds an id, or else the empty one where it belongs. */
  private bucketOfNumber(id: number): number {
    const { buckets, numbers } = this;
    const hash = hashOfNumber(id);
    const mask = buckets.length - 2;
    let bucket = hash & mask;
    for (; buckets[bucket] > 0; bucket = (bucket + 2) & mask) {
      if (buckets[bucket + 1] === hash && numbers[buckets[bucket] - 1] === id) break;
    }
    return bucket;
  }

  private bucketOfText(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const { buckets } = this;
    const mask = buckets.length - 2;
    let bucket = hash & mask;
    for (; buckets[bucket] > 0; bucket = (bucket + 2) & mask) {
      if (buckets[bucket + 1] === hash && this.spells(buckets[bucket] - 1, bytes, start, end))
        break;
    }
    return bucket;
  }

  /** Writes an id to `scratch` and gives its length; a loop beats a native call on short ASCII. */
  private encode(id: string): number {
    if (id.length > 64) return this.scratch.write(id);
    for (let index = 0; index < id.length; index++) {
      const code = id.charCodeAt(index);
      if (code > 0x7f) return this.scratch.write(id);
      this.scratch[index] = code;
    }
    return id.length;
  }

  private spells(slot: Slot, bytes: Uint8Array, start: number, end: number): boolean {
    const { bytes: stored, starts, ends } = this.texts;
    if (ends[slot] - starts[slot] !== end - start) return false;
    const shift = starts[slot] - start;
    for (let at = start; at < end; at++) if (stored[at + shift] !== bytes[at]) return false;
    return true;
  }

  private newSlot(number: number): Slot {
    if (this.size === LIMITS.vertices) throw overLimit('The graph', LIMITS.vertices, 'vertices');
    // Room that is never used costs nothing, and each copy does.
    if (this.size === this.numbers.length) this.numbers = withRoom(this.numbers, 4 * this.size);
    this.numbers[this.size] = number;
    return this.size++;
  }

  private occupy(bucket: number, hash: number, number: number): Slot {
    this.buckets[bucket] = this.size + 1;
    this.buckets[bucket + 1] = hash;
    if (4 * ++this.hashedCount > this.buckets.length) this.doubleBuckets();
    return this.newSlot(number);
  }

  private doubleBuckets(): void {
    const old = this.buckets;
    const buckets = new Int32Array(2 * old.length);
    const mask = buckets.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let bucket = old[from + 1] & mask;
      while (buckets[bucket] > 0) bucket = (bucket + 2) & mask;
      buckets[bucket] = old[from];
      buckets[bucket + 1] = old[from + 1];
    }
    this.buckets = buckets;
  }
}

function isPlainNumber(id: string): boolean {
  return id[0] <= '9' && PLAIN_NUMBER.test(id) && Number(id) <= Number.MAX_SAFE_INTEGER;
}

function hashOfNumber(id: number): number {
  return scramble((id | 0) ^ scramble((id / 2 ** 32) | 0));
}

function hashOfText(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return scramble(hash);
}

/** Makes every bit of the result depend on every bit of the input. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
