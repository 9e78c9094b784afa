/** Drives a solver in slices, keeps its time, and saves as it goes. */
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../../src-shared/errors';
import { isBetter } from '../../../src-shared/goal';
import { METHODS } from '../../../src-shared/methods';
import type { Ending, RunSettings } from '../../../src-shared/run-settings';
import { NO_ANCHORS, type Solution } from '../../../src-shared/solution';
import { leadingGainOf } from '../../../src-shared/yardsticks';
import type { Effort } from '../../engine/analysis/expectation';
import { Sliced } from '../../engine/basics/work';
import { scaleUncertainProblem, type Problem } from '../../engine/problem/problem';
import type { Slice, Solver } from '../../engine/solver';
import { isPassingFault } from '../../workspace/errors';
import type { Tally } from '../../workspace/run-states';
import { improvementOf, type RunControl, type RunResult } from './run-control';
import type { RunRecord } from './run-record';
import { TimeLeftEstimator } from './time-left';
import type { WorkClock } from './work-clock';

const SLICE_SECONDS = 0.1;
/** Half of the 10 s that may be lost at most, which leaves room for a slow slice. */
const SNAPSHOT_SECONDS = 5;
/** A stored run that is paused spends no longer on scoring its list: the snapshot has the anchors. */
const SCORING_SECONDS_ON_PAUSE = 0.5;
/** Where greedy is quicker than this, a quick list would only flash across the screen. */
const QUICK_LIST_SECONDS = 2;
/** A search runs over its limit by the less of these for greedy's list, which is enough on a small graph. */
const GRACE = { seconds: 0.5, timesTheLimit: 5 };
const MEASURING = 'Measuring the expected gain';
const SCORING = 'Scoring the list';

type Stage = Pick<Slice, 'phase' | 'fraction' | 'anchors'> & { isPrelude?: boolean };

export class RunDriver {
  private tally: Tally;
  private best: Solution | null;
  /** The run's list until it has a `best`. */
  private quickList: Solution | null;
  private stored: Solution | null;
  private savedAt: number;
  /** Such a run's lists are measured as they come. Any other's last list is, when it has ended. */
  private readonly isPlanning: boolean;
  private readonly timeLeft = new TimeLeftEstimator();

  constructor(
    private readonly problem: Problem,
    private readonly settings: RunSettings,
    private readonly solver: Solver,
    private readonly record: RunRecord,
    private readonly clock: WorkClock,
    private readonly control: RunControl,
    private readonly ownRemarks: readonly (string | null)[],
  ) {
    this.tally = record.tally;
    this.best = record.best;
    this.quickList = record.quickList;
    this.stored = record.best ?? record.quickList;
    this.savedAt = record.tally.seconds;
    this.isPlanning = METHODS[settings.method].plans && problem.campaign.uncertainty !== null;
  }

  async work(): Promise<RunResult> {
    let solution: Solution | undefined;
    try {
      let ending = await this.advanceToEnd();
      // Before the list is scored, which takes seconds on a large graph.
      this.save();
      const isWhole = ending !== null && ending !== 'timed-out';
      solution = this.best ?? (await this.concluded(ending === null, isWhole));
      // Only the figures of an improvement are final.
      const isMeasured = solution === this.best && solution.expectation !== null;
      if (isWhole && this.problem.campaign.uncertainty && !isMeasured) {
        solution = await this.measured({ ...solution, expectation: null });
        if (!solution.expectation) ending = null;
      }
      const isBlank = solution.anchors.length === 0 && !isWhole;
      if (solution !== this.stored && !isBlank)
        this.record.save?.({ tally: this.tally, list: solution });
      const status = ending ? 'finished' : 'paused';
      return { ...this.tally, status, ending, message: null, solution };
    } catch (error) {
      if (!isPassingFault(error)) throw error;
      solution ??= this.best ?? this.solver.best();
      return { ...this.tally, status: 'paused', ending: null, message: messageOf(error), solution };
    }
  }

