/** A graph in sixteen scenarios at once: the memory that `assembly/lanes.ts` works on, and its steps as work that can be paused. */
import { formatBytes } from '../../../../src-shared/amounts';
import { InputError } from '../../../../src-shared/errors';
import type { Graph } from '../../../../src-shared/graph';
import { EFFORT_PER_YIELD, inRanges, type Work } from '../../basics/work';
import { COMPILED } from './compiled.js';

export const LANES = 16;
/** What a lane has in place of an anchor's coreness. */
export const ANCHOR_IN_LANE = -1;

/** A lane has 16 bits for it, and no graph of the largest size has a coreness this high. */
const HIGHEST_FLOOR = 0x7fff;
const BYTES = { perVertex: 100, perEdge: 12.6, most: 2 ** 32 - 2 ** 22 };

type Part =
  'keys' | 'offsets' | 'neighbors' | 'ties' | 'stays' | 'present' | 'anchored' | 'before' | 'after';

/** Each part is where its array starts. */
interface Assembly extends Record<Part, WebAssembly.Global> {
  readonly memory: WebAssembly.Memory;
  drawTies(start: number, end: number, leastToStay: number): void;
  beginPeel(floor: number, withAnchors: boolean): void;
  countTies(start: number, end: number): void;
  peel(effort: number): number;
}

let compiled: WebAssembly.Module | undefined;

export class Lanes {
  /** To be filled in. By lane: the key of its ties' lots. */
  readonly keys: Int32Array;
  /** To be filled in. By vertex: the lanes in which it stays, has ties to those who stay, and is an anchor. */
  readonly stays: Uint16Array;
  readonly present: Uint16Array;
  readonly anchored: Uint16Array;
  /** Beside the graph's `neighbors`: the lanes that have the tie. */
  readonly ties: Uint16Array;
  /** At `LANES * vertex + lane`: its coreness without the anchors and with them. */
  readonly before: Int16Array;
  readonly after: Int16Array;
  /** Of the last peels: the least coreness that a lane has, and the most without anchors. */
  lowest = 0;
  highest = 0;
  private readonly assembly: Assembly;

  constructor(readonly graph: Graph) {
    const { vertexCount, edgeCount, offsets, neighbors } = graph;
    checkFitsLanes(graph);
    compiled ??= new WebAssembly.Module(Buffer.from(COMPILED, 'base64'));
    const instance = new WebAssembly.Instance(compiled, { lanes: { vertexCount, edgeCount } });
    const assembly = (this.assembly = instance.exports as unknown as Assembly);
    const { buffer } = assembly.memory;
    const startOf = (part: Part): number => Number(assembly[part].value) >>> 0;
    new Int32Array(buffer, startOf('offsets'), offsets.length).set(offsets);
    new Int32Array(buffer, startOf('neighbors'), neighbors.length).set(neighbors);
    this.keys = new Int32Array(buffer, startOf('keys'), LANES);
    this.stays = new Uint16Array(buffer, startOf('stays'), vertexCount);
    this.present = new Uint16Array(buffer, startOf('present'), vertexCount);
    this.anchored = new Uint16Array(buffer, startOf('anchored'), vertexCount);
    this.ties = new Uint16Array(buffer, startOf('ties'), neighbors.length);
    this.before = new Int16Array(buffer, startOf('before'), LANES * vertexCount);
    this.after = new Int16Array(buffer, startOf('after'), LANES * vertexCount);
  }

  /** `drift` is the chance that a tie is missing. */
  drawTies(drift: number): Work {
    const leastToStay = Math.round(drift * 2 ** 30);
    return inRanges(this.graph.offsets, (start, end) =>
      this.assembly.drawTies(start, end, leastToStay),
    );
  }

  /** Fills `before` and `after`. A floor that is too high for a lane is above every coreness too. */
  *peel(floor: number): Work {
    this.lowest = Math.min(floor, HIGHEST_FLOOR);
    this.highest = yield* this.peelOnce(false);
    yield* this.peelOnce(true);
  }

  private *peelOnce(withAnchors: boolean): Work<number> {
    const { assembly, graph } = this;
    assembly.beginPeel(this.lowest, withAnchors);
    yield* inRanges(graph.offsets, (start, end) => assembly.countTies(start, end));
    for (;;) {
      const highest = assembly.peel(EFFORT_PER_YIELD);
      if (highest >= 0) return highest;
      yield;
    }
  }
}

/** Throws if the graph is too large for WebAssembly's memory. */
export function checkFitsLanes({ vertexCount, edgeCount }: Graph): void {
  const bytes = BYTES.perVertex * vertexCount + BYTES.perEdge * edgeCount;
  if (bytes <= BYTES.most) return;
  throw new InputError(
    `This graph's scenarios would take ${formatBytes(bytes)}, and the limit is ${formatBytes(BYTES.most)}. Use a part of the graph, or no rate, drift or chance of leaving.`,
  );
}
