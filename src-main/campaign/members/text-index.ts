import type { Vertex } from '../../../src-shared/graph';
import { idOf, type VertexIds } from '../../../src-shared/network';
import { IdTable } from '../../formats/basics/id-table';
import { LIMITS } from '../../formats/basics/limits';

/** Finds the vertices that have a text, with no object for each. Several may have the same. */
export class TextIndex {
  private readonly texts = new IdTable();
  /** By slot in `texts`: the last vertex that has it. */
  private readonly last: Int32Array;
  /** By vertex: the one before it with the same text, or -1. */
  private readonly previous: Int32Array;

  /** Each text is filed under its key, which is what `has` and `find` take. */
  constructor(texts: VertexIds, keyOf = (text: string): string => text) {
    this.last = new Int32Array(texts.length).fill(-1);
    this.previous = new Int32Array(texts.length);
    for (let vertex = 0; vertex < texts.length; vertex++) {
      const text = keyOf(idOf(texts, vertex));
      if (text === '' || 3 * text.length > LIMITS.idBytes) continue;
      const slot = this.texts.slotOf(text);
      this.previous[vertex] = this.last[slot];
      this.last[slot] = vertex;
    }
  }

  has(text: string): boolean {
    return this.texts.has(text);
  }

  find(text: string): Vertex[] {
    const slot = this.texts.find(text);
    const vertices: Vertex[] = [];
    if (slot < 0) return vertices;
    for (let vertex = this.last[slot]; vertex >= 0; vertex = this.previous[vertex])
      vertices.push(vertex);
    return vertices.reverse();
  }
}
