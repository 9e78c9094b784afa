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
import { layersOf, VERTICES_PER_YIELD, type Layers } from '../../structure/layers';
import type { MethodInput, MethodProgress, MethodRun } from '../method';
import { oneByOne, type Chooser } from './one-by-one';

export interface Ranker {
  /** The list, by way of `takeHighest`. */
  rank(): Work<Vertex[]>;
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
    const list = (ranked ??= yield* ranker.rank());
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

/** For a score that follows from the peel's layers, and is quick enough to compute again after a pause. */
export function byLayers(
  input: MethodInput,
  scoresOf: (layers: Layers) => Work<ArrayLike<number>>,
): MethodRun {
  const { problem } = input;
  return byRanking(input, {
    *rank(): Work<Vertex[]> {
      const layers = yield* layersOf(problem.graph, problem.keep);
      return yield* takeHighest(problem, yield* scoresOf(layers));
    },
  });
}

/**
 * The kept vertices, and then the eligible ones of highest score, the lowest first among equals: as many
 * as the goal calls for, without those whom the budget cannot pay. With `exactScoreOf`, the scores given
 * are upper bounds, and only a vertex that might be among the highest is asked for.
 */
export function* takeHighest(
  problem: ScaledProblem,
  scores: ArrayLike<number>,
  exactScoreOf?: (vertex: Vertex) => Work<number>,
): Work<Vertex[]> {
  const { eligible, costs, values, goal } = problem;
  const [bars, leastCost] = [barsOf(problem), leastCostOf(problem)];
  const anchors: Vertex[] = [];
  // Every anchor counts itself if it ever can, so the gain is at least `ownValue`.
  let [cost, ownValue] = [0, 0];
  function take(vertex: Vertex): void {
    anchors.push(vertex);
    cost += costs[vertex];
    if (bars[vertex] !== NEVER) ownValue += values[vertex];
  }

  problem.keep.forEach(take);
  const ranking = new Tournament(eligible.length, (v) => (eligible[v] ? scores[v] : -Infinity));
  for (let tried = 1; ranking.topScore > -Infinity; tried++) {
    if (!canPay(goal, cost + leastCost) || isReached(goal, ownValue)) break;
    const { winner, topScore } = ranking;
    const affordable = canPay(goal, cost + costs[winner]);
    const score = affordable && exactScoreOf ? yield* exactScoreOf(winner) : topScore;
    ranking.set(winner, score === topScore ? -Infinity : score);
    if (affordable && score === topScore) take(winner);
    if (tried % VERTICES_PER_YIELD === 0) yield;
  }
  return anchors;
}
