/**
 * Who would rise by one if some candidates were anchored together, as they are freed and put back.
 * That holds the followers of each of them, and once only one is left it is just its followers.
 */
import type { Graph, Vertex } from '../../../../src-shared/graph';
import { inRanges, type Work } from '../../basics/work';
import type { Selection } from '../../cores/selection';

/** A vertex by its place in a depth-first order, which keeps a cascade close together in memory. */
export type Place = number;

/** So far below any support that the vertex never stays. */
const HOPELESS = -(2 ** 30);

export class JointLift {
  /** Of those who stay by their support, held or not. */
  value = 0;
  effort = 0;
  readonly vertexAt: Int32Array;
  readonly placeOf: Int32Array;

  /** From `offsets` up to `peerEnd` the peers, and from `higherStart` on the neighbors in higher shells. */
  private readonly ties: Int32Array;
  private readonly offsets: Int32Array;
  private readonly peerEnd: Int32Array;
  private readonly higherStart: Int32Array;
  private readonly values: Float64Array;
  /** The support that a vertex has for a rise, less what it needs: if all its peers stay, and now. */
  private readonly mostSpare: Int32Array;
  private readonly spare: Int32Array;
  private readonly isHeld: Uint8Array;
  /** Those who have gone, in turn. */
  private readonly gone: Int32Array;
  private goneCount = 0;

  constructor(private readonly selection: Selection) {
    const { vertexCount, offsets, neighbors } = selection.problem.graph;
    const byPlace = (): Int32Array => new Int32Array(vertexCount);
    [this.placeOf, this.peerEnd, this.higherStart] = [byPlace(), byPlace(), byPlace()];
    [this.mostSpare, this.spare, this.gone] = [byPlace(), byPlace(), byPlace()];
    this.ties = new Int32Array(neighbors.length);
    this.offsets = new Int32Array(vertexCount + 1);
    this.values = new Float64Array(vertexCount);
    this.isHeld = new Uint8Array(vertexCount);
    this.vertexAt = depthFirst(selection.problem.graph);
    this.vertexAt.forEach((v, place) => {
      this.placeOf[v] = place;
      this.offsets[place + 1] = this.offsets[place] + offsets[v + 1] - offsets[v];
    });
  }

  /** For `putBack`. */
  get mark(): number {
    return this.goneCount;
  }

  /** Has to follow each change to the selection. */
  *copyShells(): Work {
    yield* inRanges(this.offsets, (start, end) => {
      for (let place = start; place < end; place++) this.copyVertex(place);
    });
    this.effort += this.spare.length + this.ties.length;
  }

  /** Starts again, with these anchored. */
  hold(...lists: Iterable<Place>[]): void {
    const { spare, isHeld, gone, values } = this;
    isHeld.fill(0);
    spare.set(this.mostSpare);
    for (const list of lists) for (const candidate of list) this.anchor(candidate);
    this.value = this.goneCount = 0;
    for (let place = 0; place < spare.length; place++) {
      if (spare[place] >= 0) this.value += values[place];
      else if (!isHeld[place]) gone[this.goneCount++] = place;
    }
    this.effort += 2 * spare.length;
    this.cascadeFrom(0);
  }

  free(candidates: Int32Array, start: number, end: number): void {
    const { spare, isHeld, gone, offsets, higherStart, mark } = this;
    for (let i = start; i < end; i++) {
      const candidate = candidates[i];
      isHeld[candidate] = 0;
      if (spare[candidate] < 0) gone[this.goneCount++] = candidate;
      if (higherStart[candidate] < offsets[candidate + 1])
        this.weaken(higherStart[candidate], offsets[candidate + 1]);
    }
    this.cascadeFrom(mark);
  }

  /** Undoes the `free` of these candidates. `mark` and `value` are from before it. */
  putBack(candidates: Int32Array, start: number, end: number, mark: number, value: number): void {
    const { spare, gone, ties, offsets, peerEnd, goneCount } = this;
    for (let i = mark; i < goneCount; i++) {
      for (let e = offsets[gone[i]], last = peerEnd[gone[i]]; e < last; e++) spare[ties[e]]++;
    }
    for (let i = start; i < end; i++) this.anchor(candidates[i]);
    this.goneCount = mark;
    this.value = value;
  }

  private copyVertex(place: Place): void {
    const { selection, ties, placeOf } = this;
    const { topShell, cores } = selection;
    const { offsets, neighbors } = cores.graph;
    const vertex = this.vertexAt[place];
    const level = cores.coreness[vertex];
    let peerEnd = this.offsets[place];
    let higherStart = this.offsets[place + 1];
    let holders = 0;
    for (let e = offsets[vertex]; e < offsets[vertex + 1] && level <= topShell; e++) {
      const neighborLevel = cores.coreness[neighbors[e]];
      holders += +(neighborLevel >= level);
      if (neighborLevel === level) ties[peerEnd++] = placeOf[neighbors[e]];
      else if (neighborLevel > level && neighborLevel <= topShell)
        ties[--higherStart] = placeOf[neighbors[e]];
    }
    this.peerEnd[place] = peerEnd;
    this.higherStart[place] = higherStart;
    const mayRise = level <= topShell && !cores.graph.leavers?.[vertex];
    this.mostSpare[place] = mayRise ? holders - level - 1 : HOPELESS;
    this.values[place] = selection.valueLeft(vertex);
  }

  /** In its own shell it is held, and in the higher ones it supports its neighbors. */
  private anchor(candidate: Place): void {
    const { spare, ties } = this;
    this.isHeld[candidate] = 1;
    for (let e = this.higherStart[candidate], end = this.offsets[candidate + 1]; e < end; e++)
      spare[ties[e]]++;
  }

  private cascadeFrom(first: number): void {
    const { gone, offsets, peerEnd } = this;
    for (let i = first; i < this.goneCount; i++) this.weaken(offsets[gone[i]], peerEnd[gone[i]]);
  }

  /** Takes a supporter from those at the other end of these ties. */
  private weaken(start: number, end: number): void {
    const { spare, ties } = this;
    for (let e = start; e < end; e++) {
      const place = ties[e];
      if (spare[place]-- !== 0) continue;
      this.value -= this.values[place];
      if (!this.isHeld[place]) this.gone[this.goneCount++] = place;
    }
    this.effort += 6 + 2 * (end - start);
  }
}

/** Every vertex, in an order in which those who stand near one another are few ties apart. */
function depthFirst({ vertexCount, offsets, neighbors }: Graph): Int32Array {
  const order = new Int32Array(vertexCount);
  const isListed = new Uint8Array(vertexCount);
  const path = new Int32Array(vertexCount);
  const next = offsets.slice(0, vertexCount);
  let [count, depth] = [0, 0];
  function visit(vertex: Vertex): void {
    if (isListed[vertex]) return;
    isListed[vertex] = 1;
    order[count++] = path[depth++] = vertex;
  }
  for (let root = 0; root < vertexCount; root++) {
    for (visit(root); depth > 0;) {
      const vertex = path[depth - 1];
      if (next[vertex] === offsets[vertex + 1]) depth--;
      else visit(neighbors[next[vertex]++]);
    }
  }
  return order;
}