  /** Null when it was paused. */
  private async advanceToEnd(): Promise<Ending | null> {
    const { anytime } = METHODS[this.settings.method];
    // The limit waits for a search's first whole list, and for the scoring of one that came in time.
    // With a number of steps, that first list is greedy's.
    const acceptsQuickList = this.settings.steps === null;
    const hasStoredQuickList =
      acceptsQuickList && (this.quickList?.anchors.length ?? 0) > this.problem.campaign.keep.length;
    let hasList = !anytime || this.best !== null || hasStoredQuickList;
    let isOwed = !hasList;
    while (!this.control.signal?.aborted) {
      const limit = this.record.timeLimit();
      const left =
        isOwed || limit === null ? Infinity : limit + this.graceOf(limit) - this.tally.seconds;
      if (left <= 0) return anytime ? 'time-up' : 'timed-out';

      const slice = await this.solver.advance(1000 * Math.min(left, SLICE_SECONDS));
      if (!(await this.takeIn(slice))) break;
      if (slice.ending) return slice.ending;
      hasList ||= slice.improvement !== null || (acceptsQuickList && slice.quickList !== null);
      isOwed = !hasList || slice.isScoring;
      this.report(slice, anytime ? limit : null);
      await setImmediate();
    }
    return null;
  }

  private graceOf(limit: number): number {
    const awaitsGreedy = METHODS[this.settings.method].anytime && !this.best;
    return awaitsGreedy ? Math.min(GRACE.seconds, GRACE.timesTheLimit * limit) : 0;
  }

  /** False if the run was paused while a new list was measured. It is found again on resuming. */
  private async takeIn(slice: Slice): Promise<boolean> {
    const { steps, restarts, remark, quickList } = slice;
    const found = await this.measuredAll(this.improvementsIn(slice));
    if (!found) return false;
    // The first list is greedy's.
    const first = found.at(0);
    const baseline = first?.expectation
      ? { gain: first.expectation.expectedGain, cost: first.cost }
      : slice.baseline;
    const isFindingGreedyAgain = this.best !== null && baseline === null;
    this.tally = {
      seconds: this.clock.read(),
      steps,
      baseline: this.tally.baseline ?? baseline,
      // A resumed search reports them again only once it is searching.
      restarts: restarts ?? this.tally.restarts,
      remark: this.withOwnRemarks(isFindingGreedyAgain ? this.tally.remark : remark),
    };
    if (quickList && !this.best) await this.takeQuickList(quickList);
    const { seconds } = this.tally;
    if (first) this.improveTo(found);
    else if (this.quickList && this.quickList !== this.stored && seconds >= QUICK_LIST_SECONDS)
      this.save(this.quickList);
    else if (seconds - this.savedAt >= SNAPSHOT_SECONDS) this.save();
    return true;
  }

  /** A list that is shown must not pass off its gain as what can be expected of it. */
  private async takeQuickList(found: Solution): Promise<void> {
    const better = this.betterOf(this.quickList, found);
    const isUnmeasured = this.isPlanning && !better.expectation;
    const list = isUnmeasured ? await this.measured(better, 'rough') : better;
    if (!this.isPlanning || list.expectation) this.quickList = list;
  }

  private withOwnRemarks(remark: string | null): string | null {
    const missing = this.ownRemarks.filter((own) => own !== null && !remark?.includes(own));
    return [...missing, remark].filter(Boolean).join(' ') || null;
  }

  /** The lists to store, the best last. */
  private improvementsIn({ improvement, greedyList }: Slice): Solution[] {
    if (!improvement) return [];
    // After a fall back to an older snapshot, the method finds again what is stored already.
    if (this.best) return this.succeeds(improvement, this.best) ? [improvement] : [];
    // Greedy's list takes the quick list's place, which now and then has to come back after it.
    const { quickList } = this;
    const comesBack = quickList && !this.solver.plans && this.beats(quickList, improvement);
    return [...new Set([greedyList ?? improvement, comesBack ? quickList : improvement])];
  }

  /** Null if the run is paused first. */
  private async measuredAll(lists: Solution[]): Promise<Solution[] | null> {
    if (!this.isPlanning) return lists;
    const measured: Solution[] = [];
    for (const list of lists) measured.push(await this.measured(list));
    return measured.every(({ expectation }) => expectation) ? measured : null;
  }

