/**
 * GAC-FM (the paper's appendix A.1): greedy that remembers followers per node of the core component
 * tree and prunes by the number of upstair paths. It finds followers with the same code as `greedy`,
 * so the two differ only in what they reuse and prune.
 */
import { neighborsOf, type Vertex } from '../../../src-shared/graph';
import { Tournament } from '../basics/tournament';
import { Pace, type Work } from '../basics/work';
import { ANCHORED } from '../cores/peel';
import type { Selection } from '../cores/selection';
import { coreComponentTree } from '../structure/core-component-tree';
import {
  layersOf,
  NO_PART,
  VERTICES_PER_YIELD,
  type Layers,
  type Partition,
} from '../structure/layers';
import { countUpstairPaths } from '../structure/upstair-bounds';
import type { MethodInput, MethodRun } from './method';
import { byHeadCount, type Chooser } from './parts/one-by-one';

export function gac(input: MethodInput): MethodRun {
  return byHeadCount(input, function* (selection): Work<Chooser> {
    const layers = yield* layersOf(selection.problem.graph, selection.anchors);
    return new TreeTable(selection, yield* coreComponentTree(layers));
  });
}

class TreeTable implements Chooser {
  private round = 1;
  /** The round from which each node has stood as it is. */
  private unchangedSince: Int32Array;
  /** The round in which each candidate's followers were last counted. */
  private readonly countedIn: Int32Array;
  /** For an edge from a candidate: the candidate's followers in the node at the other end. */
  private readonly followers: Int32Array;
  /** Scratch space per node. */
  private readonly tally: Int32Array;

  constructor(
    readonly selection: Selection,
    private tree: Partition,
  ) {
    const { vertexCount, neighbors } = selection.problem.graph;
    this.unchangedSince = new Int32Array(tree.sizes.length).fill(this.round);
    this.countedIn = new Int32Array(vertexCount);
    this.followers = new Int32Array(neighbors.length);
    this.tally = new Int32Array(vertexCount);
  }

  *best(): Work<Vertex | null> {
    const { graph, eligible } = this.selection.problem;
    const layers = yield* layersOf(graph, this.selection.anchors);
    yield* this.rebuildTree(layers);
    const inShell = yield* countUpstairPaths(layers);
    const bounds = new Float64Array(graph.vertexCount);
    for (let v = 0; v < graph.vertexCount; v++) {
      if (eligible[v] && layers.coreness[v] !== ANCHORED && this.selection.canAfford(v))
        bounds[v] = this.boundOf(v, layers, inShell);
      if (v % VERTICES_PER_YIELD === 0) yield;
    }

    const ranking = new Tournament(graph.vertexCount, (v) => bounds[v]);
    const pace = new Pace();
    while (ranking.topScore > 0) {
      const candidate = ranking.winner;
      if (this.countedIn[candidate] === this.round) return candidate;
      this.countFollowers(candidate);
      ranking.set(candidate, this.boundOf(candidate, layers, inShell));
      if (pace.isDueAfter(this.selection.cores.explorer.effort)) yield;
    }
    return null;
  }

  push(anchor: Vertex): void {
    const { selection, unchangedSince } = this;
    const { coreness } = selection.cores;
    const { partOf } = this.tree;
    this.round++;
    for (const vertex of [anchor, ...neighborsOf(selection.problem.graph, anchor)]) {
      if (coreness[vertex] >= coreness[anchor] && coreness[vertex] !== ANCHORED) {
        unchangedSince[partOf[vertex]] = this.round;
      }
    }
    selection.push(anchor);
  }

  /** A new node has changed if it takes in a changed one, or unites several. */
  private *rebuildTree(layers: Layers): Work {
    const old = this.tree;
    const tree = yield* coreComponentTree(layers);
    const unchangedSince = new Int32Array(tree.sizes.length);
    tree.partOf.forEach((node, v) => {
      if (node === NO_PART) return;
      const sameSize = tree.sizes[node] === old.sizes[old.partOf[v]];
      const since = sameSize ? this.unchangedSince[old.partOf[v]] : this.round;
      unchangedSince[node] = Math.max(unchangedSince[node], since);
    });
    this.tree = tree;
    this.unchangedSince = unchangedSince;
  }

  private isReusable(candidate: Vertex, node: number): boolean {
    return this.countedIn[candidate] >= this.unchangedSince[node];
  }

  /** UB_σ, with the true count for each node that can be reused. */
  private boundOf(candidate: Vertex, { graph, height }: Layers, paths: Float64Array): number {
    const { tally, followers } = this;
    const { offsets, neighbors } = graph;
    const { partOf } = this.tree;
    const start = offsets[candidate];
    const end = offsets[candidate + 1];
    let bound = this.selection.valueLeft(candidate);
    for (let e = start; e < end; e++) {
      const neighbor = neighbors[e];
      if (height[neighbor] <= height[candidate]) continue;
      const node = partOf[neighbor];
      if (!this.isReusable(candidate, node)) bound += paths[neighbor];
      else if (tally[node]++ === 0) bound += followers[e];
    }
    this.clearTally(start, end);
    return bound;
  }

  /** Searches only the nodes that cannot be reused. */
  private countFollowers(candidate: Vertex): void {
    const { selection, tally, followers } = this;
    const { offsets, neighbors } = selection.problem.graph;
    const { explorer, order } = selection.cores;
    const { partOf } = this.tree;
    const start = offsets[candidate];
    const end = offsets[candidate + 1];
    const isStale = (vertex: Vertex): boolean =>
      partOf[vertex] !== NO_PART && !this.isReusable(candidate, partOf[vertex]);

    explorer.reset(selection.cores);
    for (let e = start; e < end; e++) {
      const neighbor = neighbors[e];
      if (order.rank[neighbor] > order.rank[candidate] && isStale(neighbor))
        explorer.boost(neighbor, 1);
    }
    explorer.run();
    for (let i = 0; i < explorer.keptCount; i++) {
      tally[partOf[explorer.kept[i]]] += selection.valueLeft(explorer.kept[i]);
    }
    for (let e = start; e < end; e++)
      if (isStale(neighbors[e])) followers[e] = tally[partOf[neighbors[e]]];
    this.clearTally(start, end);
    this.countedIn[candidate] = this.round;
  }

  private clearTally(firstEdge: number, endEdge: number): void {
    const { neighbors } = this.selection.problem.graph;
    const { partOf } = this.tree;
    for (let e = firstEdge; e < endEdge; e++) {
      if (partOf[neighbors[e]] !== NO_PART) this.tally[partOf[neighbors[e]]] = 0;
    }
  }
}
