/** Who is concerned by the last change to a walk: the vertices that a move should look at next. */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import { TIGHT, type Node } from '../cores/explorer';
import { TUNING } from './tuning';
import type { Walk } from './walk';

export const NOBODY = -1;

export class Proposer {
  private readonly nodes: Int32Array;

  constructor(private readonly walk: Walk) {
    this.nodes = new Int32Array(walk.state.margin.length);
  }

  /** After a removal: a vertex other than `removed` that wins back much of what fell. */
  standIn(removed: Vertex, price: number, random: Random): Vertex {
    const { fallen, fallenCount } = this.walk.state;
    return this.bestSupporter(fallen, fallenCount, removed, price, random);
  }

  /** After an addition: a vertex that completes what the new anchor left one supporter short. */
  partner(price: number, random: Random): Vertex {
    const { nodes } = this;
    const { margin, explorer } = this.walk.state;
    const { seen, extra } = explorer;
    let count = 0;
    for (let i = 0; i < explorer.seenCount; i++) {
      if (margin[seen[i]] === TIGHT && extra[seen[i]] > 0) nodes[count++] = seen[i];
    }
    return this.bestSupporter(nodes, count, NOBODY, price, random);
  }

  /** After a removal: adds to `anchors` those that supported what fell. */
  collectWeakened(anchors: Set<Vertex>): void {
    const { fallen, fallenCount } = this.walk.state;
    this.collectAnchors(fallen, fallenCount, anchors);
  }

  /** After an addition: adds to `anchors` those whose nodes now have more support than before. */
  collectRelieved(added: Vertex, anchors: Set<Vertex>): void {
    const { nodes } = this;
    const { margin, explorer, peerStart, peerEnd, peers, kernel } = this.walk.state;
    const { offsets, targets } = kernel.arcs;
    let count = 0;
    for (let e = offsets[added]; e < offsets[added + 1]; e++) {
      if (margin[targets[e]] > 0) nodes[count++] = targets[e];
    }
    for (let i = 0; i < explorer.keptCount; i++) {
      const node = explorer.kept[i];
      for (let e = peerStart[node]; e < peerEnd[node] && count < nodes.length; e++) {
        if (margin[peers[e]] > 0) nodes[count++] = peers[e];
      }
    }
    this.collectAnchors(nodes, count, anchors);
  }

  private collectAnchors(nodes: Int32Array, count: number, anchors: Set<Vertex>): void {
    const { state } = this.walk;
    const { offsets, targets } = state.kernel.supporters;
    const stride = Math.ceil(count / TUNING.moves.mostNodesAsked);
    for (let i = 0; i < count; i += stride) {
      const node: Node = nodes[i];
      for (let e = offsets[node], end = offsets[node + 1]; e < end; e++) {
        if (state.has(targets[e])) anchors.add(targets[e]);
      }
    }
  }

  private bestSupporter(
    nodes: Int32Array,
    count: number,
    barred: Vertex,
    price: number,
    random: Random,
  ): Vertex {
    const { walk } = this;
    const { offsets, targets } = walk.state.kernel.supporters;
    let best = NOBODY;
    let bestProfit = -Infinity;
    for (let i = 0; i < TUNING.moves.proposals && count > 0; i++) {
      const node = nodes[random.below(count)];
      if (offsets[node] === offsets[node + 1]) continue;
      const vertex = targets[offsets[node] + random.below(offsets[node + 1] - offsets[node])];
      if (vertex === barred || vertex === best || !walk.mayAdd(vertex)) continue;
      const profit = walk.state.gainOf(vertex) - price * walk.space.costs[vertex];
      if (profit <= bestProfit) continue;
      best = vertex;
      bestProfit = profit;
    }
    return best;
  }
}
