/** The members whom an id may mean that has been through a spreadsheet. */
import type { Vertex } from '../../../src-shared/graph';
import { looksRounded, roundingOf } from '../../formats/basics/rounding';
import type { Roster } from './roster';

/** The members whose ids a spreadsheet could have turned into the entry. */
export function roundedTo(entry: string, roster: Roster): Vertex[] {
  return looksRounded(entry) ? numberedWithin(roundingOf(entry), entry, roster) : [];
}

/** The ids of digits alone come first, and ascend by value. */
export function numberedWithin(distance: number, entry: string, roster: Roster): Vertex[] {
  const value = Number(entry.replace(',', '.'));
  function valueOf(vertex: Vertex): number {
    const id = vertex < roster.ids.length ? roster.idOf(vertex) : '';
    return /^\d+$/.test(id) ? Number(id) : NaN;
  }
  let [low, high] = [0, roster.ids.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (valueOf(middle) < value - distance) low = middle + 1;
    else high = middle;
  }
  const vertices: Vertex[] = [];
  for (let vertex = low; valueOf(vertex) <= value + distance; vertex++) vertices.push(vertex);
  return vertices;
}