  /** In one transaction, so that a run that is killed is not left with the worse list. */
  private improveTo(lists: Solution[]): void {
    const { seconds } = this.tally;
    [this.best, this.quickList] = [lists[lists.length - 1], null];
    this.save(this.best, lists.at(-2));
    for (const list of lists) {
      const size = list.anchors.length;
      this.control.onImprovement?.(improvementOf({ ...list, seconds, size }), list);
    }
  }

  /** Of an unfinished method's lists. The later wins a tie, since it is further on. */
  private betterOf(earlier: Solution | null, later: Solution): Solution {
    if (!earlier) return later;
    const stays = this.solver.plans ? !this.succeeds(later, earlier) : this.beats(earlier, later);
    return stays ? earlier : later;
  }

  private succeeds(list: Solution, earlier: Solution): boolean {
    // The method has judged that. The figures for reporting must have no say in it.
    if (this.solver.plans) return !isDeepStrictEqual(list.anchors, earlier.anchors);
    return this.beats(list, earlier);
  }

  private beats(list: Solution, other: Solution): boolean {
    return isBetter(this.settings.goal, list, other);
  }

  /** The list of a run that has no `best`. */
  private async concluded(isPaused: boolean, isWhole: boolean): Promise<Solution> {
    // Such a method has had the last word, also on any list that was stored.
    const isResult = isWhole && !METHODS[this.settings.method].anytime;
    const work = new Sliced(this.solver.conclude());
    const patience = isPaused && this.record.save ? SCORING_SECONDS_ON_PAUSE : Infinity;
    for (let seconds = 0; seconds < patience; seconds += SLICE_SECONDS) {
      const list = await work.workUntil(performance.now() + 1000 * SLICE_SECONDS);
      if (list) return isResult ? list : this.betterOf(this.quickList, list);
      this.report({ phase: SCORING, fraction: null, anchors: 0 }, null);
      await setImmediate();
    }
    return this.quickList ?? NO_ANCHORS;
  }

  /** With its expectation, unless the run is paused first. No time limit cuts this short. */
  private async measured(list: Solution, effort?: Effort): Promise<Solution> {
    const { Sampler } = await import('../../engine/analysis/expectation');
    const threads = { count: this.settings.threads, entry: this.control.threadEntry ?? null };
    const sampler = new Sampler(scaleUncertainProblem(this.problem), threads, effort);
    const work = new Sliced(sampler.expectationOf(list.anchors));
    while (!this.control.signal?.aborted) {
      const expectation = await work.workUntil(performance.now() + 1000 * SLICE_SECONDS);
      this.tally = { ...this.tally, seconds: this.clock.read() };
      if (expectation) return { ...list, expectation };
      const progress = {
        phase: MEASURING,
        fraction: sampler.fraction,
        anchors: list.anchors.length,
      };
      this.report(progress, this.best && this.record.timeLimit());
      await setImmediate();
    }
    work.abandon();
    return list;
  }

  private report(
    { phase, fraction, isPrelude = false, anchors }: Stage,
    limit: number | null,
  ): void {
    const { seconds, steps } = this.tally;
    const left = this.timeLeft.estimate(seconds, fraction);
    // That greedy needs longer than the limit allows is worth knowing.
    const untilLimit = limit === null || isPrelude ? Infinity : limit - seconds;
    const shown = METHODS[this.settings.method].anytime ? (this.best ?? this.quickList) : null;
    this.control.onProgress?.({
      phase,
      fraction:
        limit === null
          ? fraction
          : Math.min(1, Math.max(seconds / limit, isPrelude ? 0 : (fraction ?? 0))),
      timeLeft: left === null ? null : { seconds: Math.min(left, untilLimit), isPrelude },
      seconds,
      steps,
      anchors,
      gain: shown && leadingGainOf(shown),
    });
  }

  private save(list?: Solution, greedyList?: Solution): void {
    this.record.save?.({ tally: this.tally, snapshot: this.solver.snapshot(), list, greedyList });
    this.stored = list ?? this.stored;
    this.savedAt = this.tally.seconds;
  }
}
