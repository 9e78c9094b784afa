import type { Vertex } from '../../../src-shared/graph';

/** A depth that stands for any from there on. */
export const ANY_DEPTH = 255;
const MOST_SUPPORT = 255;

/** How far the explorations behind the remembered gains got with each vertex. */
export class Footprints {
  /** For bounds that rest on every path, as if every vertex had been kept. */
  static everywhere(vertexCount: number): Footprints {
    return new Footprints(new Uint8ClampedArray(2 * vertexCount).fill(ANY_DEPTH));
  }

  static none(vertexCount: number): Footprints {
    return new Footprints(new Uint8ClampedArray(2 * vertexCount));
  }

  /** Side by side for each vertex: its greatest depth, and the most support with which it still went. */
  constructor(readonly marks: Uint8ClampedArray) {}

  /** A kept vertex's depth counts the vertices on a way to it from a tight seed. 0 if it was never kept. */
  depthOf(vertex: Vertex): number {
    return this.marks[2 * vertex];
  }

  markKept(vertex: Vertex, depth: number): void {
    if (depth > this.marks[2 * vertex]) this.marks[2 * vertex] = depth;
  }

  markRejected(vertex: Vertex, support: number): void {
    if (support > this.marks[2 * vertex + 1]) this.marks[2 * vertex + 1] = support;
  }

  /** Adds the marks that other footprints have for a vertex, under another number. */
  merge(vertex: Vertex, other: Footprints, otherVertex: Vertex): void {
    this.markKept(vertex, other.depthOf(otherVertex));
    this.markRejected(vertex, other.marks[2 * otherVertex + 1]);
  }

  /** Whether an exploration, or a candidate next to it, would keep the vertex at this margin. */
  wouldKeep(vertex: Vertex, margin: number): boolean {
    const support = this.marks[2 * vertex + 1];
    return (
      this.depthOf(vertex) > 0 || support === MOST_SUPPORT || margin + Math.max(1, support) >= 0
    );
  }

  /** The explorations that came to the vertex within this depth no longer count. */
  forget(vertex: Vertex, depth: number): void {
    if (depth >= this.marks[2 * vertex]) this.marks[2 * vertex] = 0;
    if (depth === ANY_DEPTH) this.marks[2 * vertex + 1] = 0;
  }
}
