import type { Vertex } from '../../src-shared/graph';
import type { Work } from './method';
import { ANCHORED } from './peel';
import type { Selection } from './selection';
import { Tournament } from './tournament';

/** How good a gain is at a cost. It must not fall as the gain grows. */
export type Merit = (gain: number, cost: number) => number;
export const BY_GAIN: Merit = (gain) => gain;
export const BY_GAIN_PER_COST: Merit = (gain, cost) => (gain > 0 ? gain / cost : 0);

/** Knows the best anchor to add to a selection. Change the selection only through the table. */
export class GainTable {
  private readonly gains: Float64Array;
  private readonly fresh: Uint8Array;
  private readonly barred: Uint8Array;
  private readonly watchers: number[][] = [];
  private ranking: Tournament;

  constructor(
    readonly selection: Selection,
    private merit: Merit = BY_GAIN_PER_COST,
  ) {
    const { vertexCount } = selection.instance.graph;
    this.gains = new Float64Array(vertexCount).fill(Infinity);
    this.fresh = new Uint8Array(vertexCount);
    this.barred = new Uint8Array(vertexCount);
    this.ranking = new Tournament(vertexCount, (v) => this.scoreOf(v));
  }

  rankBy(merit: Merit): void {
    this.merit = merit;
    this.ranking = new Tournament(this.gains.length, (v) => this.scoreOf(v));
  }

  /** Keeps a vertex from being chosen, or lets it be chosen again. */
  setBarred(vertex: Vertex, barred: boolean): void {
    this.barred[vertex] = +barred;
    this.ranking.set(vertex, this.scoreOf(vertex));
  }

  /** The eligible, affordable vertex of most merit, the lowest among equals; null if none adds anything. */
  *best(): Work<Vertex | null> {
    const { ranking, selection } = this;
    for (let i = 1; ranking.topScore > 0; i++) {
      const v = ranking.winner;
      if (this.fresh[v] && selection.canAfford(v)) return v;
      if (selection.canAfford(v)) {
        this.gains[v] = selection.gainOf(v);
        this.fresh[v] = 1;
        const { explorer } = selection.cores;
        for (const u of explorer.seen.subarray(0, explorer.seenCount))
          if (explorer.wasReached(u)) (this.watchers[u] ??= []).push(v);
      }
      ranking.set(v, this.scoreOf(v));
      if (i % 256 === 0) yield;
    }
    return null;
  }

  push(anchor: Vertex): void {
    const { cores, instance } = this.selection;
    this.selection.push(anchor);
    for (const v of [anchor, ...cores.explorer.seen.subarray(0, cores.explorer.seenCount)]) {
      const around = instance.graph.neighbors.subarray(
        instance.graph.offsets[v],
        instance.graph.offsets[v + 1],
      );
      for (const u of [v, ...(this.watchers[v] ?? []), ...(cores.margin[v] === -1 ? around : [])]) {
        this.fresh[u] = 0;
        this.gains[u] = Infinity;
        this.ranking.set(u, this.scoreOf(u));
      }
      this.watchers[v] = [];
    }
  }

  pop(): void {
    this.selection.pop();
    this.fresh.fill(0);
    this.gains.fill(Infinity);
    this.rankBy(this.merit);
  }

  private scoreOf(v: Vertex): number {
    const { selection } = this;
    const open =
      selection.instance.eligible[v] &&
      !this.barred[v] &&
      selection.cores.coreness[v] !== ANCHORED &&
      selection.canAfford(v);
    return open ? this.merit(this.gains[v], selection.instance.costs[v]) : 0;
  }
}
