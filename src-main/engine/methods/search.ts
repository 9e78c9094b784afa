/**
 * Holdfast's own search: many short annealing trials that start from greedy's list and pass groups of
 * anchors to one another. The parts are in `../search`. A step is one proposed move.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Score } from '../../../src-shared/solution';
import { openThreadPool, type ThreadPool } from '../basics/thread-pool';
import type { Work } from '../basics/work';
import { highestGain } from '../cores/scoring';
import { Selection } from '../cores/selection';
import { GainTable } from '../gains/gain-table';
import { isBetter, type ScaledProblem } from '../problem/problem';
import { sumOfCounts } from '../search/annealer';
import { Planner, type Origin } from '../search/planner';
import { buildSearchSpace, findPromising } from '../search/search-space';
import {
  freshState,
  readSearchSnapshot,
  type SearchSnapshot,
  type SearchState,
} from '../search/search-state';
import { TrialRunner, type TrialPlan, type TrialReport } from '../search/trial';
import { TUNING } from '../search/tuning';
import { afterGreedy } from './after-greedy';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';

export function search(input: MethodInput): MethodRun {
  return afterGreedy(input, (phase, baseline, table) => new Search(phase, baseline, table));
}

class Search implements MethodRun {
  private readonly baseline: readonly Vertex[];
  private best: AnchorList;
  private score: Score = { gain: 0, cost: 0 };
  private promising: Vertex[] | null;
  private readonly state: SearchState;
  private moves = sumOfCounts();
  private pool: ThreadPool<TrialPlan, TrialReport> | null = null;

  constructor(
    private readonly input: MethodInput,
    baseline: AnchorList,
    private table: GainTable | null,
  ) {
    const { problem, saved, startFrom } = input;
    // Copied, because greedy's selection goes on changing here.
    this.baseline = [...baseline.anchors];
    const resumed = saved && readSearchSnapshot(saved);
    this.best = resumed
      ? { anchors: resumed.best }
      : { anchors: this.baseline, curve: baseline.curve?.slice() };
    this.promising = resumed?.promising ?? null;
    this.state =
      resumed?.state ?? freshState(startFrom.map((list) => eligibleOf(problem, new Set(list))));
  }

  list(): AnchorList {
    return this.best;
  }

  progress(): MethodProgress {
    const { steps } = this.state;
    const limit = this.input.settings.steps;
    const phase = this.pool ? 'Searching' : 'Preparing the search';
    const fraction = limit === null ? null : Math.min(1, steps / limit);
    return { phase, steps, fraction, moves: this.moves };
  }

  snapshot(): SearchSnapshot {
    return { best: this.best.anchors, promising: this.promising, state: this.state };
  }

  close(): void {
    this.pool?.close();
  }

  *work(): Work<Ending> {
    const { problem, settings, threads } = this.input;
    const { startLists, pending } = this.state;
    const ceiling = yield* highestGain(problem);
    if (problem.target !== Infinity && ceiling < problem.target) return 'target-unreachable';
    yield;
    const selection = yield* this.takeOverFromGreedy();
    yield* this.replay(selection, this.best.anchors);
    this.score = selection.totals;
    for (const list of startLists) yield* this.offer(selection, list);
    const origin = yield* this.origin(selection);
    let ending = this.settled(ceiling);
    if (ending) return ending;

    const space = yield* buildSearchSpace(problem, this.promising ?? []);
    const pool = openThreadPool(threads, { kind: 'trials', space }, () => new TrialRunner(space));
    this.pool = pool;
    for (const trial of pending) pool.assign(trial);
    const planner = new Planner(this.state, problem, origin);
    const ahead = threads.count > 1 ? TUNING.trials.plannedPerThread * threads.count : 1;
    while (!ending) {
      for (const trial of planner.planAhead(ahead, settings.steps ?? Infinity)) pool.assign(trial);
      if (pending.length === 0) return 'steps-done';
      const { result, moves } = yield* pool.resultOf(pending[0]);
      this.moves = sumOfCounts(this.moves, moves);
      if (planner.isRecord(result)) yield* this.offer(selection, result.anchors);
      planner.learn(result);
      ending = this.settled(ceiling);
    }
    return ending;
  }

  /** Notes the promising vertices, unless the snapshot had them. Returns a selection to judge lists with. */
  private *takeOverFromGreedy(): Work<Selection> {
    const selection =
      this.table?.selection ?? (yield* Selection.build(this.input.problem, this.baseline));
    yield;
    if (!this.promising) {
      const found = yield* findPromising(this.table ?? (yield* GainTable.build(selection)));
      this.promising = [...new Set([...found, ...this.state.startLists.flat()])];
    }
    this.table = null;
    return selection;
  }

  /** Why no list can be better than the best, if that is so. */
  private settled(ceiling: number): Ending | null {
    const { keep, target } = this.input.problem;
    if (target === Infinity) return this.score.gain === ceiling ? 'nothing-to-add' : null;
    const needsNobody = this.score.gain >= target && this.best.anchors.length === keep.length;
    return needsNobody ? 'target-reached' : null;
  }

  /** Where fresh trials start. Leaves that list in the selection. */
  private *origin(selection: Selection): Work<Origin> {
    const { problem, settings } = this.input;
    yield* this.replay(selection, this.baseline);
    // Greedy stops short of a target where only several anchors together would add anything.
    if (problem.target !== Infinity && selection.totals.gain < problem.target) {
      yield* this.offer(selection, [...this.baseline, ...problem.eligible.keys()]);
    }
    const { anchors, curve, totals } = selection;
    const before = curve.at(-1 - Math.ceil(curve.length / TUNING.trials.priceParts)) ?? {
      gain: 0,
      cost: 0,
    };
    // What greedy's last anchors gained for their cost.
    const price = Math.max(1, totals.gain - before.gain) / Math.max(1, totals.cost - before.cost);
    return { seed: settings.seed, anchors: anchors.slice(problem.keep.length), price };
  }

  /** Judges a list on the whole graph, and makes it the best if it is. */
  private *offer(selection: Selection, anchors: readonly Vertex[]): Work {
    yield* this.replay(selection, anchors);
    if (!isBetter(this.input.problem, selection.totals, this.score)) return;
    this.score = selection.totals;
    this.best = { anchors: [...selection.anchors], curve: [...selection.curve] };
  }

  /** Makes the selection the kept anchors, then as many of these as the goal calls for. */
  private *replay(selection: Selection, anchors: readonly Vertex[]): Work {
    const { problem } = this.input;
    while (selection.anchors.length > problem.keep.length) {
      selection.pop();
      yield;
    }
    for (const anchor of eligibleOf(problem, new Set(anchors))) {
      const { gain, cost } = selection.totals;
      if (gain >= problem.target) return;
      if (cost + problem.costs[anchor] <= problem.budget) selection.push(anchor);
      yield;
    }
  }
}

function eligibleOf({ eligible }: ScaledProblem, vertices: Iterable<Vertex>): Vertex[] {
  return [...vertices].filter((vertex) => eligible[vertex]);
}
