/** The frame of the methods that rank the vertices once and take them from the top. */
import type { Vertex } from '../../../../src-shared/graph';
import type { MethodProgress, MethodRun, Task, Work } from '../../method';
import type { Instance } from '../../problem';
import { Selection } from '../../selection';
import type { Saved } from '../../snapshot';
import { VERTICES_PER_YIELD } from '../../structure/layers';
import { Tournament } from '../../tournament';
import { oneByOne, type Chooser } from './one-by-one';

export interface Ranker {
  /** At most `count` eligible vertices, the best first. */
  top(count: number): Work<Vertex[]>;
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
  const { keep, budget, target } = instance;
  let ranked = saved?.field('ranked').orNull()?.anchors() ?? null;

  function* prepare(): Work<Chooser> {
    // Every anchor counts itself, so a target needs no more anchors than its amount.
    const count = Math.max(0, Math.min(budget, target) - keep.length);
    const list = (ranked ??= [...keep, ...(yield* ranker.top(count))]);
    yield;
    const selection = yield* Selection.build(instance, keep);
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
    *top(count: number): Work<Vertex[]> {
      return yield* highest(task.instance, yield* scoresOf(), count);
    },
  });
}

/**
 * The eligible vertices of highest score, the lowest first among equals. With `exactScoreOf`, the
 * scores given are upper bounds, and only a vertex that might be among the highest is asked for.
 */
export function* highest(
  { eligible }: Instance,
  scores: ArrayLike<number>,
  count: number,
  exactScoreOf?: (vertex: Vertex) => Work<number>,
): Work<Vertex[]> {
  const ranking = new Tournament(eligible.length, (v) => (eligible[v] ? scores[v] : -Infinity));
  const top: Vertex[] = [];
  while (top.length < count && ranking.topScore > -Infinity) {
    const { winner, topScore } = ranking;
    const score = exactScoreOf ? yield* exactScoreOf(winner) : topScore;
    ranking.set(winner, score === topScore ? -Infinity : score);
    if (score === topScore && top.push(winner) % VERTICES_PER_YIELD === 0) yield;
  }
  return top;
}

export function eligibleVertices({ eligible }: Instance): Int32Array {
  return new Int32Array(eligible.length).map((_, v) => v).filter((v) => eligible[v] === 1);
}
