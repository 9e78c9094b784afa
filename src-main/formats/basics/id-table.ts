import { LIMITS, overLimit } from './limits';
import { withRoom } from './grow';
import { isPlainNumber, NOT_A_NUMBER, plainNumberIn } from './plain-numbers';
import type { Progress } from './progress';
import { TextStore } from './text-store';

/** A vertex's number while a file is read: the order in which its id was first seen. */
export type Slot = number;

/** Numbers below this are looked up directly. Only the pages that are touched take memory. */
export const DIRECT_NUMBERS = 1 << 23;
/** A table starts with room for these, since each large array sets off the garbage collector. */
const SMALL_NUMBERS = 1 << 12;
/** How many ids are looked up together. */
export const ID_BATCH = 256;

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
  private readonly batch = new Int32Array(ID_BATCH);
  private readonly batchHashes = new Int32Array(ID_BATCH);
  private readonly batchNumbers = new Float64Array(ID_BATCH);
  private readonly givenWords = new WordView();
  private readonly heldWords = new WordView();
  private readonly scratch = Buffer.alloc(3 * LIMITS.idBytes + 3);

  slotOf(id: string): Slot {
    if (isPlainNumber(id)) return this.slotOfNumber(Number(id));
    return this.slotOfText(this.scratch, 0, this.encode(id));
  }

  /** The slot here of an id in another table. */
  slotOfSame({ numbers, texts }: IdTable, slot: Slot): Slot {
    if (numbers[slot] !== NOT_A_NUMBER) return this.slotOfNumber(numbers[slot]);
    return this.slotOfText(texts.bytes, texts.starts[slot], texts.ends[slot]);
  }

  has(id: string): boolean {
    return this.find(id) >= 0;
  }

  /** The slot of an id, or -1. */
  find(id: string): Slot {
    if (isPlainNumber(id)) return this.findNumber(Number(id));
    const length = this.encode(id);
    const hash = this.hashOfText(this.scratch, 0, length);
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
  toSlots(ids: Int32Array): Int32Array {
    if (this.direct.length < DIRECT_NUMBERS && ids.some((id) => id >= SMALL_NUMBERS))
      this.widenDirect();
    const { direct } = this;
    // With no branch to mispredict, the CPU waits for many lookups at once. A new id becomes ~id.
    for (let i = 0; i < ids.length; i++) {
      const slot = direct[ids[i]] - 1;
      ids[i] = slot ^ ((slot >> 31) & ids[i]);
    }
    for (let i = 0; i < ids.length; i++) if (ids[i] < 0) ids[i] = this.slotOfNumber(~ids[i]);
    return ids;
  }

  /** The slots of up to `ID_BATCH` ids, each given by its start and its end. The next call overwrites them. */
  slotsOfBytes(bytes: Uint8Array, bounds: Int32Array): Int32Array {
    const { batchHashes: hashes, batchNumbers: numbers } = this;
    const slots = this.batch.subarray(0, bounds.length / 2);
    let areDirect = true;
    for (let id = 0; id < slots.length; id++) {
      const start = bounds[2 * id];
      const end = bounds[2 * id + 1];
      const number = (slots[id] = numbers[id] = plainNumberIn(bytes, start, end));
      if (number >= 0 && number < DIRECT_NUMBERS) continue;
      hashes[id] = number < 0 ? this.hashOfText(bytes, start, end) : hashOfNumber(number);
      areDirect = false;
    }
    if (areDirect) return this.toSlots(slots);
    this.prefetch(slots.length);
    for (let id = 0; id < slots.length; id++) {
      slots[id] =
        numbers[id] < 0
          ? this.slotOfText(bytes, bounds[2 * id], bounds[2 * id + 1], hashes[id])
          : this.slotOfNumber(numbers[id]);
    }
    return slots;
  }

  /** The bytes must not spell a plain safe integer. */
  slotOfText(
    bytes: Uint8Array,
    start: number,
    end: number,
    hash = this.hashOfText(bytes, start, end),
  ): Slot {
    const bucket = this.bucketOfText(hash, bytes, start, end);
    if (this.buckets[bucket] > 0) return this.buckets[bucket] - 1;
    if (end - start > LIMITS.idBytes) throw overLimit('An id', LIMITS.idBytes, 'bytes');
    this.texts.setBytes(this.size, bytes, start, end);
    this.textCount++;
    return this.occupy(bucket, hash, NOT_A_NUMBER);
  }

  /** Visits the ids that are no plain numbers. */
  async forEachText(progress: Progress, visit: (id: string, slot: Slot) => void): Promise<void> {
    await progress.inSlices(this.textCount > 0 ? this.size : 0, (start, end) => {
      for (let slot = start; slot < end; slot++)
        if (this.numbers[slot] === NOT_A_NUMBER) visit(this.texts.at(slot), slot);
    });
  }

  idAt(slot: Slot): string {
    return this.numbers[slot] === NOT_A_NUMBER ? this.texts.at(slot) : String(this.numbers[slot]);
  }

  /** 32 bits that depend on the id alone. */
  hashAt(slot: Slot): number {
    const { numbers, texts } = this;
    if (numbers[slot] !== NOT_A_NUMBER) return hashOfNumber(numbers[slot]);
    return this.hashOfText(texts.bytes, texts.starts[slot], texts.ends[slot]);
  }

  /** Touches what the batch's lookups will need. With no load waiting on another, the CPU waits for many at once. */
  private prefetch(count: number): void {
    const { batch, batchHashes, batchNumbers, buckets, direct } = this;
    const { bytes, starts, ends } = this.texts;
    const mask = buckets.length - 2;
    for (let id = 0; id < count; id++) {
      const number = batchNumbers[id];
      batch[id] =
        number >= 0 && number < direct.length ? direct[number] : buckets[batchHashes[id] & mask];
    }
    if (this.textCount === 0) return;
    for (let id = 0; id < count; id++) {
      let bucket = batchHashes[id] & mask;
      while (buckets[bucket] > 0 && buckets[bucket + 1] !== batchHashes[id])
        bucket = (bucket + 2) & mask;
      batch[id] = Math.min(Math.max(0, buckets[bucket] - 1), starts.length - 1);
    }
    // A text may lie across two lines of the cache.
    for (let id = 0; id < count; id++)
      batch[id] = bytes[starts[batch[id]]] ^ bytes[Math.max(0, ends[batch[id]] - 1)];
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
    const given = this.givenWords.of(bytes);
    const held = this.heldWords.of(stored);
    let at = start;
    for (; at + 4 <= end; at += 4)
      if (held.getInt32(at + shift, true) !== given.getInt32(at, true)) return false;
    for (; at < end; at++) if (stored[at + shift] !== bytes[at]) return false;
    return true;
  }

  private hashOfText(bytes: Uint8Array, start: number, end: number): number {
    const words = this.givenWords.of(bytes);
    let hash = end - start;
    let at = start;
    for (; at + 4 <= end; at += 4) {
      hash = Math.imul(hash ^ words.getInt32(at, true), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    return scramble(hash);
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

/** For reading four bytes at a time. A view is slow to make, and the bytes are mostly those of the last call. */
class WordView {
  private bytes: Uint8Array = new Uint8Array(0);
  private view = new DataView(this.bytes.buffer);

  of(bytes: Uint8Array): DataView {
    if (bytes !== this.bytes) {
      this.bytes = bytes;
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    return this.view;
  }
}

function hashOfNumber(id: number): number {
  return scramble((id | 0) ^ scramble((id / 2 ** 32) | 0));
}

/** Makes every bit of the result depend on every bit of the input. */
function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
