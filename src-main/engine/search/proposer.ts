/** The vertices that a move should look at next: mostly those concerned by the last change to a walk. */
import type { Vertex } from '../../../src-shared/graph';
import type { Random } from '../basics/random';
import { VertexSet } from '../basics/vertex-set';
import { TIGHT, type Node } from '../cores/explorer';
import { BY_GAIN_PER_COST } from '../gains/gain-table';
import { NOBODY, Supporters } from './supporters';
import { TUNING } from './tuning';
import type { Walk } from './walk';

export class Proposer {
  private readonly supporters: Supporters;
  private readonly nodes: Int32Array;
  /** While a twin is sought: how much of the anchor's work each vertex could do. Otherwise 0. */
  private readonly likeness: Float32Array;
  private readonly alike: VertexSet;
  /** By vertex: the last anchor whose bottleneck it supported well. */
  private readonly reliefFor: Int32Array;

  constructor(private readonly walk: Walk) {
    const { state, space } = walk;
    this.supporters = new Supporters(state, space.candidates);
    this.nodes = new Int32Array(state.margin.length);
    this.likeness = new Float32Array(space.costs.length);
    this.reliefFor = new Int32Array(space.costs.length).fill(NOBODY);
    this.alike = new VertexSet(space.costs.length);
  }

  /** Of some vertices drawn from anywhere, the one that sets off the most, even if that then fails. */
  nearMiss(random: Random): Vertex {
    const { walk } = this;
    const { state, space } = walk;
    const { share, mostDraws, mostEffort } = TUNING.moves.nearMiss;
    const draws = Math.min(mostDraws, share * space.candidates.length);
    const effortLimit = state.effort + mostEffort;
    let best = NOBODY;
    let bestMerit = -1;
    for (let i = 0; i < draws && state.effort < effortLimit; i++) {
      const vertex = random.pick(space.candidates);
      if (!walk.mayAdd(vertex)) continue;
      const merit = BY_GAIN_PER_COST(state.gainOf(vertex) + state.missed, space.costs[vertex]);
      if (merit <= bestMerit) continue;
      best = vertex;
      bestMerit = merit;
    }
    return best;
  }

  /** A vertex that supports many of the nodes that cannot spare the anchor. It takes no exploration. */
  twin(anchor: Vertex, random: Random): Vertex {
    const { walk, likeness } = this;
    const { margin, kernel, peerStart, peerEnd, peers } = walk.state;
    const { offsets, targets } = kernel.arcs;
    const ownEnd = offsets[anchor] + kernel.ownNodes[anchor];
    for (let arc = offsets[anchor]; arc < offsets[anchor + 1]; arc++) {
      const node = targets[arc];
      if (margin[node] === 0 || walk.state.isNearlyHeld(node)) this.liken(node, random);
      for (let e = peerStart[node]; arc < ownEnd && e < peerEnd[node]; e++) {
        if (margin[peers[e]] === 0) this.liken(peers[e], random);
      }
    }
    let best = NOBODY;
    let bestScore = 0;
    for (const vertex of this.alike.drain()) {
      const score = likeness[vertex] + TUNING.moves.twinNoise * random.fraction();
      likeness[vertex] = 0;
      if (score <= bestScore || !walk.mayAdd(vertex)) continue;
      best = vertex;
      bestScore = score;
    }
    return best;
  }

  /**
   * A vertex that supports the **bottleneck** of the fall without the anchor: the early nodes from which most of
   * the rest follows. It may lie far from the anchor, so there are many more such vertices than twins.
   * `alsoFor` is another anchor for whom it has done as well, if there is one. Only for a fall that was too large to allow.
   */
  relief(anchor: Vertex, random: Random): { vertex: Vertex; alsoFor: Vertex } {
    const { walk, likeness, reliefFor } = this;
    const { state } = walk;
    const { offsets } = state.kernel.arcs;
    const { likenessToRemember, bonusForTwo, powerOfArcs } = TUNING.moves.relay;
    this.likenBottleneck(random);
    let best = { vertex: NOBODY, alsoFor: NOBODY };
    let bestScore = 0;
    for (const vertex of this.alike.drain()) {
      const own = likeness[vertex];
      likeness[vertex] = 0;
      if (!walk.mayAdd(vertex)) continue;
      const other = reliefFor[vertex];
      const servesTwo = other !== NOBODY && other !== anchor && state.has(other);
      if (own > likenessToRemember) reliefFor[vertex] = anchor;
      const reach = (offsets[vertex + 1] - offsets[vertex]) ** powerOfArcs;
      const score = own * reach * (servesTwo ? bonusForTwo : 1) * (1 + random.fraction());
      if (score <= bestScore) continue;
      best = { vertex, alsoFor: servesTwo ? other : NOBODY };
      bestScore = score;
    }
    return best;
  }

