type Numbers = Uint8Array | Int32Array | Uint32Array | Float64Array;

/** The same array if it has `length` items, or else a longer copy with room to spare. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const grown = new (array.constructor as new (length: number) => T)(Math.ceil(1.5 * length));
  grown.set(array);
  return grown;
}
