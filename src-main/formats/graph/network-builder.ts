import type { Groups, Network } from '../../../src-shared/network';
import { isSelective } from '../../../src-shared/recipe';
import { checkLimit, LIMITS } from '../basics/limits';
import { memoryLimits, memoryToSolve, requireMemory } from '../basics/memory';
import type { Reading } from '../basics/reading';
import type { ByteStream } from '../bytes/byte-stream';
import { completeGraph, distinctEdges } from './adjacency';
import { Attributes, likelyLabel } from './attributes';
import { orderIds } from './id-order';
import { IdTable, type Slot } from '../basics/id-table';
import { PairList } from '../basics/pair-list';

/** From this many edges on, the part that has been read is a fair sample of the whole file. */
const EDGES_TO_FORECAST = 1_000_000;

/** Hands the vertices and edges of some input, by default a text, to a builder. */
export type Reader<Input = ByteStream> = (
  input: Input,
  builder: NetworkBuilder,
  reading: Reading,
) => Promise<void>;

/** Takes vertices and edges from a reader, in any order, and makes the simple undirected graph. */
export class NetworkBuilder {
  readonly ids = new IdTable();
  readonly attributes: Attributes;
  readonly edges = new PairList(() => this.forecastMemory());
  selfLoops = 0;
  /**
   * Whether the format writes an undirected edge at both of its ends. If the file does so for every
   * edge, none is a repeat; if it does for only some, the edges have a direction.
   */
  mirroring: 'none' | 'optional' | 'expected' = 'none';

  /** Where the ties come from shared groups: those of the members in these slots. */
  groupsOf: ((slots: Int32Array) => Groups) | undefined;
  /** By slot, once another builder has taken over: the slot there, or -1. */
  movedTo: Int32Array | null = null;

  /** A recipe judges self-loops itself: member 3 of group 3 is none. */
  constructor(
    private readonly reading: Reading,
    private readonly keepsLoops = isSelective(reading.options),
  ) {
    this.attributes = new Attributes(reading);
  }

  /** `id` is trimmed and not empty. */
  addVertex(id: string): Slot {
    return this.ids.slotOf(id);
  }

  addEdge(source: string, target: string): void {
    this.connect(this.ids.slotOf(source), this.ids.slotOf(target));
  }

  connect(source: Slot, target: Slot): void {
    if (source === target && !this.keepsLoops) this.selfLoops++;
    else this.edges.push(source, target);
  }

  /**
   * Adds the vertices that a header counts. Call it last: a count is believed only as far as the
   * rest of the file bears it out.
   */
  async addCounted(count: number, idAt: (index: number) => string): Promise<void> {
    const limit = LIMITS.unmentionedVertices + 10 * this.ids.size;
    const what = 'members that the rest of the file never mentions';
    checkLimit('The header', count - this.ids.size, limit, what);
    const add = (start: number, end: number): void => {
      for (let index = start; index < end; index++) this.addVertex(idAt(index));
    };
    await this.reading.progress.inSlices(count, add, [1, 1]);
  }

  /** By slot: how many edges start there, and how many end there. */
  countEnds(): [asSource: Int32Array, asTarget: Int32Array] {
    const [asSource, asTarget] = [new Int32Array(this.ids.size), new Int32Array(this.ids.size)];
    this.edges.forEach((source, target) => {
      asSource[source]++;
      asTarget[target]++;
    });
    return [asSource, asTarget];
  }

  /** A copy in which each vertex has the id that `idOf` gives. With null it goes, as do its edges. This one is used up. */
  async renamed(idOf: (slot: Slot) => string | null): Promise<NetworkBuilder> {
    const copy = new NetworkBuilder(this.reading, this.keepsLoops);
    const slots = (this.movedTo = new Int32Array(this.ids.size).fill(-1));
    await this.reading.progress.inSlices(slots.length, (start, end) => {
      for (let slot = start; slot < end; slot++) {
        const id = idOf(slot);
        if (id !== null) slots[slot] = copy.adopt(this, slot, copy.addVertex(id));
      }
    });
    const isDropped = new Uint8Array(this.edges.length);
    this.edges.forEach((source, target, edge) => {
      if (slots[source] >= 0 && slots[target] >= 0) copy.connect(slots[source], slots[target]);
      else isDropped[edge] = 1;
    });
    this.edges.release();
    const { ledger } = this.reading;
    ledger.dropped.nobody += ledger.dropEdges(isDropped);
    copy.selfLoops += this.selfLoops;
    copy.mirroring = this.mirroring;
    return copy;
  }

  /** Gives the slot here of another builder's vertex, which it adds when it is first asked for. */
  adopterOf(other: NetworkBuilder): (slot: Slot) => Slot {
    const slots = (other.movedTo = new Int32Array(other.ids.size).fill(-1));
    return (slot) =>
      slots[slot] < 0
        ? (slots[slot] = this.adopt(other, slot, this.ids.slotOfSame(other.ids, slot)))
        : slots[slot];
  }

  /** `slots` has each vertex's. */
  async finish(): Promise<{ network: Network; repeatedEdges: number; slots: Int32Array }> {
    const { progress } = this.reading;
    progress.begin('Ordering ids');
    const { ids, slots } = await orderIds(this.ids, progress);
    progress.begin('Building the graph');
    const half = await distinctEdges(this.edges, slots, progress);
    requireMemory(memoryToSolve(ids.length, half.edgeCount));
    const graph = await completeGraph(half, progress);

    let repeatedEdges = this.edges.length - graph.edgeCount;
    if (this.mirroring === 'expected' || (this.mirroring === 'optional' && repeatedEdges > 0)) {
      if (repeatedEdges === graph.edgeCount) repeatedEdges = 0;
      else this.reading.directionIgnored = true;
    }
    const columns = this.attributes.toColumns(slots);
    const groups = this.groupsOf?.(slots);
    const network = { graph, ids, columns, labelColumn: likelyLabel(columns), groups };
    return { network, repeatedEdges, slots };
  }

  /** Gives the vertex in slot `own` the attributes that it has in another builder. */
  private adopt(other: NetworkBuilder, slot: Slot, own: Slot): Slot {
    for (const name of other.attributes.names) {
      this.attributes.set(own, name, other.attributes.get(slot, name));
    }
    return own;
  }

  private forecastMemory(): void {
    if (this.edges.length < EDGES_TO_FORECAST) return;
    const rows = this.edges.length / (this.reading.progress.fraction ?? 1);
    // Some rows may be repeats. Holding a row takes half the memory that solving an edge does.
    const limits = memoryLimits();
    if (memoryToSolve(this.ids.size, rows / 2) > Math.min(limits.computer, limits.process)) {
      requireMemory(memoryToSolve(this.ids.size, rows), limits);
    }
  }
}
