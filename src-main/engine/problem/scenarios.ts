/**
 * The one sampler: which ties are missing in a scenario, and who accepts. Both are hashes of the
 * scenario's number and the vertices, which are numbered in id order. So no scenario is stored, and
 * each is the same on any thread and for any order of a file's rows.
 *
 * Taking ties out costs a peel, while answers cost little. So a scenario is played in several
 * **turns**, with the same ties missing and the answers dealt evenly: at a rate of a half, everyone
 * accepts in one turn of two. Each turn by itself is still a fair draw.
 */
import type { Graph, Vertex } from '../../../src-shared/graph';
import { hashOf } from '../basics/random';
import type { Work } from '../basics/work';
import type { UncertainProblem } from './problem';

/** A list is never judged on scenarios that it was fitted to, since those overstate it. */
const STREAMS = ['screening', 'choosing', 'accepting', 'reporting'] as const;

/** An endless row of scenarios, numbered from 0. No two that differ here share any. */
export interface Stream {
  /** Screening is the part of choosing that draws up the shortlist. */
  readonly purpose: (typeof STREAMS)[number];
  readonly seed: number;
  /** A method that draws afresh counts its draws here. */
  readonly round: number;
  /** A power of two. */
  readonly turns: number;
}

const VERTICES_PER_YIELD = 65_536;
/** Binary digits of a lot, and so the precision of a rate. */
const DIGITS = 24;

export class Scenarios {
  private readonly tieKey: number;
  private readonly answerKey: number;
  private scratch: Pick<Graph, 'offsets' | 'neighbors'> | null = null;

  constructor(
    private readonly problem: UncertainProblem,
    readonly stream: Stream,
  ) {
    const key = [stream.seed, STREAMS.indexOf(stream.purpose), stream.round].reduce(hashOf, 0);
    this.tieKey = hashOf(key, 0);
    this.answerKey = hashOf(key, 1);
  }

  /** Without the ties that are missing. Valid until the next call. */
  *graphOf(scenario: number): Work<Graph> {
    const { graph, uncertainty } = this.problem;
    if (uncertainty.drift === 0) return graph;
    const { vertexCount } = graph;
    const { offsets, neighbors } = (this.scratch ??= {
      offsets: new Int32Array(vertexCount + 1),
      neighbors: new Int32Array(2 * graph.edgeCount),
    });
    const key = hashOf(this.tieKey, scenario);
    for (let start = 0; start < vertexCount; start += VERTICES_PER_YIELD) {
      const end = Math.min(vertexCount, start + VERTICES_PER_YIELD);
      copyTiesLeft(graph, this.scratch, start, end, key, uncertainty.drift);
      yield;
    }
    const size = offsets[vertexCount];
    return { vertexCount, edgeCount: size / 2, offsets, neighbors: neighbors.subarray(0, size) };
  }

  accepts(vertex: Vertex, scenario: number, turn: number): boolean {
    const rate = this.problem.uncertainty.rates[vertex];
    const play = scenario * this.stream.turns + turn;
    return rate === 1 || lotOf(hashOf(this.answerKey, vertex), play) < rate;
  }
}

function copyTiesLeft(
  { offsets, neighbors }: Graph,
  left: Pick<Graph, 'offsets' | 'neighbors'>,
  start: Vertex,
  end: Vertex,
  key: number,
  drift: number,
): void {
  const leastToStay = Math.round(drift * 2 ** 30);
  const kept = left.neighbors;
  let size = left.offsets[start];
  for (let v = start; v < end; v++) {
    for (let e = offsets[v], last = offsets[v + 1]; e < last; e++) {
      const neighbor = neighbors[e];
      kept[size] = neighbor;
      // The lower end and the sum of both name the tie, from whichever end it is met.
      const lower = neighbor + ((v - neighbor) & ((v - neighbor) >> 31));
      const tie = (Math.imul(lower, 0x2c1b3c6d) + v + neighbor) | 0;
      size += +(hashOf(key, tie) >>> 2 >= leastToStay);
    }
    left.offsets[v + 1] = size;
  }
}

/**
 * Uniform from 0 to 1, and independent from key to key. Over 2, 4, 8, … plays in a row, one key's lots
 * fall one in each half, quarter, eighth, …: the digits of the play's number in reverse, each flipped
 * by a coin that goes by the digits above it (Owen's scrambling).
 */
function lotOf(key: number, play: number): number {
  let digits = 0;
  for (let place = 0; place < DIGITS; place++) {
    const coin = hashOf(key, (play >>> (place + 1)) * DIGITS + place);
    digits = 2 * digits + (((play >>> place) ^ coin) & 1);
  }
  return (digits + 0.5) / 2 ** DIGITS;
}
