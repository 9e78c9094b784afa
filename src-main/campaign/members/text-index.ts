import type { Vertex } from '../../../src-shared/graph';
import { IdTable } from '../../formats/basics/id-table';
import { LIMITS } from '../../formats/basics/limits';

/** Finds the vertices that have a text, with no object for each. Several may have the same. */
export class TextIndex {
  private readonly texts = new IdTable();
  /** By slot in `texts`: the last vertex that has it. */
  private readonly last: Int32Array;
  /** By vertex: the one before it with the same text, or -1. */
  private readonly previous: Int32Array;

  constructor(vertexCount: number, textOf: (vertex: Vertex) => string) {
    this.last = new Int32Array(vertexCount).fill(-1);
    this.previous = new Int32Array(vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      const text = textOf(vertex);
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
