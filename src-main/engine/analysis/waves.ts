/**
 * The order in which members fall when one anchor is dropped. The first wave had no holder to spare
 * but the anchor. Each later wave is left with too few by those before it.
 *
 * One anchor lifts nobody by more than 1, so a vertex that falls still holds those below it, and
 * each coreness has a cascade of its own. The waves of all those cascades are counted together.
 */
import { neighborsOf, type Vertex } from '../../../src-shared/graph';
import type { Attribution } from './attribution';

interface Domino {
  /** Holders beyond those that it needs. It falls when this goes below 0. */
  spare: number;
  /** From 1; 0 while it stands. */
  wave: number;
  /** The holder whose fall was one too many: the anchor, or a vertex of the wave before. */
  toppledBy: Vertex;
}

export class Waves {
  /** Each wave's vertices, ascending. Some may only slip, and stay followers of the other anchors. */
  readonly members: Vertex[][] = [];
  private readonly dominoes = new Map<Vertex, Domino>();
  private readonly fallingBack: Set<Vertex>;

  constructor(
    private readonly attribution: Attribution,
    private readonly anchor: Vertex,
  ) {
    const { followers, slipping } = attribution.fallWithout(anchor);
    this.fallingBack = new Set(followers);
    for (const vertex of [...followers, ...slipping]) {
      const spare = attribution.holdersOf(vertex).length - attribution.needOf(vertex);
      this.dominoes.set(vertex, { spare, wave: 0, toppledBy: anchor });
    }
    for (let wave = this.topple([anchor]); wave.length > 0; wave = this.topple(wave)) {
      this.members.push(wave);
    }
  }

  /** Whether the vertex stops counting, and so is this anchor's follower. */
  fallsBack(vertex: Vertex): boolean {
    return this.fallingBack.has(vertex);
  }

  /** From 1; 0 for a vertex that stands. */
  waveOf(vertex: Vertex): number {
    return this.dominoes.get(vertex)?.wave ?? 0;
  }

  /** One vertex of each wave, each holding the next, down to this one. Empty if it stands. */
  chainTo(vertex: Vertex): Vertex[] {
    const chain: Vertex[] = [];
    for (let link = vertex, domino; (domino = this.dominoes.get(link)); link = domino.toppledBy) {
      chain.push(link);
    }
    return chain.reverse();
  }

  private topple(wave: readonly Vertex[]): Vertex[] {
    const { corenessAfter, problem } = this.attribution;
    const next: Vertex[] = [];
    for (const holder of wave) {
      for (const held of neighborsOf(problem.graph, holder)) {
        const domino = this.dominoes.get(held);
        if (!domino || domino.wave > 0) continue;
        if (holder !== this.anchor && corenessAfter[holder] !== corenessAfter[held]) continue;
        if (--domino.spare >= 0) continue;
        domino.wave = this.members.length + 1;
        domino.toppledBy = holder;
        next.push(held);
      }
    }
    return next.sort((a, b) => a - b);
  }
}
