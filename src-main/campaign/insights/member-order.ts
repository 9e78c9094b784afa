/** Sorting all the members of a graph, which the window sees only a page at a time. */
import type { MemberOrder } from '../../../src-shared/api/insights';
import { degreeOf } from '../../../src-shared/graph';
import { findDecimalMark, isNumericColumn, parseNumber } from '../../../src-shared/numbers';
import type { TextColumn } from '../../../src-shared/text-column';
import type { NamedGraph } from '../problem/named-problem';
import { columnOf } from '../members/column-values';

/** The last order of each thing that was sorted by, since every page asks for it again. */
const sorted = new WeakMap<object, { descending: boolean; vertices: Int32Array }>();

/** Blank cells come last either way, and equals stay in the order of their ids. */
export function sortMembers(
  { network, coreness }: NamedGraph,
  { by, descending }: MemberOrder,
): Int32Array {
  const vertices = coreness.map((_, vertex) => vertex);
  if (by === 'id') return descending ? vertices.reverse() : vertices;
  const cells = typeof by === 'object' ? columnOf(network, by.column).cells : null;
  const source = cells ?? (by === 'coreness' ? coreness : network.graph);
  const last = sorted.get(source);
  if (last?.descending === descending) return last.vertices;

  const keys = cells
    ? keysOf(cells)
    : Float64Array.from(coreness, (own, v) => (by === 'degree' ? degreeOf(network.graph, v) : own));
  keys.forEach((key, v) => (keys[v] = Number.isNaN(key) ? Infinity : descending ? -key : key));
  vertices.sort((a, b) => keys[a] - keys[b] || a - b);
  sorted.set(source, { descending, vertices });
  return vertices;
}

/** A number for each cell that sorts as it does; NaN for a blank. */
function keysOf(cells: TextColumn): Float64Array {
  const texts = Array.from({ length: cells.length }, (_, vertex) => cells.at(vertex));
  if (isNumericColumn(texts)) {
    const mark = findDecimalMark(texts) ?? '.';
    return Float64Array.from(texts, (text) => parseNumber(text, mark) ?? NaN);
  }
  const alphabetical = new Intl.Collator(undefined, { numeric: true });
  const distinct = [...new Set(texts)].sort((a, b) => alphabetical.compare(a, b));
  const ranks = new Map(distinct.map((text, rank) => [text, rank]));
  return Float64Array.from(texts, (text) => (text.trim() === '' ? NaN : (ranks.get(text) ?? NaN)));
}
