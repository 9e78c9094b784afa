/** The frame of the methods that rank the vertices once and take them from the top. */
import type { Vertex } from '../../../../src-shared/graph';
import { Tournament } from '../../basics/tournament';
import type { Work } from '../../basics/work';
import { Selection } from '../../cores/selection';
import type { Instance } from '../../problem/problem';
import type { Saved } from '../../problem/snapshot';
import { VERTICES_PER_YIELD } from '../../structure/layers';
import type { MethodProgress, MethodRun, Task } from '../method';
import { oneByOne, type Chooser } from './one-by-one';

/** The top of a ranking, as far as the goal calls for, without those whom the budget cannot pay. */
export class Shortlist {
  readonly anchors: Vertex[] = [];
  private cost = 0;
  /** Every anchor counts itself, so the gain is at least this. */
  private ownValue = 0;
  private readonly leastCost: number;

  constructor(private readonly instance: Instance) {
    this.leastCost = instance.costs.reduce((a, b) => Math.min(a, b), Infinity);
    for (const kept of instance.keep) this.add(kept);
  }

  get isFull(): boolean {
    const { budget, target } = this.instance;
    return this.cost + this.leastCost > budget || this.ownValue >= target;
  }

  canAfford(vertex: Vertex): boolean {
    return this.cost + this.instance.costs[vertex] <= this.instance.budget;
  }

  add(vertex: Vertex): void {
    this.anchors.push(vertex);
    this.cost += this.instance.costs[vertex];
    this.ownValue += this.instance.values[vertex];
  }
}

export interface Ranker {
  /** Offers eligible vertices to the shortlist, the best first, until it is full. */
  fill(shortlist: Shortlist): Work;
  readonly remark?: string;
  /** A ranker that takes long says how far it is, and saves what it has. */
  fraction?(): number;
  snapshot?(): object;
}

/** What a ranker's `snapshot` returned, if the run was paused while it ranked. */
export function savedRanker({ saved }: Task): Saved | null {
  return saved?.field('ranker').orNull() ?? null;
}

export function byRanking(task: Task, ranker: Ranker): MethodRun {
  const { instance, saved } = task;
  let ranked = saved?.field('ranked').orNull()?.anchors() ?? null;

  function* prepare(): Work<Chooser> {
    if (!ranked) {
      const shortlist = new Shortlist(instance);
      yield* ranker.fill(shortlist);
      ranked = shortlist.anchors;
    }
    const list = ranked;
    yield;
    const selection = yield* Selection.build(instance, instance.keep);
    return {
      selection,
      *best(): Work<Vertex | null> {
        yield;
        return list.at(selection.anchors.length) ?? null;
      },
      push: (anchor) => void selection.push(anchor),
    };
  }

  const run = oneByOne(task, prepare);
  return {
    ...run,
    progress: (): MethodProgress => ({
      ...(ranked ? run.progress() : { phase: 'Ranking', fraction: ranker.fraction?.() ?? null }),
      remark: ranker.remark,
    }),
    snapshot: (): object => ({
      ...run.snapshot(),
      ranked,
      ranker: ranked ? null : (ranker.snapshot?.() ?? null),
    }),
  };
}

/** For a score that is quick enough to compute again after a pause. */
export function byScore(task: Task, scoresOf: () => Work<ArrayLike<number>>): MethodRun {
  return byRanking(task, {
    *fill(shortlist: Shortlist): Work {
      yield* takeHighest(task.instance, yield* scoresOf(), shortlist);
    },
  });
}

/**
 * Takes the eligible vertices of highest score, the lowest first among equals. With `exactScoreOf`, the
 * scores given are upper bounds, and only a vertex that might be among the highest is asked for.
 */
export function* takeHighest(
  { eligible }: Instance,
  scores: ArrayLike<number>,
  shortlist: Shortlist,
  exactScoreOf?: (vertex: Vertex) => Work<number>,
): Work {
  const ranking = new Tournament(eligible.length, (v) => (eligible[v] ? scores[v] : -Infinity));
  for (let tried = 1; !shortlist.isFull && ranking.topScore > -Infinity; tried++) {
    const { winner, topScore } = ranking;
    const affordable = shortlist.canAfford(winner);
    const score = affordable && exactScoreOf ? yield* exactScoreOf(winner) : topScore;
    ranking.set(winner, score === topScore ? -Infinity : score);
    if (affordable && score === topScore) shortlist.add(winner);
    if (tried % VERTICES_PER_YIELD === 0) yield;
  }
}

export function eligibleVertices({ eligible }: Instance): Int32Array {
  return new Int32Array(eligible.length).map((_, v) => v).filter((v) => eligible[v] === 1);
}
