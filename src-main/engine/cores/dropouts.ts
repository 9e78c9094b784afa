/**
 * Who falls when anchors drop out of a list, for questions that are asked thousands of times and
 * taken back. A vertex with too few holders falls to the highest level at which it has enough,
 * which may leave its neighbors with too few. A journal undoes a cascade without a search.
 *
 * `AnchoredCores` has no way back but to add the anchors again, which makes a sample of risk over ten
 * times as slow. The search's kernel does not say to which level a vertex falls, and is slower too.
 */
import {
  highestDegreeOf,
  mostCorenessOf,
  type Graph,
  type Vertex,
} from '../../../src-shared/graph';
import { ANCHORED } from './peel';

export class Dropouts {
  /** Under the anchors that have not dropped out. */
  readonly coreness: Int32Array;
  /** Vertices and ties visited so far: a measure of effort that is the same on every machine. */
  work = 0;
  private readonly reduced: ReducedGraph;
  /** For each vertex that has risen, how many neighbors have at least its coreness. */
  private readonly holders: Int32Array;
  /** Triples of a vertex and the coreness and holders that it had before a cascade. */
  private readonly journal: number[] = [];
  private journalLength = 0;
  /** The cascade in which each vertex last went into the journal: once in each is enough. */
  private readonly notedIn: Int32Array;
  private cascade = 0;
  /** Scratch: for each level, how many ties of one vertex stand at it. */
  private readonly tally: Int32Array;

  constructor(
    graph: Graph,
    private readonly before: Int32Array,
    after: Int32Array,
  ) {
    const { vertexCount } = graph;
    this.reduced = new ReducedGraph(graph, before, after);
    this.coreness = after.slice();
    this.holders = new Int32Array(vertexCount);
    this.notedIn = new Int32Array(vertexCount);
    this.tally = new Int32Array(highestDegreeOf(graph) + 1);
    for (let v = 0; v < vertexCount; v++) {
      if (after[v] > before[v] && !this.isAnchor(v)) this.settle(v, after[v]);
    }
  }

  isAnchor(vertex: Vertex): boolean {
    return this.coreness[vertex] === ANCHORED;
  }

  /**
   * Returns all whose coreness fell, the anchors first; some may still be followers. With one anchor
   * each comes once, since it lifts nobody by more than 1. With several, a vertex can fall again.
   */
  drop(anchors: readonly Vertex[]): Vertex[] {
    this.cascade++;
    const queue = [...anchors];
    for (let i = 0; i < queue.length; i++) this.lower(queue[i], queue);
    return queue;
  }

  /** The present state, for `rewind`. */
  mark(): number {
    return this.journalLength;
  }

  rewind(mark: number): void {
    const { journal, coreness, holders } = this;
    for (let i = this.journalLength - 3; i >= mark; i -= 3) {
      coreness[journal[i]] = journal[i + 1];
      holders[journal[i]] = journal[i + 2];
    }
    this.journalLength = mark;
  }

  /** Queues each neighbor at the moment that it has too few holders, so none waits twice. */
  private lower(vertex: Vertex, queue: Vertex[]): void {
    const { coreness, holders, before, reduced } = this;
    const { offsets, neighbors } = reduced;
    const from = coreness[vertex];
    this.note(vertex);
    const to = this.settle(vertex, Math.min(from - 1, reduced.ceilingOf(vertex)));
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const u = neighbors[e];
      const level = coreness[u];
      if (level <= to || level > from || level === ANCHORED || level === before[u]) continue;
      this.note(u);
      if (holders[u]-- === level) queue.push(u);
    }
    this.work += 1 + offsets[vertex + 1] - offsets[vertex];
  }

  /** Puts a vertex at the highest level, up to `highest`, at which it has enough holders. */
  private settle(vertex: Vertex, highest: number): number {
    const { coreness, tally, reduced } = this;
    const { offsets, neighbors } = reduced;
    const lowest = this.before[vertex];
    if (highest === lowest) return (coreness[vertex] = lowest);

    tally.fill(0, lowest, highest + 1);
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      tally[Math.min(coreness[neighbors[e]], highest)]++;
    }
    let level = highest;
    for (let tied = 0; level > lowest; level--) {
      tied += tally[level];
      this.holders[vertex] = tied + reduced.sureHolders(vertex, level);
      if (this.holders[vertex] >= level) break;
    }
    return (coreness[vertex] = level);
  }

  private note(vertex: Vertex): void {
    if (this.notedIn[vertex] === this.cascade) return;
    this.notedIn[vertex] = this.cascade;
    this.journal[this.journalLength++] = vertex;
    this.journal[this.journalLength++] = this.coreness[vertex];
    this.journal[this.journalLength++] = this.holders[vertex];
  }
}

