import type { VertexIds } from '../../../src-shared/network';
import { NINE, ZERO } from '../basics/ascii';
import type { IdTable, Slot } from '../basics/id-table';
import type { Progress } from '../basics/progress';
import type { TextStore } from '../basics/text-store';

export interface IdOrder {
  ids: VertexIds;
  /** By vertex. */
  slots: Int32Array;
}

type Compare = (a: Slot, b: Slot) => number;

const NOT_DIGITS = 0xffff;
/** Numbers are put in order by counting when they use at least one value in this many. */
const MOST_SPARSE = 16;

/** Numbers the vertices in the order of `compareIds`. */
export async function orderIds(table: IdTable, progress: Progress): Promise<IdOrder> {
  if (table.textCount === 0) return orderNumbers(table, progress);
  const { size, texts } = table;
  const digitCounts = new Uint16Array(size);
  await progress.inSlices(
    size,
    (start, end) => {
      for (let slot = start; slot < end; slot++) {
        if (!texts.has(slot)) texts.set(slot, table.idAt(slot));
        digitCounts[slot] = significantDigits(texts, slot);
      }
    },
    [0, 0],
  );
  const slots = await mergeSort(size, byText(texts, digitCounts), progress);
  return { ids: texts.toColumn(slots), slots };
}

async function orderNumbers(table: IdTable, progress: Progress): Promise<IdOrder> {
  const numbers = table.numbers.subarray(0, table.size);
  const ids = inOrderIfDense(numbers) ?? numbers.slice().sort();
  const slots = new Int32Array(ids.length);
  await progress.inSlices(ids.length, (start, end) => {
    for (let vertex = start; vertex < end; vertex++)
      slots[vertex] = table.slotOfNumber(ids[vertex]);
  });
  return { ids, slots };
}

function inOrderIfDense(numbers: Float64Array): Float64Array | undefined {
  const present = new Uint8Array(MOST_SPARSE * numbers.length);
  for (let slot = 0; slot < numbers.length; slot++) {
    if (numbers[slot] >= present.length) return undefined;
    present[numbers[slot]] = 1;
  }
  const ordered = new Float64Array(numbers.length);
  for (let number = 0, count = 0; count < ordered.length; number++) {
    if (present[number] === 1) ordered[count++] = number;
  }
  return ordered;
}

function significantDigits({ bytes, starts, ends }: TextStore, slot: Slot): number {
  let count = 0;
  for (let at = starts[slot]; at < ends[slot]; at++) {
    if (bytes[at] < ZERO || bytes[at] > NINE) return NOT_DIGITS;
    if (count > 0 || bytes[at] !== ZERO) count++;
  }
  return count;
}

/** `compareIds` on bytes: UTF-8 sorts as code points do. */
function byText({ bytes, starts, ends }: TextStore, digitCounts: Uint16Array): Compare {
  return (a, b) => {
    const digits = digitCounts[a];
    if (digits !== digitCounts[b]) return digits - digitCounts[b];
    let atA = digits === NOT_DIGITS ? starts[a] : ends[a] - digits;
    let atB = digits === NOT_DIGITS ? starts[b] : ends[b] - digits;
    for (; atA < ends[a] && atB < ends[b]; atA++, atB++) {
      if (bytes[atA] !== bytes[atB]) return bytes[atA] - bytes[atB];
    }
    return ends[a] - starts[a] - (ends[b] - starts[b]);
  };
}

/** The built-in sort cannot be interrupted, and takes many seconds on millions of texts. */
async function mergeSort(size: number, compare: Compare, progress: Progress): Promise<Int32Array> {
  let from = new Int32Array(size).map((_, slot) => slot);
  let to = new Int32Array(size);
  const rounds = Math.ceil(Math.log2(size));
  for (let round = 0; round < rounds; round++) {
    const width = 2 ** round;
    let [left, leftEnd, right, rightEnd] = [0, 0, 0, 0];
    const merge = (start: number, end: number): void => {
      for (let at = start; at < end; at++) {
        if (at === rightEnd) {
          left = at;
          right = leftEnd = Math.min(size, at + width);
          rightEnd = Math.min(size, at + 2 * width);
        }
        const takeLeft =
          right === rightEnd || (left < leftEnd && compare(from[left], from[right]) < 0);
        to[at] = takeLeft ? from[left++] : from[right++];
      }
    };
    await progress.inSlices(size, merge, [round / rounds, (round + 1) / rounds]);
    [from, to] = [to, from];
  }
  return from;
}
