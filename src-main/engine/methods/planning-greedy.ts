/**
 * Greedy for the expected gain: add the anchor that adds most for its cost, summed over scenarios.
 *
 * Weighing everyone in every scenario would leave room for too few scenarios, and the list would fit
 * their luck. So it works on a shortlist, in passes. Each screens everyone for those who would add to
 * the last list, and chooses anew among them and the closest rivals. The last pass has all the
 * scenarios, and prunes the anchors that later ones have made needless. Its list must then hold its own
 * against the yardsticks, or give way to the best of them.
 */
import { countOf } from '../../../src-shared/amounts';
import type { Goal } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import { Acceptance, type TestSet } from '../analysis/acceptance';
import { Sampler } from '../analysis/expectation';
import type { Work } from '../basics/work';
import { fractionOfGoal } from '../problem/goal';
import { costOf, type UncertainProblem } from '../problem/problem';
import { GreedyFill } from '../scenario-search/greedy-fill';
import { freshPasses, readPasses, type Passes } from '../scenario-search/passes';
import { defaultScenarios, Shortlisting, type Draw } from '../scenario-search/shortlisting';
import { PLANNING } from '../scenario-search/tuning';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';
import { StandingList } from './parts/standing-list';
import { Yardsticks } from './yardsticks';

/** A list is made this much too long for a target, and is then cut to size on other scenarios. */
const OVERSHOOT = 1.06;
/** A list that outgrows its shortlist by this much has had too few to choose from. */
const OUTGROWN = 1.5;
/** Of the budget. Costs seldom let a list spend all of it. */
const NEARLY_SPENT = 0.9;

const GAVE_WAY =
  'Planning did not beat the best of plain greedy and the simple rules, so this is that list.';

export function planningGreedy(input: MethodInput<UncertainProblem>): MethodRun {
  const greedy = new PlanningGreedy(input);
  const { stored } = input;
  if (!stored) return greedy;
  // A pass may come out worse than the one that was stored at a pause, and so may the last.
  const standing = new StandingList(input, greedy.acceptance, greedy.goal);
  let result: AnchorList | undefined;
  return {
    *work(): Work<Ending> {
      const ending = yield* greedy.work(standing);
      const holdsOut = yield* standing.beats(stored, greedy.passes.anchors, greedy.testSet);
      result = holdsOut ? { anchors: stored } : greedy.list();
      return ending;
    },
    list: () => result ?? standing.shown ?? greedy.list(),
    progress: () => greedy.progress(),
    snapshot: () => greedy.snapshot(),
  };
}

export class PlanningGreedy implements MethodRun {
  readonly passes: Passes;
  readonly wantedScenarios: number;
  /** In units. A target is not rounded, since an expected gain is no whole number. */
  readonly goal: Goal;
  readonly acceptance: Acceptance;
  readonly shortlisting: Shortlisting;
  readonly yardsticks: Yardsticks;
  private readonly problem: UncertainProblem;
  private phase = 'Preparing';
  private fractionOfPass = (): number => 0;

  constructor(input: MethodInput<UncertainProblem>) {
    const { problem, settings, saved, threads } = input;
    const { goal, seed } = settings;
    this.problem = problem;
    this.wantedScenarios = problem.uncertainty.scenarios ?? defaultScenarios(problem);
    this.goal =
      goal.kind === 'target'
        ? { ...goal, amount: goal.amount * problem.unitsPerValue }
        : problem.goal;
    this.shortlisting = new Shortlisting(problem, seed, threads);
    this.acceptance = new Acceptance(new Sampler(problem, threads), seed);
    const askable = { ...problem, eligible: this.shortlisting.eligible };
    this.yardsticks = new Yardsticks({ ...input, problem: askable }, this.acceptance);
    const size = this.guessedSize();
    const isScreened = !this.shortlisting.takesEveryone(size);
    this.passes = saved
      ? readPasses(saved, isScreened)
      : freshPasses(problem.keep, size, isScreened);
  }

  private get isDone(): boolean {
    return this.passes.counted >= this.passes.planned;
  }

  /** For the last pass's list. */
  get testSet(): TestSet {
    return { round: Math.max(0, this.passes.made - 1), scenarios: this.passes.scenarios };
  }

  list(): AnchorList {
    return { anchors: this.passes.anchors };
  }

  progress(): MethodProgress {
    const { counted, planned, scenarios, hasGivenWay } = this.passes;
    const remark = hasGivenWay ? GAVE_WAY : chosenOn(scenarios, this.wantedScenarios);
    // The last pass takes as long as two of the others.
    const done = counted + this.fractionOfPass() * (this.isLastPass() ? 2 : 1);
    return {
      phase: this.phase,
      fraction: Math.min(1, done / (planned + 1)),
      remark: this.isDone ? remark : undefined,
    };
  }

  snapshot(): Passes {
    return this.passes;
  }

  /** The list of each pass but the last is offered to `standing`. */
  *work(standing?: StandingList): Work<Ending> {
    const { problem, goal, passes, shortlisting } = this;
    try {
      while (!this.isDone) {
        if (standing && passes.made > 0) {
          this.report('Testing a new list', 0, () => 0);
          yield* standing.offer(passes.anchors, this.testSet);
        }
        yield* this.pass();
      }
      if (passes.isUntested) yield* this.meetYardsticks();
    } finally {
      this.yardsticks.close();
    }
    if (goal.kind === 'target') return passes.reached ? 'target-reached' : 'target-unreachable';
    const left = goal.amount - costOf(problem, passes.anchors);
    const chosen = new Set(passes.anchors);
    const tooDear = shortlisting.askable.some((v) => !chosen.has(v) && problem.costs[v] > left);
    return tooDear || left === 0 ? 'budget-spent' : 'nothing-to-add';
  }

