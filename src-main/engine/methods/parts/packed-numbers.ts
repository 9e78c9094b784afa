/** A number per vertex in a snapshot, as one string rather than a JSON value each. */
import type { Saved } from '../../problem/snapshot';

export function packNumbers({ buffer, byteOffset, byteLength }: Float64Array): string {
  return Buffer.from(buffer, byteOffset, byteLength).toString('base64');
}

/** Zeros when nothing was saved. */
export function unpackNumbers(saved: Saved | undefined, length: number): Float64Array {
  const numbers = new Float64Array(length);
  if (!saved) return numbers;
  const bytes = Buffer.from(saved.text(), 'base64');
  if (bytes.length !== numbers.byteLength) saved.refuse(`${length} numbers`);
  new Uint8Array(numbers.buffer).set(bytes);
  if (!numbers.every((number) => number >= 0 && number < Infinity)) saved.refuse('finite amounts');
  return numbers;
}
