/**
 * Holdfast's own search: many short annealing trials that start from greedy's list and pass groups of
 * anchors to one another. The parts are in `../search`. A step is one proposed move.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import type { Work } from '../basics/work';
import { highestGain } from '../cores/scoring';
import { Selection } from '../cores/selection';
import { GainTable } from '../gains/gain-table';
import { isBetter, type Instance, type Worth } from '../problem/problem';
import { buildArena, findPromising } from '../search/arena';
import { hireCrew, type Crew } from '../search/crew';
import { freshLore, Planner, type Lore, type Origin } from '../search/planner';
import { readLore } from '../search/saved-lore';
import { afterGreedy } from './after-greedy';
import type { AnchorList, MethodProgress, MethodRun, Task } from './method';

export function search(task: Task): MethodRun {
  return afterGreedy(task, (phase, baseline, table) => new Search(phase, baseline, table));
}

/** Trials are planned this many per thread ahead, so that no thread waits for a slower one. */
const PLANNED_PER_THREAD = 2;

class Search implements MethodRun {
  private readonly baseline: readonly Vertex[];
  private best: AnchorList;
  private worth: Worth = { gain: 0, cost: 0 };
  private promising: Vertex[] | null;
  private readonly lore: Lore;
  private crew: Crew | null = null;

  constructor(
    private readonly task: Task,
    baseline: AnchorList,
    private table: GainTable | null,
  ) {
    const { instance, saved, startFrom } = task;
    // Copied, because greedy's selection goes on changing here.
    this.baseline = [...baseline.anchors];
    this.best = saved
      ? { anchors: saved.field('best').anchors() }
      : { anchors: this.baseline, curve: baseline.curve?.slice() };
    this.promising = saved?.field('promising').orNull()?.vertices() ?? null;
    this.lore = saved
      ? readLore(saved.field('lore'))
      : freshLore(startFrom.map((list) => eligibleOf(instance, new Set(list))));
  }

  list(): AnchorList {
    return this.best;
  }

  progress(): MethodProgress {
    const { steps } = this.lore;
    const limit = this.task.settings.steps;
    const phase = this.crew ? 'Searching' : 'Preparing the search';
    return { phase, steps, fraction: limit === null ? null : Math.min(1, steps / limit) };
  }

  snapshot(): object {
    return { best: this.best.anchors, promising: this.promising, lore: this.lore };
  }

  async close(): Promise<void> {
    await this.crew?.close();
  }

  *work(): Work<Ending> {
    const { instance, settings, threads } = this.task;
    const { newcomers, pending } = this.lore;
    const ceiling = yield* highestGain(instance);
    if (instance.target !== Infinity && ceiling < instance.target) return 'target-unreachable';
    yield;
    const selection = yield* this.takeOverFromGreedy();
    yield* this.replay(selection, this.best.anchors);
    this.worth = selection.totals;
    for (const list of newcomers) yield* this.offer(selection, list);
    const origin = yield* this.origin(selection);
    let ending = this.settled(ceiling);
    if (ending) return ending;

    const crew = hireCrew(yield* buildArena(instance, this.promising ?? []), threads);
    this.crew = crew;
    for (const trial of pending) crew.assign(trial);
    const planner = new Planner(this.lore, instance, origin);
    const ahead = threads.count > 1 ? PLANNED_PER_THREAD * threads.count : 1;
    while (!ending) {
      for (const trial of planner.planAhead(ahead, settings.steps ?? Infinity)) crew.assign(trial);
      if (pending.length === 0) return 'steps-done';
      const outcome = yield* crew.outcomeOf(pending[0]);
      if (planner.isRecord(outcome)) yield* this.offer(selection, outcome.anchors);
      planner.learn(outcome);
      ending = this.settled(ceiling);
    }
    return ending;
  }

  /** Notes the promising vertices, unless the snapshot had them. Returns a selection to judge lists with. */
  private *takeOverFromGreedy(): Work<Selection> {
    const selection =
      this.table?.selection ?? (yield* Selection.build(this.task.instance, this.baseline));
    yield;
    if (!this.promising) {
      const found = yield* findPromising(this.table ?? new GainTable(selection));
      this.promising = [...new Set([...found, ...this.lore.newcomers.flat()])];
    }
    this.table = null;
    return selection;
  }

  /** Why no list can be better than the best, if that is so. */
  private settled(ceiling: number): Ending | null {
    const { keep, target } = this.task.instance;
    if (target === Infinity) return this.worth.gain === ceiling ? 'nothing-to-add' : null;
    const needsNobody = this.worth.gain >= target && this.best.anchors.length === keep.length;
    return needsNobody ? 'target-reached' : null;
  }

  /** Where fresh trials start. Leaves that list in the selection. */
  private *origin(selection: Selection): Work<Origin> {
    const { instance, settings } = this.task;
    yield* this.replay(selection, this.baseline);
    // Greedy stops short of a target where only several anchors together would add anything.
    if (instance.target !== Infinity && selection.totals.gain < instance.target) {
      yield* this.offer(selection, [...this.baseline, ...instance.eligible.keys()]);
    }
    const { anchors, curve, totals } = selection;
    const before = curve.at(-1 - Math.ceil(curve.length / 10)) ?? { gain: 0, cost: 0 };
    // What greedy's last anchors gained for their cost.
    const price = Math.max(1, totals.gain - before.gain) / Math.max(1, totals.cost - before.cost);
    return { seed: settings.seed, anchors: anchors.slice(instance.keep.length), price };
  }

  /** Judges a list on the whole graph, and makes it the best if it is. */
  private *offer(selection: Selection, anchors: readonly Vertex[]): Work {
    yield* this.replay(selection, anchors);
    if (!isBetter(this.task.instance, selection.totals, this.worth)) return;
    this.worth = selection.totals;
    this.best = { anchors: [...selection.anchors], curve: [...selection.curve] };
  }

  /** Makes the selection the kept anchors, then as many of these as the goal calls for. */
  private *replay(selection: Selection, anchors: readonly Vertex[]): Work {
    const { instance } = this.task;
    while (selection.anchors.length > instance.keep.length) {
      selection.pop();
      yield;
    }
    for (const anchor of eligibleOf(instance, new Set(anchors))) {
      const { gain, cost } = selection.totals;
      if (gain >= instance.target) return;
      if (cost + instance.costs[anchor] <= instance.budget) selection.push(anchor);
      yield;
    }
  }
}

function eligibleOf({ eligible }: Instance, vertices: Iterable<Vertex>): Vertex[] {
  return [...vertices].filter((vertex) => eligible[vertex]);
}
