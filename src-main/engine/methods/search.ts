/**
 * Holdfast's own search: many short annealing trials that start from greedy's list and pass groups of
 * anchors to one another. The parts are in `../search`. A step is one proposed move.
 */
import { isDeepStrictEqual } from 'node:util';
import { isBetter, isReached } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Score } from '../../../src-shared/solution';
import { openThreadPool, type ThreadPool } from '../basics/threads';
import type { Work } from '../basics/work';
import { highestGain } from '../cores/scoring';
import { NOTHING, Selection } from '../cores/selection';
import { GainTable } from '../gains/gain-table';
import { isMissed } from '../problem/goal';
import { sumOfCounts } from '../search/moves';
import { Coordinator } from '../search/coordinator';
import { buildSearchSpace, findPromising } from '../search/search-space';
import {
  freshState,
  readSearchSnapshot,
  type Origin,
  type SearchSnapshot,
  type SearchState,
} from '../search/search-state';
import { trialRunner, type TrialPlan, type TrialReport } from '../search/trial';
import { TUNING } from '../search/tuning';
import { afterGreedy, type ImproverRun } from './after-greedy';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';

export function search(input: MethodInput): MethodRun {
  return afterGreedy(input, (phase, baseline) => new Search(phase, baseline));
}

class Search implements ImproverRun {
  private best: AnchorList;
  /** Of the best list, once there is an origin. */
  private score: Score;
  /** Null until the lists to begin with are scored. */
  private origin: Origin | null;
  /** To judge lists with. A resumed search builds it only when it has one to judge. */
  private selection: Selection | null = null;
  private promising: Vertex[] | null;
  private readonly state: SearchState;
  private moves = sumOfCounts();
  private pool: ThreadPool<TrialPlan, TrialReport> | null = null;

  constructor(
    private readonly input: MethodInput,
    private readonly baseline: AnchorList,
  ) {
    const { problem, saved, startFrom } = input;
    const resumed = saved && readSearchSnapshot(saved);
    this.best = resumed ? { anchors: resumed.best } : baseline;
    this.score = resumed?.groundwork?.score ?? NOTHING;
    this.origin = resumed?.groundwork?.origin ?? null;
    this.promising = resumed?.promising ?? null;
    const mayAsk = (vertex: Vertex): boolean => problem.eligible[vertex] === 1;
    this.state =
      resumed?.state ?? freshState(startFrom.map((list) => [...new Set(list)].filter(mayAsk)));
  }

  list(): AnchorList {
    return this.best;
  }

  progress(): MethodProgress {
    const { steps, restart: count, ends: latest } = this.state;
    const phase = this.pool ? 'Searching' : 'Preparing the search';
    return { phase, steps, restarts: { count, latest }, moves: this.moves };
  }

  snapshot(): SearchSnapshot {
    const { best, promising, score, origin, state } = this;
    return { best: best.anchors, promising, groundwork: origin && { score, origin }, state };
  }

  close(): void {
    this.pool?.close();
  }

  *takeOver(table: GainTable): Work {
    const found = yield* findPromising(table);
    this.promising = [...new Set([...found, ...this.state.startLists.flat()])];
    this.selection = table.selection;
  }

  *work(): Work<Ending> {
    const { problem, settings, threads } = this.input;
    const { pending } = this.state;
    const ceiling = yield* highestGain(problem);
    if (isMissed(problem.goal, ceiling)) return 'target-unreachable';
    // A snapshot of an earlier release may be from before the promising vertices were found.
    if (!this.promising)
      yield* this.takeOver(yield* GainTable.build(yield* this.replay(this.baseline.anchors)));
    const origin = (this.origin ??= yield* this.warmStart());
    let ending = this.settled(ceiling);
    if (ending) return ending;

    const space = yield* buildSearchSpace(problem, this.promising ?? []);
    const pool = openThreadPool(threads, { kind: 'trials', space }, () => trialRunner(space));
    this.pool = pool;
    for (const trial of pending) pool.assign(trial);
    const coordinator = new Coordinator(this.state, problem.goal, {
      seed: settings.seed,
      ...origin,
    });
    while (!ending) {
      for (const trial of coordinator.planAhead(threads.count, settings.steps ?? Infinity))
        pool.assign(trial);
      if (pending.length === 0) return 'steps-done';
      const { result, moves } = yield* pool.resultOf(pending[0]);
      this.moves = sumOfCounts(this.moves, moves);
      if (coordinator.isRecord(result)) yield* this.offer(result.anchors);
      coordinator.learn(result);
      ending = this.settled(ceiling);
    }
    return ending;
  }

  /** Why no list can be better than the best, if that is so. */
  private settled(ceiling: number): Ending | null {
    const { score } = this;
    const { keep, goal } = this.input.problem;
    if (goal.kind === 'budget') return score.gain === ceiling ? 'nothing-to-add' : null;
    const needsNobody = isReached(goal, score.gain) && this.best.anchors.length === keep.length;
    return needsNobody ? 'target-reached' : null;
  }

  /** Scores the best list and those to start from, and finds where fresh trials start. */
  private *warmStart(): Work<Origin> {
    const { problem } = this.input;
    this.score = scoreOf(yield* this.replay(this.best.anchors));
    for (const list of this.state.startLists) yield* this.offer(list);
    const selection = yield* this.replay(this.baseline.anchors);
    // Greedy stops short of a target where only several anchors together would add anything.
    if (isMissed(problem.goal, selection.totals.gain)) {
      yield* this.offer([...this.baseline.anchors, ...problem.eligible.keys()]);
    }
    const { anchors, curve, totals } = selection;
    const before = curve.at(-1 - Math.ceil(curve.length / TUNING.trials.priceParts)) ?? NOTHING;
    // What greedy's last anchors gained for their cost.
    const price = Math.max(1, totals.gain - before.gain) / Math.max(1, totals.cost - before.cost);
    return { anchors: anchors.slice(problem.keep.length), price };
  }

  /** Judges a list on the whole graph, and makes it the best if it is. */
  private *offer(anchors: readonly Vertex[]): Work {
    const selection = yield* this.replay(anchors);
    if (!isBetter(this.input.problem.goal, selection.totals, this.score)) return;
    this.score = scoreOf(selection);
    this.best = selection.toList();
  }

  /** The kept anchors, then as many of these as the goal calls for. */
  private *replay(anchors: readonly Vertex[]): Work<Selection> {
    const { problem } = this.input;
    const selection = (this.selection ??= yield* Selection.build(problem, problem.keep));
    if (isDeepStrictEqual(selection.anchors, anchors)) return selection;
    yield* selection.clear();
    yield* selection.extend(anchors);
    return selection;
  }
}

function scoreOf({ totals: { gain, cost } }: Selection): Score {
  return { gain, cost };
}
