/**
 * Shares the cascade of each seed among all its candidates, while the shells do not change. Seeds whose
 * cascades meet no node in common gain together what they gain alone, and in a large graph they seldom
 * do meet. Only where they do are the seeds probed together.
 */
import { TIGHT, type Node } from '../cores/explorer';
import type { Prober } from './prober';

/** A record is these numbers, and then the nodes that the cascade met beyond its seed. */
const [GAIN_HIGH, GAIN_LOW, RETRACTED, LENGTH, HEAD] = [0, 1, 2, 3, 4];
const GAIN_SPLIT = 2 ** 30;
/** In place of a record's position. */
const [UNPROBED, TOO_LONG, NOT_TIGHT] = [0, -1, -2];
const LONGEST_RECORD = 500;
const ROOM_PER_NODE = 8;
const ROOM_AT_ONCE = 2 ** 14;
/** Of a table that finds the nodes met twice. It stays in the CPU's nearest cache. */
const SLOT_BITS = 12;

/** In shared memory, so that each thread has the cascades that any has found. Two may find one twice, which does no harm. */
export interface CascadeRecords {
  /** By node: where its record starts. */
  readonly recordOf: Int32Array;
  /** The first number is how much of the rest is taken. */
  readonly records: Int32Array;
}

export function noRecords(
  margin: Int32Array,
  int32s: (length: number) => Int32Array,
): CascadeRecords {
  const recordOf = int32s(margin.length);
  for (let node = 0; node < margin.length; node++)
    recordOf[node] = margin[node] === TIGHT ? UNPROBED : NOT_TIGHT;
  return { recordOf, records: int32s(HEAD + ROOM_PER_NODE * margin.length) };
}

export class LoneCascades {
  /** The nodes that were retracted for the last candidate. */
  retractedCount = 0;
  /** Only keeps the compiler from dropping the loads that fetch the records. */
  fetched = 0;
  private readonly recordOf: Int32Array;
  private readonly records: Int32Array;
  /** The part of the records that this thread has taken, and not yet filled. */
  private freeStart = 0;
  private freeEnd = 0;
  /** Side by side: a node, and the last candidate who met it. */
  private readonly slots = new Int32Array(2 << SLOT_BITS);
  private candidate = 0;
  private metCount = 0;

  constructor(
    private readonly prober: Prober,
    { recordOf, records }: CascadeRecords,
  ) {
    this.recordOf = recordOf;
    this.records = records;
  }

  /** The value of the nodes that stay when each seed has one more supporter. */
  gainOf(seeds: Int32Array, count: number): number {
    const { recordOf, records } = this;
    let gain = (this.retractedCount = this.metCount = 0);
    this.candidate++;
    // With no load waiting on another, the CPU fetches all the seeds' records at once.
    let fetched = 0;
    for (let i = 0; i < count; i++) fetched ^= records[Math.max(0, recordOf[seeds[i]]) + LENGTH];
    this.fetched = fetched & 1;
    for (let i = 0; i < count; i++) {
      const record = recordOf[seeds[i]] || this.record(seeds[i]);
      if (record === TOO_LONG || !this.meetsFirst(seeds[i]))
        return this.probeTogether(seeds, count);
      if (record === NOT_TIGHT) continue;
      for (let at = record + HEAD, end = at + records[record + LENGTH]; at < end; at++) {
        if (!this.meetsFirst(records[at])) return this.probeTogether(seeds, count);
      }
      gain += GAIN_SPLIT * records[record + GAIN_HIGH] + records[record + GAIN_LOW];
      this.retractedCount += records[record + RETRACTED];
    }
    return gain;
  }

  private record(seed: Node): number {
    const { prober, records, recordOf } = this;
    prober.seed(seed);
    const gain = prober.probe();
    const { met } = prober;
    const length = met.length - 1;
    if (length > LONGEST_RECORD || !this.hasRoom(HEAD + length)) return (recordOf[seed] = TOO_LONG);
    const record = this.freeStart;
    records[record + GAIN_HIGH] = gain / GAIN_SPLIT;
    records[record + GAIN_LOW] = gain % GAIN_SPLIT;
    records[record + RETRACTED] = prober.retractedCount;
    records[record + LENGTH] = length;
    for (let i = 0; i < length; i++) records[record + HEAD + i] = met[i + 1];
    this.freeStart += HEAD + length;
    // Only now may another thread read it.
    return Atomics.store(recordOf, seed, record);
  }

  private hasRoom(length: number): boolean {
    const { records } = this;
    if (this.freeStart + length > this.freeEnd && records[0] < records.length) {
      this.freeStart = 1 + Atomics.add(records, 0, ROOM_AT_ONCE);
      this.freeEnd = Math.min(records.length, this.freeStart + ROOM_AT_ONCE);
    }
    return this.freeStart + length <= this.freeEnd;
  }

  /** False if the candidate has met the node before, or has met too many to tell. */
  private meetsFirst(node: Node): boolean {
    const { slots, candidate } = this;
    let slot = 2 * (Math.imul(node, 0x9e3779b1) >>> (32 - SLOT_BITS));
    for (; slots[slot + 1] === candidate; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] === node) return false;
    }
    slots[slot] = node;
    slots[slot + 1] = candidate;
    return ++this.metCount < slots.length / 4;
  }

  private probeTogether(seeds: Int32Array, count: number): number {
    const { prober } = this;
    for (let i = 0; i < count; i++) prober.seed(seeds[i]);
    const gain = prober.probe();
    this.retractedCount = prober.retractedCount;
    return gain;
  }
}
