/** A list of whole numbers for each member, with no object for any. */
export interface Lists {
  /** The list of `v` is `items[starts[v]]` up to, not including, `items[starts[v + 1]]`. */
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

export function listAt({ starts, items }: Lists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1]);
}

export function packLists(count: number, listOf: (index: number) => ArrayLike<number>): Lists {
  const starts = new Int32Array(count + 1);
  for (let at = 0; at < count; at++) starts[at + 1] = starts[at] + listOf(at).length;
  const items = new Int32Array(starts[count]);
  for (let at = 0; at < count; at++) items.set(listOf(at), starts[at]);
  return { starts, items };
}

/** The numbers below `count` that pass, ascending. */
export function placesOf(count: number, passes: (place: number) => boolean): number[] {
  const places: number[] = [];
  for (let place = 0; place < count; place++) if (passes(place)) places.push(place);
  return places;
}
