/**
 * Whose coreness falls if one member alone leaves: the collapse power of Zhang and others (KDD 2023).
 *
 * Nobody falls by more than 1, so one who falls still holds all those of a lower coreness, and each
 * shell has a cascade of its own. Neighbors in one shell who have no holder to spare always fall
 * together. Each such **block** is one domino, so a ring or a lattice costs one step and not one a member.
 */
import { neighborsOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { EFFORT_PER_YIELD, inRanges, type Work } from '../basics/work';

/** A block goes by its lowest vertex. A member with a holder to spare is a block alone. */
type Block = Vertex;

export class FallCounter {
  /** By vertex: how many others fall without it. Those of the first `counted` are known. */
  readonly falls: Int32Array;
  counted = 0;
  /** The neighbors of at least a vertex's coreness, less that coreness. */
  private readonly spare: Int32Array;
  private readonly blockOf: Int32Array;
  private readonly sizes: Int32Array;
  /** For each tie that leads out of a block and within its shell, the block at the other end. */
  private readonly starts: Int32Array;
  private held = new Int32Array(0);
  /** By block: the holders that it has lost, and the cascade in which it did. */
  private readonly lost: Int32Array;
  private readonly lostIn: Int32Array;
  private cascade = 0;
  private readonly falling: Int32Array;
  private fallingCount = 0;
  private effort = 0;

  constructor(
    private readonly graph: Graph,
    private readonly coreness: Int32Array,
  ) {
    const byVertex = (): Int32Array => new Int32Array(graph.vertexCount);
    [this.falls, this.spare, this.sizes] = [byVertex(), byVertex(), byVertex()];
    [this.lost, this.lostIn, this.falling] = [byVertex(), byVertex(), byVertex()];
    this.blockOf = byVertex().fill(-1);
    this.starts = new Int32Array(graph.vertexCount + 2);
  }

  /** Its effort is the sum of the cascades' sizes, counted in blocks. */
  *count(): Work<Int32Array> {
    const { graph, falls, starts } = this;
    const { offsets, vertexCount } = graph;
    yield* inRanges(offsets, (start, end) => this.countSpare(start, end));
    yield* inRanges(offsets, (start, end) => this.findBlocks(start, end));
    yield* inRanges(offsets, (start, end) => this.linkBlocks(start, end, true));
    for (let at = 2; at < starts.length; at++) starts[at] += starts[at - 1];
    this.held = new Int32Array(starts[vertexCount + 1]);
    yield* inRanges(offsets, (start, end) => this.linkBlocks(start, end, false));

    const inOwnShell = new Int32Array(vertexCount);
    while (this.counted < vertexCount) yield void this.countOn(inOwnShell);
    return falls;
  }

  /** `inOwnShell` is by block: how many others of its shell fall without any one of its members. */
  private countOn(inOwnShell: Int32Array): void {
    const { falls, blockOf } = this;
    for (
      this.effort = 0;
      this.counted < falls.length && this.effort < EFFORT_PER_YIELD;
      this.effort++
    ) {
      const vertex = this.counted++;
      if (blockOf[vertex] === vertex) inOwnShell[vertex] = this.fallWithBlock(vertex) - 1;
      falls[vertex] = inOwnShell[blockOf[vertex]] + this.fallBelow(vertex);
    }
  }

  private countSpare(start: Vertex, end: Vertex): void {
    const { coreness, spare } = this;
    const { offsets, neighbors } = this.graph;
    for (let v = start; v < end; v++) {
      let holders = 0;
      for (let e = offsets[v]; e < offsets[v + 1]; e++)
        holders += +(coreness[neighbors[e]] >= coreness[v]);
      spare[v] = holders - coreness[v];
    }
  }

  private findBlocks(start: Vertex, end: Vertex): void {
    const { coreness, spare, blockOf, sizes, falling: found } = this;
    const { offsets, neighbors } = this.graph;
    for (let block = start; block < end; block++) {
      if (blockOf[block] >= 0) continue;
      let size = 1;
      found[0] = blockOf[block] = block;
      for (let at = 0; at < size && spare[block] === 0; at++) {
        for (let e = offsets[found[at]], last = offsets[found[at] + 1]; e < last; e++) {
          const u = neighbors[e];
          if (coreness[u] !== coreness[block] || spare[u] > 0 || blockOf[u] >= 0) continue;
          blockOf[u] = block;
          found[size++] = u;
        }
      }
      sizes[block] = size;
    }
  }

  /** `starts` is counted two places on, and filled one place on, which leaves each start in its own. */
  private linkBlocks(start: Vertex, end: Vertex, isCounting: boolean): void {
    const { coreness, blockOf, starts, held } = this;
    const { offsets, neighbors } = this.graph;
    for (let v = start; v < end; v++) {
      const block = blockOf[v];
      for (let e = offsets[v]; e < offsets[v + 1]; e++) {
        const u = neighbors[e];
        if (coreness[u] !== coreness[v] || blockOf[u] === block) continue;
        if (isCounting) starts[block + 2]++;
        else held[starts[block + 1]++] = blockOf[u];
      }
    }
  }

  /** With its own members. */
  private fallWithBlock(block: Block): number {
    this.lostIn[block] = ++this.cascade;
    this.lost[block] = this.spare[block] + 1;
    this.falling[0] = block;
    this.fallingCount = 1;
    return this.topple();
  }

  private fallBelow(vertex: Vertex): number {
    const { coreness, blockOf } = this;
    const { offsets, neighbors } = this.graph;
    this.cascade++;
    this.fallingCount = 0;
    for (let e = offsets[vertex]; e < offsets[vertex + 1]; e++)
      if (coreness[neighbors[e]] < coreness[vertex]) this.loseHolder(blockOf[neighbors[e]]);
    this.effort += offsets[vertex + 1] - offsets[vertex];
    return this.topple();
  }

  private loseHolder(block: Block): void {
    const { lost, lostIn, cascade } = this;
    const before = lostIn[block] === cascade ? lost[block] : 0;
    lostIn[block] = cascade;
    lost[block] = before + 1;
    if (before === this.spare[block]) this.falling[this.fallingCount++] = block;
  }

  /** Returns how many members have fallen in this cascade. */
  private topple(): number {
    const { falling, starts, held, sizes } = this;
    let members = 0;
    for (let at = 0; at < this.fallingCount; at++) {
      const block = falling[at];
      members += sizes[block];
      this.effort += starts[block + 1] - starts[block];
      for (let e = starts[block]; e < starts[block + 1]; e++) this.loseHolder(held[e]);
    }
    return members;
  }
}

export interface Fall {
  vertex: Vertex;
  /** 1 for a neighbor of the one who leaves. */
  wave: number;
  /** The holder whose loss was one too many. */
  toppledBy: Vertex;
}

/** Those who fall without one member, in the order in which they do. */
export function fallersWithout(graph: Graph, coreness: Int32Array, leaver: Vertex): Fall[] {
  const spares = new Map<Vertex, number>([[leaver, -1]]);
  const spareOf = (vertex: Vertex): number =>
    spares.get(vertex) ??
    neighborsOf(graph, vertex).filter((u) => coreness[u] >= coreness[vertex]).length -
      coreness[vertex];
  const fallers: Fall[] = [{ vertex: leaver, wave: 0, toppledBy: leaver }];
  for (const { vertex: holder, wave } of fallers) {
    for (const vertex of neighborsOf(graph, holder)) {
      const rise = coreness[holder] - coreness[vertex];
      if (holder === leaver ? rise < 0 : rise !== 0) continue;
      spares.set(vertex, spareOf(vertex) - 1);
      if (spares.get(vertex) === -1) fallers.push({ vertex, wave: wave + 1, toppledBy: holder });
    }
  }
  return fallers.slice(1);
}
