/**
 * Shares the cascade of each seed among all its candidates. Seeds whose cascades meet no node in common
 * gain together what they gain alone, and in a large graph they seldom do meet. Only where they do are
 * the seeds **tangled**, and probed together.
 */
import { TIGHT, type Node } from '../cores/explorer';
import { numbersIn, type Memory } from '../basics/threads';
import type { Prober } from './prober';

/** A record is these numbers, and then the nodes that the cascade met beyond its seed. */
const [RETRACTED, LENGTH, HEAD] = [0, 1, 2];
/** In place of a record's position. */
const [UNPROBED, TOO_LONG, NOT_TIGHT] = [0, -1, -2];
const LONGEST_RECORD = 500;
const ROOM_PER_NODE = 8;
const ROOM_AT_ONCE = 2 ** 14;
/** Of a table that finds the nodes met twice. It stays in the CPU's nearest cache. */
const SLOT_BITS = 12;

/** In shared memory, each thread has the cascades that any has found. Two may find one twice, which does no harm. */
export interface CascadeRecords {
  /** By node: where its record starts. */
  readonly recordOf: Int32Array;
  /** By node: what it gains as the only seed. 0 until it is probed. */
  readonly loneGains: Float64Array;
  /** The first number is how much of the rest is taken. */
  readonly records: Int32Array;
}

export function noRecords(margin: Int32Array, memory: Memory): CascadeRecords {
  const recordOf = numbersIn(memory, Int32Array, margin.length);
  for (let node = 0; node < margin.length; node++) recordOf[node] = blankAt(margin[node]);
  return {
    recordOf,
    loneGains: numbersIn(memory, Float64Array, margin.length),
    records: numbersIn(memory, Int32Array, HEAD + ROOM_PER_NODE * margin.length),
  };
}

/** The same cascades, where node `n` is called `names[n]`. It uses up the given records. */
export function renamedRecords(given: CascadeRecords, names: Int32Array): CascadeRecords {
  const { records } = given;
  const recordOf = new Int32Array(given.recordOf.length).fill(NOT_TIGHT);
  const loneGains = new Float64Array(recordOf.length);
  for (let node = 0; node < names.length; node++) {
    const record = given.recordOf[node];
    if (record === NOT_TIGHT) continue;
    recordOf[names[node]] = record;
    loneGains[names[node]] = given.loneGains[node];
    if (record <= 0) continue;
    for (let at = record + HEAD, end = at + records[record + LENGTH]; at < end; at++)
      records[at] = names[records[at]];
  }
  return { recordOf, loneGains, records };
}

function blankAt(margin: number): number {
  return margin === TIGHT ? UNPROBED : NOT_TIGHT;
}

export class LoneCascades {
  /** Of the last `gainOf`: whether its seeds were probed together, and how many nodes were retracted. */
  wereTangled = false;
  retractedCount = 0;
  /** Only keeps the compiler from dropping the loads that fetch the records. */
  fetched = 0;
  private readonly recordOf: Int32Array;
  private readonly loneGains: Float64Array;
  private readonly records: Int32Array;
  /** The part of the records that this thread has taken, and not yet filled. */
  private freeStart = 0;
  private freeEnd = 0;
  /** Side by side: a node, and the last comparison that met it. */
  private readonly slots = new Int32Array(2 << SLOT_BITS);
  private comparison = 0;
  private metCount = 0;

  constructor(
    private readonly prober: Prober,
    { recordOf, loneGains, records }: CascadeRecords,
  ) {
    this.recordOf = recordOf;
    this.loneGains = loneGains;
    this.records = records;
  }

  /** The value of the nodes that stay when each seed has one more supporter. */
  gainOf(seeds: Int32Array, count: number): number {
    const { recordOf, loneGains, records } = this;
    let gain = (this.retractedCount = 0);
    this.wereTangled = false;
    this.beginComparison();
    // With no load waiting on another, the CPU fetches all the seeds' records at once.
    let fetched = 0;
    for (let i = 0; i < count; i++) fetched ^= records[Math.max(0, recordOf[seeds[i]]) + LENGTH];
    this.fetched = fetched & 1;
    for (let i = 0; i < count; i++) {
      const record = recordOf[seeds[i]] || this.record(seeds[i]);
      if (record === TOO_LONG || !this.meetsFirst(seeds[i]))
        return this.probeTogether(seeds, count);
      if (record === NOT_TIGHT) continue;
      if (!this.meetsAllFirst(record)) return this.probeTogether(seeds, count);
      gain += loneGains[seeds[i]];
      this.retractedCount += records[record + RETRACTED];
    }
    return gain;
  }