  private *pass(): Work {
    const { problem, goal, passes, shortlisting } = this;
    const asked = passes.anchors.slice(problem.keep.length);
    const size = passes.made === 0 ? this.guessedSize() : asked.length;
    this.report('Screening candidates', 0, () => shortlisting.fraction);
    passes.shortlist ??= yield* shortlisting.shortlist(passes.made, size, asked, passes.rivals);
    this.report('Drawing scenarios', 1, () => shortlisting.fraction);
    // The passes before the last only narrow the shortlist.
    const scenarios = Math.ceil(this.wantedScenarios ** (this.isLastPass() ? 1 : 0.5));
    const draw = yield* shortlisting.draw(passes.made, passes.shortlist, scenarios);

    if (this.isLastPass() && goal.kind === 'budget') this.yardsticks.prepare(goal.amount);
    const fill = yield* this.choose(passes.shortlist, draw);
    const enough =
      this.isLastPass() && goal.kind === 'target'
        ? yield* this.reachTarget(fill, goal.amount)
        : null;
    const { leastAnchors, rivals } = PLANNING.shortlist;
    const isShort = goal.kind === 'budget' ? fill.cost < NEARLY_SPENT * goal.amount : !enough;
    // A list that ends short, and has grown, may only have run out of candidates.
    const longest =
      this.isLastPass() && isShort ? asked.length : OUTGROWN * Math.max(leastAnchors, size);
    const outgrown = !shortlisting.takesEveryone(size) && fill.anchors.length > longest;
    Object.assign(passes, {
      made: passes.made + 1,
      counted: passes.counted + +!outgrown,
      anchors: enough ?? [...problem.keep, ...fill.anchors],
      rivals: fill.rivals(rivals * Math.max(leastAnchors, fill.anchors.length)),
      shortlist: null,
      scenarios: draw.scenarios,
      reached: enough !== null,
      isUntested: true,
      hasGivenWay: false,
    } satisfies Omit<Passes, 'planned'>);
  }

  /** Under a target they get what the list costs, and the winner is cut to size. */
  private *meetYardsticks(): Work {
    const { problem, goal, passes, acceptance, testSet } = this;
    this.report('Testing the list against simpler ones', 0, () => 0);
    const budget = goal.kind === 'budget' ? goal.amount : costOf(problem, passes.anchors);
    const better = yield* this.yardsticks.betterThan(passes.anchors, budget, testSet);
    const reach =
      better && goal.kind === 'target'
        ? yield* acceptance.reach(testSet.round, better, problem.keep.length, goal.amount)
        : null;
    const reached = Boolean(reach?.anchors);
    if (better && (reached || !passes.reached))
      Object.assign(passes, { anchors: reach?.anchors ?? better, reached, hasGivenWay: true });
    passes.isUntested = false;
  }

  /** As in plain greedy, one dear anchor may beat all the cheap ones. Then the list begins with it. */
  private *choose(shortlist: readonly Vertex[], { kernels }: Draw): Work<GreedyFill> {
    const { problem, goal } = this;
    this.report('Choosing anchors', 2, () => 0);
    let fill = yield* GreedyFill.begin(problem, shortlist, kernels);
    this.report('Choosing anchors', 2, () => fractionOfGoal(goal, fill));
    if (goal.kind === 'target') {
      // In two steps, so that the start of the list that reaches the target has paid for no more.
      yield* fill.fill(goal);
      yield* fill.fill({ ...goal, amount: OVERSHOOT * goal.amount });
      return fill;
    }
    const strongest = fill.strongest();
    yield* fill.fill(goal);
    if (strongest.gain > fill.gain) {
      fill = yield* GreedyFill.begin(problem, shortlist, kernels);
      yield* fill.add(strongest.candidate);
      yield* fill.fill(goal);
    }
    if (this.isLastPass()) yield* fill.prune(goal);
    return fill;
  }

  /** Lengthens the list until it holds on the scenarios for accepting, and cuts it there. Null if it never does. */
  private *reachTarget(fill: GreedyFill, target: number): Work<Vertex[] | null> {
    const { problem, passes } = this;
    this.phase = 'Checking the target';
    for (let size = -1; size < fill.anchors.length;) {
      size = fill.anchors.length;
      const list = [...problem.keep, ...fill.anchors];
      const reach = yield* this.acceptance.reach(passes.made, list, problem.keep.length, target);
      if (reach.anchors) return reach.anchors;
      const amount = OVERSHOOT * (fill.gain + target - reach.safeGain);
      yield* fill.fill({ kind: 'target', amount });
    }
    return null;
  }

  private isLastPass(): boolean {
    return this.passes.counted >= this.passes.planned - 1;
  }

  /** A pass has three steps. */
  private report(phase: string, step: number, fractionOfStep: () => number): void {
    this.phase = phase;
    this.fractionOfPass = (): number => (step + Math.min(1, fractionOfStep())) / 3;
  }

  /** How many anchors the budget buys at the mean cost. For a target the passes find out. */
  private guessedSize(): number {
    const { problem, goal } = this;
    const { askable } = this.shortlisting;
    if (goal.kind === 'target') return 0;
    const left = goal.amount - costOf(problem, problem.keep);
    return Math.ceil(askable.length * Math.min(1, left / costOf(problem, askable))) || 0;
  }
}

export function chosenOn(scenarios: number, wanted: number): string {
  const fewer = scenarios < wanted ? `, since ${wanted} would not fit in memory` : '';
  return `Chosen on ${countOf(scenarios, 'scenario')}${fewer}.`;
}
