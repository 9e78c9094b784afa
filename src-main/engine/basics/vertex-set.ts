import type { Vertex } from '../../../src-shared/graph';

/** Collects vertices without repeats, at no cost for those that are not in it. */
export class VertexSet {
  private readonly isMember: Uint8Array;
  private readonly members: Int32Array;
  size = 0;

  constructor(vertexCount: number) {
    this.isMember = new Uint8Array(vertexCount);
    this.members = new Int32Array(vertexCount);
  }

  add(vertex: Vertex): void {
    if (this.isMember[vertex]) return;
    this.isMember[vertex] = 1;
    this.members[this.size++] = vertex;
  }

  /** Empties the set. What it held stays readable until the next `add`. */
  drain(): Int32Array {
    const { isMember, members, size } = this;
    for (let i = 0; i < size; i++) isMember[members[i]] = 0;
    this.size = 0;
    return members.subarray(0, size);
  }
}