  loneGainOf(seed: Node): number {
    if (this.recordOf[seed] === UNPROBED) this.record(seed);
    return this.loneGains[seed];
  }

  /** It probes nothing, and is 0 for a seed that has not been probed. */
  knownGainOf(seed: Node): number {
    return this.loneGains[seed];
  }

  forget(seed: Node, margin: number): void {
    this.recordOf[seed] = blankAt(margin);
    this.loneGains[seed] = 0;
  }

  /** Renews a cascade that may have changed. If it meets no node that it did not before, seeds that were apart still are. */
  meetsNobodyNew(seed: Node, margin: number): boolean {
    const record = this.recordOf[seed];
    this.forget(seed, margin);
    if (margin !== TIGHT) return true;
    if (record <= 0) return false;
    const met = this.probeAlone(seed);
    this.beginComparison();
    this.meetsAllFirst(record);
    const isWithin = met.every((node) => node === seed || !this.meetsFirst(node));
    this.recordOf[seed] = this.write(met, isWithin ? record : this.roomFor(met));
    return isWithin;
  }

  private record(seed: Node): number {
    const met = this.probeAlone(seed);
    const record = this.write(met, this.roomFor(met));
    // Only now may another thread read it.
    return Atomics.store(this.recordOf, seed, record);
  }

  /** Returns the nodes that were met, the seed first. */
  private probeAlone(seed: Node): Int32Array {
    this.prober.seed(seed);
    this.loneGains[seed] = this.prober.probe();
    return this.prober.met;
  }

  private write(met: Int32Array, record: number): number {
    const { records } = this;
    if (record === TOO_LONG) return record;
    records[record + RETRACTED] = this.prober.retractedCount;
    records[record + LENGTH] = met.length - 1;
    for (let i = 1; i < met.length; i++) records[record + HEAD + i - 1] = met[i];
    return record;
  }

  /** Where the record of a cascade may go, or `TOO_LONG`. */
  private roomFor(met: Int32Array): number {
    const { records } = this;
    const length = HEAD + met.length - 1;
    if (length > LONGEST_RECORD) return TOO_LONG;
    if (this.freeStart + length > this.freeEnd && records[0] < records.length) {
      this.freeStart = 1 + Atomics.add(records, 0, ROOM_AT_ONCE);
      this.freeEnd = Math.min(records.length, this.freeStart + ROOM_AT_ONCE);
    }
    return this.freeStart + length <= this.freeEnd ? (this.freeStart += length) - length : TOO_LONG;
  }

  private beginComparison(): void {
    this.comparison++;
    this.metCount = 0;
  }

  private meetsAllFirst(record: number): boolean {
    const { records } = this;
    for (let at = record + HEAD, end = at + records[record + LENGTH]; at < end; at++)
      if (!this.meetsFirst(records[at])) return false;
    return true;
  }

  /** False if this comparison has met the node before, or has met too many to tell. */
  private meetsFirst(node: Node): boolean {
    const { slots, comparison } = this;
    let slot = 2 * (Math.imul(node, 0x9e3779b1) >>> (32 - SLOT_BITS));
    for (; slots[slot + 1] === comparison; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] === node) return false;
    }
    slots[slot] = node;
    slots[slot + 1] = comparison;
    return ++this.metCount < slots.length / 4;
  }

  private probeTogether(seeds: Int32Array, count: number): number {
    const { prober } = this;
    for (let i = 0; i < count; i++) prober.seed(seeds[i]);
    const gain = prober.probe();
    this.wereTangled = true;
    this.retractedCount = prober.retractedCount;
    return gain;
  }
}
