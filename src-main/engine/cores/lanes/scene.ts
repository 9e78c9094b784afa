/**
 * A **scene** is the little of one scenario that its candidates can change: they, and all who rise when they
 * are anchors. Any other neighbor only counts by its coreness, so one **stand-in** takes the place of all
 * who have the same. A scene is numbered anew, and whatever is done in it costs nothing for the rest of the graph.
 */
import { degreeOf, type Graph, type Vertex } from '../../../../src-shared/graph';
import { Pace, type Work } from '../../basics/work';
import type { ScaledProblem } from '../../problem/problem';
import { ANCHORED } from '../peel';
import { ANCHOR_IN_LANE, LANES, type Lanes } from './lanes';

/** All that a gain depends on. */
export type Scored = Pick<ScaledProblem, 'graph' | 'coreness' | 'values' | 'core'>;

/** A vertex's row lists only those who could hold it above its coreness. A stand-in has no row and no value. */
export interface Scene extends Scored {
  /** With the anchors. */
  readonly after: Int32Array;
  /** The stand-ins come before it. From here on stand the candidates, in their order, and then the others. */
  readonly firstCandidate: Vertex;
  /** What each from there on is in the whole graph. */
  readonly members: Int32Array;
}

export class Scenes {
  /** By vertex of the whole graph: its number in the scene in hand. */
  private readonly place: Int32Array;
  private readonly members: Int32Array;

  constructor(
    private readonly lanes: Lanes,
    private readonly problem: Scored,
    private readonly candidates: readonly Vertex[],
  ) {
    this.place = new Int32Array(lanes.graph.vertexCount);
    this.members = new Int32Array(lanes.graph.vertexCount);
    this.members.set(candidates);
  }

  /** The lanes have been peeled from this floor. */
  *sceneIn(lane: number, floor: number): Work<Scene> {
    const { lanes, problem } = this;
    const firstCandidate = lanes.highest - lanes.lowest + 1;
    const members = this.members.slice(0, this.placeEveryone(lane, firstCandidate));
    const vertexCount = firstCandidate + members.length;
    const coreness = new Int32Array(vertexCount);
    for (let standIn = 0; standIn < firstCandidate; standIn++) coreness[standIn] = floor + standIn;
    const after = coreness.slice();
    const values = new Float64Array(vertexCount);
    const leavers = new Uint8Array(vertexCount);
    let mostArcs = 0;
    members.forEach((v, at) => {
      const lifted = lanes.after[LANES * v + lane];
      coreness[firstCandidate + at] = Math.max(floor, lanes.before[LANES * v + lane]);
      after[firstCandidate + at] = lifted === ANCHOR_IN_LANE ? ANCHORED : Math.max(floor, lifted);
      values[firstCandidate + at] = problem.values[v];
      leavers[firstCandidate + at] = (~lanes.stays[v] >> lane) & 1;
      mostArcs += degreeOf(lanes.graph, v);
    });

    const [offsets, neighbors] = [new Int32Array(vertexCount + 1), new Int32Array(mostArcs)];
    yield* new Pace().each(members, (v, at) => {
      const own = firstCandidate + at;
      offsets[own + 1] = this.copyRow(v, lane, neighbors, offsets[own]);
      return degreeOf(lanes.graph, v);
    });
    const graph: Graph = { vertexCount, edgeCount: mostArcs / 2, offsets, neighbors, leavers };
    return { graph, coreness, values, core: problem.core, after, firstCandidate, members };
  }

  /** Returns how many members there are. */
  private placeEveryone(lane: number, firstCandidate: number): number {
    const { place, members, candidates } = this;
    const { before, after, lowest } = this.lanes;
    let count = candidates.length;
    place.fill(0);
    candidates.forEach((v, at) => (place[v] = firstCandidate + at));
    for (let v = 0; v < place.length; v++) {
      if (place[v] > 0) continue;
      const level = before[LANES * v + lane];
      if (after[LANES * v + lane] === level) place[v] = level - lowest;
      else {
        place[v] = firstCandidate + count;
        members[count++] = v;
      }
    }
    return count;
  }

  /** Returns where the row ends. */
  private copyRow(vertex: Vertex, lane: number, row: Int32Array, end: number): number {
    const { place } = this;
    const { ties, before, lowest, graph } = this.lanes;
    const { offsets, neighbors } = graph;
    const ownStandIn = before[LANES * vertex + lane] - lowest;
    for (let e = offsets[vertex], last = offsets[vertex + 1]; e < last; e++)
      end += (ties[e] >> lane) & +((row[end] = place[neighbors[e]]) > ownStandIn);
    return end;
  }
}
