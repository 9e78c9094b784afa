import type { Vertex } from '../../../src-shared/graph';
import type { Explorer } from '../cores/explorer';

const KEPT = 255;

/** How far the explorations behind the remembered gains got with each vertex. */
export class Footprints {
  /** For bounds that rest on every path, as if every vertex had been kept. */
  static everywhere(vertexCount: number): Footprints {
    return new Footprints(new Uint8ClampedArray(vertexCount).fill(KEPT));
  }

  static none(vertexCount: number): Footprints {
    return new Footprints(new Uint8ClampedArray(vertexCount));
  }

  /** `support` is the most extra that each vertex has had, or `KEPT` if that was ever enough. */
  private constructor(readonly support: Uint8ClampedArray) {}

  record(explorer: Explorer): void {
    const { support } = this;
    const { seen, extra, kept, retracted } = explorer;
    for (let i = 0, end = explorer.seenCount; i < end; i++) {
      const vertex = seen[i];
      if (extra[vertex] > support[vertex]) support[vertex] = extra[vertex];
    }
    for (let i = 0; i < explorer.keptCount; i++) support[kept[i]] = KEPT;
    for (let i = 0; i < explorer.retractedCount; i++) support[retracted[i]] = KEPT;
  }

  wasKept(vertex: Vertex): boolean {
    return this.support[vertex] === KEPT;
  }

  /** Whether an exploration, or a candidate next to it, would keep the vertex at this margin. */
  wouldKeep(vertex: Vertex, margin: number): boolean {
    return this.wasKept(vertex) || margin + Math.max(1, this.support[vertex]) >= 0;
  }

  forget(vertex: Vertex): void {
    this.support[vertex] = 0;
  }
}
