/**
 * CS (the paper's appendix A.3): greedy on the gain plus partial credit. A vertex that lacks V higher
 * neighbors to rise, and gets one of them without rising, is worth 1/V.
 *
 * A candidate's credit for its own neighbors is summed anew in each round. What it owes to its
 * followers takes a search, so that is kept until an anchor touches a vertex that the search read.
 */
import type { Vertex } from '../../../src-shared/graph';
import { Pace, type Work } from '../basics/work';
import { TIGHT } from '../cores/explorer';
import { ANCHORED } from '../cores/peel';
import type { Selection } from '../cores/selection';
import { VERTICES_PER_YIELD } from '../structure/layers';
import type { MethodInput, MethodRun } from './method';
import { byHeadCount, type Chooser } from './parts/one-by-one';

/** A gain of 1. Scores are whole numbers, so that equal ones tie; 1 to 20 all divide this. */
const WHOLE = 232_792_560;
/** Vertices remembered in all footprints together. Past it, searches are simply repeated. */
const FOOTPRINT_ROOM = 2 ** 26;
const NO_VERTICES = new Int32Array(0);

/** How the anchors since the last round have touched a vertex. */
const CHANGED = 1;
const MIGHT_NOW_RISE = 2;

/** What a vertex is to the search in hand. */
const UNREAD = 0;
const READ = 1;
const FOLLOWS = 2;

export function combinational(input: MethodInput): MethodRun {
  return byHeadCount(input, function* (selection): Work<Chooser> {
    yield;
    return new ScoreTable(selection);
  });
}

class ScoreTable implements Chooser {
  /** 1/V for each vertex; 0 for anchors. */
  private readonly credit: Int32Array;
  private readonly fromFollowers: Float64Array;
  /** The vertices that `fromFollowers` rests on; null where it has to be computed. */
  private readonly footprints: (Int32Array | null)[];
  private footprintRoom = FOOTPRINT_ROOM;
  private readonly touched: Uint8Array;
  /** Scratch space: a footprint as it grows, with its members marked. */
  private readonly read: Int32Array;
  private readonly role: Uint8Array;

  constructor(readonly selection: Selection) {
    const { vertexCount } = selection.problem.graph;
    this.credit = new Int32Array(vertexCount);
    this.fromFollowers = new Float64Array(vertexCount);
    this.footprints = new Array<Int32Array | null>(vertexCount).fill(null);
    this.touched = new Uint8Array(vertexCount);
    this.read = new Int32Array(vertexCount);
    this.role = new Uint8Array(vertexCount);
  }

  *best(): Work<Vertex | null> {
    const { problem, cores } = this.selection;
    const { vertexCount } = problem.graph;
    for (let v = 0; v < vertexCount; v++) {
      this.updateCredit(v);
      if (v % VERTICES_PER_YIELD === 0) yield;
    }
    let best: Vertex | null = null;
    let bestScore = 0;
    const pace = new Pace();
    for (let v = 0; v < vertexCount; v++) {
      if (v % VERTICES_PER_YIELD === 0) yield;
      if (!problem.eligible[v] || cores.coreness[v] === ANCHORED) continue;
      if (!this.selection.canAfford(v)) continue;
      if (this.isStale(v)) {
        this.search(v);
        if (pace.isDueAfter(cores.explorer.effort)) yield;
      }
      const score = this.fromNeighbors(v) + this.fromFollowers[v];
      if (score > bestScore) [best, bestScore] = [v, score];
    }
    this.touched.fill(0);
    return best;
  }

  push(anchor: Vertex): void {
    const { touched, selection } = this;
    const { explorer, margin, peerStart, peerEnd, peers } = selection.cores;
    const risen = selection.push(anchor);
    touched[anchor] |= CHANGED;
    for (const vertex of explorer.seen.subarray(0, explorer.seenCount)) {
      touched[vertex] |= margin[vertex] === TIGHT ? CHANGED | MIGHT_NOW_RISE : CHANGED;
    }
    for (const vertex of risen) {
      for (let e = peerStart[vertex]; e < peerEnd[vertex]; e++) touched[peers[e]] |= CHANGED;
    }
  }

  private updateCredit(vertex: Vertex): void {
    const { offsets, neighbors } = this.selection.problem.graph;
    const { coreness } = this.selection.cores;
    const level = coreness[vertex];
    let lacking = level + 1;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      lacking -= +(coreness[neighbors[e]] > level);
    }
    const credit = level === ANCHORED ? 0 : Math.round(WHOLE / lacking);
    if (credit !== this.credit[vertex]) this.touched[vertex] |= CHANGED;
    this.credit[vertex] = credit;
  }

  /** The score of a candidate without followers. */
  private fromNeighbors(candidate: Vertex): number {
    const { selection, credit } = this;
    const { offsets, neighbors } = selection.problem.graph;
    const { coreness } = selection.cores;
    let score = WHOLE * selection.valueLeft(candidate);
    for (let e = offsets[candidate], end = offsets[candidate + 1]; e < end; e++) {
      if (coreness[neighbors[e]] >= coreness[candidate]) score += credit[neighbors[e]];
    }
    return score;
  }

  private isStale(candidate: Vertex): boolean {
    const { touched } = this;
    const { offsets, neighbors } = this.selection.problem.graph;
    const footprint = this.footprints[candidate];
    if (!footprint || touched[candidate]) return true;
    for (let e = offsets[candidate], end = offsets[candidate + 1]; e < end; e++) {
      if (touched[neighbors[e]] & MIGHT_NOW_RISE) return true;
    }
    for (let i = 0; i < footprint.length; i++) if (touched[footprint[i]]) return true;
    return false;
  }

  private search(candidate: Vertex): void {
    const { selection, credit, read, role } = this;
    const { cores } = selection;
    const { explorer, peerStart, peerEnd, peers } = cores;
    const { offsets, neighbors } = selection.problem.graph;
    const followers = cores.followersOf(candidate);
    let readCount = 0;
    for (let i = 0; i < explorer.seenCount; i++) {
      read[readCount++] = explorer.seen[i];
      role[explorer.seen[i]] = READ;
    }
    for (let i = 0; i < followers.length; i++) role[followers[i]] = FOLLOWS;

    let score = 0;
    for (let i = 0; i < followers.length; i++) {
      const follower = followers[i];
      score += WHOLE * selection.valueLeft(follower);
      for (let e = peerStart[follower]; e < peerEnd[follower]; e++) {
        const peer = peers[e];
        if (role[peer] === FOLLOWS || peer === candidate) continue;
        score += credit[peer];
        if (role[peer] === UNREAD) read[readCount++] = peer;
        role[peer] = READ;
      }
    }
    // A neighbor that rises is in the gain, and earns no credit besides.
    for (let e = offsets[candidate]; e < offsets[candidate + 1]; e++) {
      if (role[neighbors[e]] === FOLLOWS) score -= credit[neighbors[e]];
    }
    for (let i = 0; i < readCount; i++) role[read[i]] = UNREAD;
    this.fromFollowers[candidate] = score;
    this.remember(candidate, readCount);
  }

  private remember(candidate: Vertex, readCount: number): void {
    this.footprintRoom += this.footprints[candidate]?.length ?? 0;
    this.footprints[candidate] = null;
    if (readCount > this.footprintRoom) return;
    this.footprintRoom -= readCount;
    this.footprints[candidate] = readCount > 0 ? this.read.slice(0, readCount) : NO_VERTICES;
  }
}
