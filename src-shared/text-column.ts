import { memoize } from 'es-toolkit';

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** One text per vertex, packed as UTF-8 so that millions of them cost no objects. */
export class TextColumn {
  constructor(
    readonly bytes: Uint8Array,
    /** Text `i` is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
    readonly offsets: Uint32Array,
  ) {}

  static from(length: number, textAt: (index: number) => string): TextColumn {
    const offsets = new Uint32Array(length + 1);
    let bytes = new Uint8Array(1024);
    for (let index = 0; index < length; index++) {
      const text = textAt(index);
      const start = offsets[index];
      const mostNeeded = start + 3 * text.length;
      if (mostNeeded > bytes.length) {
        const grown = new Uint8Array(Math.ceil(1.5 * mostNeeded));
        grown.set(bytes);
        bytes = grown;
      }
      offsets[index + 1] = start + encoder.encodeInto(text, bytes.subarray(start)).written;
    }
    return new TextColumn(bytes.slice(0, offsets[length]), offsets);
  }

  /** Much faster than `from` where few of the numbers differ. */
  static ofNumbers(numbers: ArrayLike<number>, textOf: (number: number) => string): TextColumn {
    const encoded = memoize((number: number) => encoder.encode(textOf(number)));
    const offsets = new Uint32Array(numbers.length + 1);
    for (let at = 0; at < numbers.length; at++)
      offsets[at + 1] = offsets[at] + encoded(numbers[at]).length;
    const bytes = new Uint8Array(offsets[numbers.length]);
    for (let at = 0; at < numbers.length; at++) bytes.set(encoded(numbers[at]), offsets[at]);
    return new TextColumn(bytes, offsets);
  }

  get length(): number {
    return this.offsets.length - 1;
  }

  at(index: number): string {
    return decoder.decode(this.bytes.subarray(this.offsets[index], this.offsets[index + 1]));
  }
}
