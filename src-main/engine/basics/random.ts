import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';

/** Draws that spread a sparse starting state over all 128 bits. */
const WARM_UP = 32;

/** Seeded random numbers. Each `stream` of one seed is a sequence of its own. */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(seed: number, stream = 0) {
    // The generator is linear, so related states would give related sequences without the products.
    const mixed = Math.imul(seed + 1, 0x9e3779b1) + Math.imul(stream + 1, 0x85ebca6b);
    this.generator = xoroshiro128plusFromState([seed | 0, stream | 0, mixed | 0, -1]);
    for (let i = 0; i < WARM_UP; i++) this.generator.next();
  }

  /** From 0 up to, not including, 1. */
  fraction(): number {
    return uniformFloat64(this.generator);
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  pick(items: ArrayLike<number>): number {
    return items[this.below(items.length)];
  }

  shuffle<Items extends number[] | Int32Array>(items: Items): Items {
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }
}

/** 32 bits that look random, and are the same on every machine. It ends as MurmurHash3 does. */
export function hashOf(key: number, value: number): number {
  let bits = (Math.imul(value, 0x9e3779b1) + key) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