/**
 * The little of a graph that matters when anchors drop out of a list. Whichever do, each vertex stays
 * between its original coreness and its coreness under the whole list. So most neighbors hold a
 * raised vertex come what may, or never; only ties between vertices whose ranges overlap are kept.
 */
class ReducedGraph {
  /** The ties that can matter, laid out as in a `Graph`. Only raised vertices have any. */
  readonly offsets: Int32Array;
  readonly neighbors: Int32Array;
  /** The holders that a vertex has apart from those ties, at each level that it can rise to. */
  private readonly sure: Int32Array;
  /** Where a vertex's levels start in `sure`; the first is one above its original coreness. */
  private readonly sureStarts: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly before: Int32Array,
    private readonly after: Int32Array,
  ) {
    const { vertexCount } = graph;
    const offsets = (this.offsets = new Int32Array(vertexCount + 1));
    const sureStarts = (this.sureStarts = new Int32Array(vertexCount + 1));
    for (let v = 0; v < vertexCount; v++) {
      offsets[v + 1] = offsets[v] + (after[v] > before[v] ? this.countTies(v) : 0);
      // A peel's floor can be above the degree.
      const rises = Math.max(0, Math.min(after[v], mostCorenessOf(graph, v)) - before[v]);
      sureStarts[v + 1] = sureStarts[v] + rises;
    }
    this.neighbors = new Int32Array(offsets[vertexCount]);
    this.sure = new Int32Array(sureStarts[vertexCount]);
    for (let v = 0; v < vertexCount; v++) if (after[v] > before[v]) this.sortNeighbors(v);
  }

  /** The highest coreness that a vertex can have when it is no anchor. */
  ceilingOf(vertex: Vertex): number {
    return this.before[vertex] + this.sureStarts[vertex + 1] - this.sureStarts[vertex];
  }

  /** For a level above the vertex's original coreness, up to its ceiling. */
  sureHolders(vertex: Vertex, level: number): number {
    return this.sure[this.sureStarts[vertex] + level - this.before[vertex] - 1];
  }

  private overlap(v: Vertex, u: Vertex): boolean {
    const { before, after } = this;
    return Math.max(before[v], before[u]) < Math.min(after[v], after[u]);
  }

  private countTies(vertex: Vertex): number {
    const { offsets, neighbors } = this.graph;
    let count = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      if (this.overlap(vertex, neighbors[e])) count++;
    }
    return count;
  }

  /** Makes each neighbor a tie, or a sure holder up to its own original coreness. */
  private sortNeighbors(vertex: Vertex): void {
    const { offsets, neighbors } = this.graph;
    const { before, sure } = this;
    const first = this.sureStarts[vertex];
    const levels = this.sureStarts[vertex + 1] - first;
    let tie = this.offsets[vertex];
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const u = neighbors[e];
      const levelsHeld = Math.min(levels, before[u] - before[vertex]);
      if (this.overlap(vertex, u)) this.neighbors[tie++] = u;
      else if (levelsHeld > 0) sure[first + levelsHeld - 1]++;
    }
    for (let i = first + levels - 2; i >= first; i--) sure[i] += sure[i + 1];
  }
}