  /** So that a trial does not depend on those before it. */
  forget(): void {
    this.reliefFor.fill(NOBODY);
  }

  /** After an addition: a vertex that completes, or furthers, what the new anchor left one supporter short. */
  partner(price: number, proposals: number, random: Random): Vertex {
    const { nodes } = this;
    const { margin, explorer } = this.walk.state;
    const { seen, extra } = explorer;
    const { chain } = TUNING.moves;
    let count = 0;
    for (let i = 0; i < explorer.seenCount; i++) {
      if (margin[seen[i]] === TIGHT && extra[seen[i]] > 0) nodes[count++] = seen[i];
    }
    const drawn = Math.min(count, proposals);
    for (let i = 0; i < drawn; i++) {
      const lot = i + random.below(count - i);
      const node = nodes[lot];
      nodes[lot] = nodes[i];
      nodes[i] = random.fraction() < chain.toSource ? this.sourceOf(node, random) : node;
    }
    return this.bestSupporter(drawn, price, proposals, random);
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
    const stride = Math.ceil(count / TUNING.moves.mostNodesAsked);
    for (let i = 0; i < count; i += stride) this.supporters.collectAnchors(nodes[i], anchors);
  }

  /** How much hangs on the node is not known, so it is guessed anew each time. */
  private liken(node: Node, random: Random): void {
    const weight = 0.5 + random.fraction();
    this.supporters.forEach(node, (vertex) => {
      this.likeness[vertex] += weight;
      this.alike.add(vertex);
    });
  }

  /** A node weighs by how much of the later half of the fall has followed from it. */
  private likenBottleneck(random: Random): void {
    const { likeness, nodes: followers } = this;
    const { fallen, fallenCount, causes } = this.walk.state;
    const half = fallenCount >> 1;
    followers.fill(0, 0, half).fill(1, half, fallenCount);
    for (let i = fallenCount - 1; causes[i] >= 0; i--) followers[causes[i]] += followers[i];
    for (let i = 0; i < fallenCount; i++) {
      const share = followers[i] / (fallenCount - half);
      if (share < TUNING.moves.relay.leastShare) continue;
      const weight = share * (0.5 + random.fraction());
      // Nodes on one way through the fall stop the same part of it, so a further one counts half.
      this.supporters.forEach(fallen[i], (vertex) => {
        likeness[vertex] += weight - Math.min(likeness[vertex], weight) / 2;
        this.alike.add(vertex);
      });
    }
  }

  /**
   * Where the cascade that took a node began, by way of nodes that each lacked one supporter. A band of
   * members unravels from both ends, so an anchor at one end fails in the middle, far from its partner.
   */
  private sourceOf(node: Node, random: Random): Node {
    const { margin, peerStart, peerEnd, peers, order } = this.walk.state;
    const { rank } = order;
    let source = node;
    for (let hops = 0; hops < TUNING.moves.chain.mostHops; hops++) {
      const latest = rank[source];
      let found = 0;
      for (let e = peerStart[source], end = peerEnd[source]; e < end; e++) {
        const peer = peers[e];
        if (margin[peer] === TIGHT && rank[peer] < latest && random.below(++found) === 0)
          source = peer;
      }
      if (found === 0) break;
    }
    return source;
  }

  /** Of the first so many `nodes`. */
  private bestSupporter(count: number, price: number, proposals: number, random: Random): Vertex {
    const { walk, nodes } = this;
    const { chain } = TUNING.moves;
    const { state, space } = walk;
    let best = NOBODY;
    let bestProfit = -Infinity;
    for (let i = 0; i < proposals && count > 0; i++) {
      const vertex = this.supporters.any(nodes[random.below(count)], random);
      if (vertex === NOBODY || vertex === best || !walk.mayAdd(vertex)) continue;
      const gain = state.gainOf(vertex) + chain.creditForMissed * state.missed;
      const profit = gain - price * space.costs[vertex];
      if (profit <= bestProfit) continue;
      best = vertex;
      bestProfit = profit;
    }
    return best;
  }
}
