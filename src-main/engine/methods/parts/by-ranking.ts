/** The frame of the methods that rank the vertices once and take them from the top. */
import { isReached } from '../../../../src-shared/goal';
import type { Vertex } from '../../../../src-shared/graph';
import { Tournament } from '../../basics/tournament';
import type { Work } from '../../basics/work';
import { barsOf, NEVER } from '../../cores/counting';
import { Selection } from '../../cores/selection';
import { canPay } from '../../problem/goal';
import { leastCostOf, type ScaledProblem } from '../../problem/problem';
import type { Saved } from '../../problem/snapshot-reader';
import { VERTICES_PER_YIELD } from '../../structure/layers';
import type { MethodInput, MethodProgress, MethodRun } from '../method';
import { oneByOne, type Chooser } from './one-by-one';

/** The top of a ranking, as far as the goal calls for, without those whom the budget cannot pay. */
export class Shortlist {
  readonly anchors: Vertex[] = [];
  private cost = 0;
  /** Every anchor counts itself if it ever can, so the gain is at least this. */
  private ownValue = 0;
  private readonly leastCost: number;
  private readonly bars: Int32Array;

  constructor(private readonly problem: ScaledProblem) {
    this.leastCost = leastCostOf(problem);
    this.bars = barsOf(problem);
    for (const kept of problem.keep) this.add(kept);
  }

  get isFull(): boolean {
    const { goal } = this.problem;
    return !canPay(goal, this.cost + this.leastCost) || isReached(goal, this.ownValue);
  }

  canAfford(vertex: Vertex): boolean {
    return canPay(this.problem.goal, this.cost + this.problem.costs[vertex]);
  }

  add(vertex: Vertex): void {
    this.anchors.push(vertex);
    this.cost += this.problem.costs[vertex];
    if (this.bars[vertex] !== NEVER) this.ownValue += this.problem.values[vertex];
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
export function savedRanker({ saved }: MethodInput): Saved | null {
  return saved?.part('ranker') ?? null;
}

export function byRanking(input: MethodInput, ranker: Ranker): MethodRun {
  const { problem, saved } = input;
  let ranked = saved?.read((is) => ({ ranked: is.anchors.nullable() })).ranked ?? null;

  function* prepare(): Work<Chooser> {
    if (!ranked) {
      const shortlist = new Shortlist(problem);
      yield* ranker.fill(shortlist);
      ranked = shortlist.anchors;
    }
    const list = ranked;
    yield;
    const selection = yield* Selection.build(problem, problem.keep);
    return {
      selection,
      *best(): Work<Vertex | null> {
        yield;
        return list.at(selection.anchors.length) ?? null;
      },
      push: (anchor) => void selection.push(anchor),
    };
  }

  const run = oneByOne(input, prepare);
  return {
    ...run,
    progress: (): MethodProgress => ({
      ...(ranked
        ? run.progress()
        : { phase: 'Ranking', fraction: ranker.fraction?.() ?? null, isPrelude: true }),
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
export function byScore(input: MethodInput, scoresOf: () => Work<ArrayLike<number>>): MethodRun {
  return byRanking(input, {
    *fill(shortlist: Shortlist): Work {
      yield* takeHighest(input.problem, yield* scoresOf(), shortlist);
    },
  });
}

/**
 * Takes the eligible vertices of highest score, the lowest first among equals. With `exactScoreOf`, the
 * scores given are upper bounds, and only a vertex that might be among the highest is asked for.
 */
export function* takeHighest(
  { eligible }: ScaledProblem,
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

export function eligibleVertices({ eligible }: ScaledProblem): Int32Array {
  return new Int32Array(eligible.length).map((_, v) => v).filter((v) => eligible[v] === 1);
}
