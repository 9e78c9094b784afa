import { NEWLINE, NINE, POINT, QUOTE, SPACE, TAB, ZERO } from '../../basics/ascii';
import { DIRECT_NUMBERS, type IdTable, type Slot } from '../../basics/id-table';
import type { NetworkBuilder } from '../../graph/network-builder';
import { BLANKS, type Shortcut } from '../../records/rows';

/** Small ids are looked up in batches, which hides the wait for memory. */
const BATCH_LENGTH = 2048;

/**
 * The fast path: reads lines that start with two ids of digits straight from the bytes. It stops
 * at the first line that is anything else, has more than `mostCells` or has a weight that is
 * not plainly above 0, and leaves that to the general reader, which must read every line the same way.
 */
export function numericEdges(
  builder: NetworkBuilder,
  delimiter: string,
  mostCells: number,
  isWeighted: boolean,
): Shortcut {
  const separator = delimiter.charCodeAt(0);
  // A tab is a blank, unless it is the delimiter. Blanks may pad any cell.
  const otherBlank = separator === TAB ? SPACE : TAB;
  const splitsAtBlanks = delimiter === BLANKS;
  const { ids } = builder;
  const batch = new Int32Array(BATCH_LENGTH);

  // Every block ends in a line end, which stops each of the inner loops.
  return (block) => {
    let lineStart = 0;
    let lines = 0;
    let batched = 0;
    for (let at = 0; at < block.length; lineStart = ++at, lines++) {
      let byte = block[at];
      while (byte === SPACE || byte === otherBlank) byte = block[++at];
      if (byte === NEWLINE) continue;

      const sourceStart = at;
      let source = 0;
      for (; byte >= ZERO && byte <= NINE; byte = block[++at]) source = source * 10 + (byte - ZERO);
      const sourceEnd = at;
      while (byte === SPACE || byte === otherBlank) byte = block[++at];
      if (!splitsAtBlanks) {
        if (byte !== separator) break;
        do byte = block[++at];
        while (byte === SPACE || byte === otherBlank);
      }

      const targetStart = at;
      let target = 0;
      for (; byte >= ZERO && byte <= NINE; byte = block[++at]) target = target * 10 + (byte - ZERO);
      const targetEnd = at;
      if (sourceEnd === sourceStart || targetEnd === targetStart) break;
      if (isWeighted && byte !== NEWLINE && !isPositive(block, at, separator)) break;
      if (byte !== NEWLINE) {
        at = splitsAtBlanks
          ? skipWords(block, at, mostCells - 2)
          : skipCells(block, at, separator, mostCells - 2);
        if (at < 0) break;
      }
      const leadingZero = block[sourceStart] === ZERO || block[targetStart] === ZERO;
      if (leadingZero || source >= DIRECT_NUMBERS || target >= DIRECT_NUMBERS) {
        builder.connect(
          slotOf(ids, source, block, sourceStart, sourceEnd),
          slotOf(ids, target, block, targetStart, targetEnd),
        );
        continue;
      }
      batch[batched++] = source;
      batch[batched++] = target;
      if (batched < BATCH_LENGTH) continue;
      connectAll(builder, batch);
      batched = 0;
    }
    connectAll(builder, batch.subarray(0, batched));
    return { bytes: lineStart, lines };
  };
}

function connectAll(builder: NetworkBuilder, ends: Int32Array): void {
  builder.ids.toSlots(ends);
  for (let at = 0; at < ends.length; at += 2) builder.connect(ends[at], ends[at + 1]);
}

/** Digits with a leading zero, or too many for a number to hold, are text. */
function slotOf(ids: IdTable, value: number, block: Buffer, start: number, end: number): Slot {
  const isPlain = value <= Number.MAX_SAFE_INTEGER && (block[start] !== ZERO || end === start + 1);
  return isPlain ? ids.slotOfNumber(value) : ids.slotOfText(block, start, end);
}

/** Whether the cell after the one that ends at `at` starts as a number above 0 does. */
function isPositive(block: Buffer, at: number, separator: number): boolean {
  if (block[at] === separator || block[at] === TAB) at++;
  while (block[at] === SPACE) at++;
  while (block[at] === ZERO || block[at] === POINT) at++;
  return block[at] > ZERO && block[at] <= NINE;
}

/** The position of the line end, if at most `allowed` words and no quote come first; else -1. */
function skipWords(block: Buffer, at: number, allowed: number): number {
  if (block[at] !== SPACE && block[at] !== TAB) return -1;
  for (let afterBlank = true; block[at] !== NEWLINE; at++) {
    const isBlank = block[at] === SPACE || block[at] === TAB;
    if (block[at] === QUOTE || (afterBlank && !isBlank && --allowed < 0)) return -1;
    afterBlank = isBlank;
  }
  return at;
}

/** The same for cells that `separator` sets apart. */
function skipCells(block: Buffer, at: number, separator: number, allowed: number): number {
  while (block[at] === SPACE) at++;
  if (block[at] !== separator && block[at] !== NEWLINE) return -1;
  for (; block[at] !== NEWLINE; at++) {
    if (block[at] === separator) allowed--;
    else if (block[at] === QUOTE || allowed < 0) return -1;
  }
  return at;
}
