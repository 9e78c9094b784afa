/**
 * A core decomposition that stays right while anchors come and go, at a cost that follows what
 * changes. It keeps one valid peel order and repairs it locally (order-based core maintenance: Zhang,
 * Yu, Zhang and Qin, ICDE 2017). A vertex's peers are its neighbors of equal coreness, so no
 * exploration leaves the shell components next to the anchor (the paper's Theorem 5).
 *
 * It alone can add any vertex as an anchor and follow every rise exactly, which greedy and the curves
 * need. `Dropouts`, `FallingCores` and the search's kernel each give some of that up for speed.
 */
import { degreeOf, highestDegreeOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { OrderList } from '../basics/order-list';
import { inRanges, Pace, type Work } from '../basics/work';
import { Explorer, type Shells } from './explorer';
import {
  ANCHORED,
  HIGHEST_ROUGH,
  levelHeldByNeighbors,
  peeling,
  plainPeel,
  type RoughLevels,
} from './peel';
import { reorder } from './reordering';

const LEAVES = 1;
const STAYS = 2;

export class AnchoredCores implements Shells {
  /** `ANCHORED` for anchors, and never below the floor of the peel. */
  readonly coreness: Int32Array;
  /** Neighbors that are peeled later or never, less the coreness + 1 that it takes to rise. */
  readonly margin: Int32Array;
  readonly peerStart: Int32Array;
  readonly peerEnd: Int32Array;
  readonly peers: Int32Array;
  /** All vertices but the anchors. A marker, `vertexCount + k`, stands before the k-shell. */
  readonly order: OrderList;
  /** Holds the exploration behind the last `add` or `followersOf`. */
  readonly explorer: Explorer;

  readonly roughCoreness: RoughLevels;
  /** While an anchor is removed: 1 + the neighbors that a vertex can still spare; else 0. */
  private readonly spare: Int32Array;
  /** While vertices leave their peers: who does, and who loses any; else 0. */
  private readonly parting: Uint8Array;

  static *build(graph: Graph, anchors: readonly Vertex[] = [], floor = 0): Work<AnchoredCores> {
    const { coreness, order } = yield* anchors.length > 0
      ? peeling(graph, anchors, floor)
      : plainPeel(graph, floor);
    const cores = new AnchoredCores(graph, floor, coreness.slice(), order);
    yield* inRanges(graph.offsets, (start, end) => cores.findPeersOfRange(start, end));
    return cores;
  }

  private constructor(
    readonly graph: Graph,
    private readonly floor: number,
    coreness: Int32Array,
    order: Int32Array,
  ) {
    const { vertexCount, offsets } = graph;
    this.coreness = coreness;
    this.roughCoreness = new Uint8ClampedArray(coreness);
    this.margin = new Int32Array(vertexCount);
    this.peerStart = offsets;
    this.peerEnd = offsets.slice(0, vertexCount);
    this.peers = new Int32Array(graph.neighbors.length);
    this.spare = new Int32Array(vertexCount);
    this.parting = new Uint8Array(vertexCount);
    this.order = orderWithMarkers(graph, floor, coreness, order);
    this.explorer = new Explorer(vertexCount);
  }

  /** The vertices that anchoring `candidate` would lift, each by one. Valid until the next call. */
  followersOf(candidate: Vertex): Int32Array {
    const { explorer } = this;
    const { offsets, neighbors } = this.graph;
    const { rank } = this.order;
    explorer.reset(this);
    if (this.coreness[candidate] !== ANCHORED) {
      for (let e = offsets[candidate], end = offsets[candidate + 1]; e < end; e++) {
        if (rank[neighbors[e]] > rank[candidate]) explorer.boost(neighbors[e], 1);
      }
      explorer.run();
    }
    return explorer.kept.subarray(0, explorer.keptCount);
  }

  /** Anchors a vertex. Returns the vertices that rose, each by one. */
  add(anchor: Vertex): Int32Array {
    const { coreness, order } = this;
    const risen = this.followersOf(anchor).slice();
    if (coreness[anchor] === ANCHORED) return risen;
    this.explorer.commit();
    order.remove(anchor);
    this.leavePeers([anchor, ...risen]);
    this.setCoreness(anchor, ANCHORED);
    // Each goes to the front of the next shell, so going backwards keeps their order.
    for (let i = risen.length - 1; i >= 0; i--) {
      const vertex = risen[i];
      this.setCoreness(vertex, coreness[vertex] + 1);
      order.insertAfter(vertex, this.graph.vertexCount + coreness[vertex]);
      this.joinPeers(vertex);
    }
    return risen;
  }

  /** Frees an anchor. Returns the other vertices that fell, each by one. */
  remove(anchor: Vertex): Int32Array {
    const { coreness } = this;
    if (coreness[anchor] !== ANCHORED) return new Int32Array(0);
    const level = Math.max(this.floor, levelHeldByNeighbors(this.graph, coreness, anchor));
    const fallen = this.fallingWithout(anchor, level);
    this.leavePeers(fallen);
    this.lower(anchor, level);
    // Lower shells first: then a shell holds only its own vertices when those from above arrive.
    fallen.sort((a, b) => coreness[a] - coreness[b]);
    for (const vertex of fallen) this.lower(vertex, coreness[vertex] - 1);
    return Int32Array.from(fallen);
  }

  /** It pays before every candidate is explored. */
  *reorderShells(): Work {
    const { order, graph } = this;
    for (let item = order.after(order.origin); item !== order.origin; item = order.after(item)) {
      if (order.after(item) >= graph.vertexCount) continue;
      const level = item - graph.vertexCount;
      yield* this.reorderShell(level);
      item = order.before(graph.vertexCount + level + 1);
    }
  }

  /** Gives a shell a quick order. Returns its vertices, any of which may have changed place. */
  *reorderShell(level: number): Work<Int32Array> {
    const marker = this.graph.vertexCount + level;
    const shell = this.order.between(marker, marker + 1);
    yield* reorder(this, shell, marker + 1);
    return shell;
  }

  /** Notes each free vertex's place in the peel order, and the reverse. Returns how many there are. */
  *numberPeelOrder(position: Int32Array, vertexAt: Int32Array): Work<number> {
    const { order } = this;
    const pace = new Pace();
    let count = 0;
    for (let v = order.after(order.origin); v !== order.origin; v = order.after(v)) {
      if (v < position.length) vertexAt[(position[v] = count++)] = v;
      if (pace.isDueAfter(1)) yield;
    }
    return count;
  }

  private findPeersOfRange(start: Vertex, end: Vertex): void {
    for (let v = start; v < end; v++) if (this.coreness[v] !== ANCHORED) this.findPeers(v);
  }

  private setCoreness(vertex: Vertex, level: number): void {
    this.coreness[vertex] = this.roughCoreness[vertex] = level;
  }

  private findPeers(vertex: Vertex): void {
    const { coreness, roughCoreness, peers } = this;
    const { offsets, neighbors, leavers } = this.graph;
    const { rank } = this.order;
    const level = coreness[vertex];
    const roughLevel = roughCoreness[vertex];
    const start = offsets[vertex];
    let later = 0;
    let alikeEnd = start;
    for (let e = start, end = offsets[vertex + 1]; e < end; e++) {
      const neighborLevel = roughCoreness[neighbors[e]];
      later += +(neighborLevel > roughLevel);
      peers[alikeEnd] = neighbors[e];
      alikeEnd += +(neighborLevel === roughLevel);
    }
    let peerEnd = start;
    for (let e = start; e < alikeEnd; e++) {
      const neighbor = peers[e];
      if (level >= HIGHEST_ROUGH && coreness[neighbor] !== level)
        later += +(coreness[neighbor] > level);
      else later += +(rank[(peers[peerEnd++] = neighbor)] > rank[vertex]);
    }
    this.peerEnd[vertex] = peerEnd;
    // No support is enough for one who leaves.
    this.margin[vertex] = later - (leavers?.[vertex] ? degreeOf(this.graph, vertex) : level) - 1;
  }

  private joinPeers(vertex: Vertex): void {
    const { peerStart, peerEnd, peers } = this;
    this.findPeers(vertex);
    for (let e = peerStart[vertex]; e < peerEnd[vertex]; e++) peers[peerEnd[peers[e]]++] = vertex;
  }

  /** All at once, since a hub would otherwise be searched for each of its peers. */
  private leavePeers(leaving: readonly Vertex[]): void {
    const { peerStart, peerEnd, peers, parting } = this;
    const staying: Vertex[] = [];
    for (const vertex of leaving) parting[vertex] = LEAVES;
    for (const vertex of leaving) {
      for (let e = peerStart[vertex]; e < peerEnd[vertex]; e++) {
        if (parting[peers[e]] !== 0) continue;
        parting[peers[e]] = STAYS;
        staying.push(peers[e]);
      }
      peerEnd[vertex] = peerStart[vertex];
    }
    for (const vertex of staying) {
      let end = peerStart[vertex];
      for (let e = end, last = peerEnd[vertex]; e < last; e++) {
        if (parting[peers[e]] !== LEAVES) peers[end++] = peers[e];
      }
      peerEnd[vertex] = end;
      parting[vertex] = 0;
    }
    for (const vertex of leaving) parting[vertex] = 0;
  }

  /** The cascade in the shells above `level` once they lose the anchor, in the order of falling. */
  private fallingWithout(anchor: Vertex, level: number): Vertex[] {
    const { coreness, spare, margin, peerStart, peerEnd, peers } = this;
    const { offsets, neighbors } = this.graph;
    const { rank } = this.order;
    const weakened: Vertex[] = [];
    const fallen: Vertex[] = [];
    const weaken = (vertex: Vertex): void => {
      if (spare[vertex] === 0) {
        weakened.push(vertex);
        spare[vertex] = margin[vertex] + 2;
        for (let e = peerStart[vertex]; e < peerEnd[vertex]; e++) {
          if (rank[peers[e]] < rank[vertex]) spare[vertex]++;
        }
      }
      if (spare[vertex] > 1) spare[vertex]--;
      else if (spare[vertex] === 1) {
        spare[vertex] = -1;
        fallen.push(vertex);
      }
    };
    for (let e = offsets[anchor]; e < offsets[anchor + 1]; e++) {
      const neighborLevel = coreness[neighbors[e]];
      if (neighborLevel > level && neighborLevel !== ANCHORED) weaken(neighbors[e]);
    }
    for (const vertex of fallen) {
      for (let e = peerStart[vertex]; e < peerEnd[vertex]; e++) weaken(peers[e]);
    }
    for (const vertex of weakened) spare[vertex] = 0;
    return fallen;
  }

  /** Moves an anchor, or a vertex that has left its peers, to the end of a lower shell. */
  private lower(vertex: Vertex, level: number): void {
    const { coreness, margin, order } = this;
    const { vertexCount, offsets, neighbors } = this.graph;
    const wasAnchor = coreness[vertex] === ANCHORED;
    const oldRank = wasAnchor ? Infinity : order.rank[vertex];
    for (let e = offsets[vertex]; e < offsets[vertex + 1]; e++) {
      const neighbor = neighbors[e];
      if (coreness[neighbor] > level && order.rank[neighbor] < oldRank) margin[neighbor]--;
    }
    if (!wasAnchor) order.remove(vertex);
    order.insertBefore(vertex, vertexCount + level + 1);
    this.setCoreness(vertex, level);
    this.joinPeers(vertex);
  }
}

function orderWithMarkers(
  graph: Graph,
  floor: number,
  coreness: Int32Array,
  peeled: Int32Array,
): OrderList {
  const { vertexCount } = graph;
  const markers = Math.max(floor, highestDegreeOf(graph)) + 2;
  const order = new OrderList(vertexCount + markers);
  for (let k = 0, i = 0; k < markers; k++) {
    order.append(vertexCount + k);
    while (i < peeled.length && coreness[peeled[i]] === k) order.append(peeled[i++]);
  }
  return order;
}
