/**
 * A bound on the gain of several anchors together that holds although gain is not submodular.
 *
 * When a vertex was peeled it lacked d supporters. To rise it needs d neighbors of lower height that
 * are now anchors or have risen above its shell. Charge a d-th of its value to each of those, and let
 * the risen ones pass their charges down in the same way: all gain ends up at the new anchors. A
 * vertex's potential is the most that can be charged to it, so a set gains at most its potentials.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import { VERTICES_PER_YIELD, type Layers } from './layers';

/** The sets that the bound has to hold for. */
export interface Additions {
  /** 1 for each vertex that may be in one. */
  readonly open: Uint8Array;
  /** The most anchors in one. Each lifts a vertex by at most 1. */
  readonly most: number;
  valueLeft(vertex: Vertex): number;
}

export class Potentials {
  readonly of: Float64Array;
  /** The supporters that each vertex lacks; 0 if it cannot get them. */
  private readonly lacking: Int32Array;
  /** The highest coreness that each vertex might reach without being anchored. */
  private readonly peak: Int32Array;
  /** The most that each vertex charges to one supporter. */
  private readonly charge: Float64Array;

  constructor(vertexCount: number) {
    this.of = new Float64Array(vertexCount);
    this.lacking = new Int32Array(vertexCount);
    this.peak = new Int32Array(vertexCount);
    this.charge = new Float64Array(vertexCount);
  }

  *update(layers: Layers, additions: Additions): Work {
    const { order } = layers;
    for (let i = 0; i < order.length; i++) {
      this.findNeeds(order[i], layers, additions);
      if ((i + 1) % VERTICES_PER_YIELD === 0) yield;
    }
    for (let i = order.length - 1; i >= 0; i--) {
      this.collectCharges(order[i], layers, additions);
      if ((i + 1) % VERTICES_PER_YIELD === 0) yield;
    }
  }

  private findNeeds(
    vertex: Vertex,
    { graph, coreness, height }: Layers,
    { open, most }: Additions,
  ): void {
    const { peak } = this;
    const { offsets, neighbors } = graph;
    const level = coreness[vertex];
    let lacking = level + 1;
    let mightRise = 0;
    let mightBeAnchored = 0;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const neighbor = neighbors[e];
      if (coreness[neighbor] > level || height[neighbor] >= height[vertex]) lacking--;
      else if (peak[neighbor] > level) mightRise++;
      else mightBeAnchored += open[neighbor];
    }
    const canRise = mightRise + Math.min(most, mightBeAnchored) >= lacking;
    this.lacking[vertex] = canRise ? lacking : 0;
    peak[vertex] = canRise ? Math.min(level + most, offsets[vertex + 1] - offsets[vertex]) : level;
  }

  private collectCharges(
    vertex: Vertex,
    { graph, coreness, height }: Layers,
    additions: Additions,
  ): void {
    const { charge, lacking, peak } = this;
    const { offsets, neighbors } = graph;
    let asAnchor = additions.valueLeft(vertex);
    let asFollower = asAnchor;
    for (let e = offsets[vertex], end = offsets[vertex + 1]; e < end; e++) {
      const neighbor = neighbors[e];
      if (height[neighbor] <= height[vertex]) continue;
      asAnchor += charge[neighbor];
      if (peak[vertex] > coreness[neighbor]) asFollower += charge[neighbor];
    }
    this.of[vertex] = asAnchor;
    charge[vertex] = lacking[vertex] > 0 ? asFollower / lacking[vertex] : 0;
  }
}
