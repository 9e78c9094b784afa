/**
 * The search for the expected gain. It begins with the greedy for it, and goes on in rounds. Each draws
 * new scenarios, more than the last, anneals the incumbent on them, and puts the result to the test on
 * yet others. So a long search gets surer, where one on a single sample would only fit it more tightly.
 */
import { isDeepStrictEqual } from 'node:util';
import type { Goal } from '../../../src-shared/goal';
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import { Random } from '../basics/random';
import { sizeOf, type Work } from '../basics/work';
import { NO_LIMIT } from '../problem/goal';
import { costOf, type UncertainProblem } from '../problem/problem';
import { GreedyFill } from '../scenario-search/greedy-fill';
import { freshRounds, readRounds, runWaves, type Rounds } from '../scenario-search/rounds';
import type { Shortlisting } from '../scenario-search/shortlisting';
import { stackedSpaces } from '../scenario-search/stacked-kernel';
import { PLANNING } from '../scenario-search/tuning';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';
import { withoutBaseline } from './parts/quick-list';
import { StandingList } from './parts/standing-list';
import { chosenOn, PlanningGreedy } from './planning-greedy';
import { search } from './search';

const { growth, most, waves, leftOut, orderingScenarios } = PLANNING.search;
const { stepsPerAnchor, mostDoublings, share, backoff } = PLANNING.search.nominal;

export function planningSearch(input: MethodInput<UncertainProblem>): MethodRun {
  return new PlanningSearch(input);
}

class PlanningSearch implements MethodRun {
  private readonly problem: UncertainProblem;
  private readonly greedy: PlanningGreedy;
  private readonly shortlisting: Shortlisting;
  private readonly rounds: Rounds;
  /** Until greedy has its list: the best of its passes and of the lists that stand in for them. */
  private readonly standing: StandingList;
  private isPastGreedy: boolean;
  private phase = 'Preparing the search';

  constructor(private readonly input: MethodInput<UncertainProblem>) {
    const { problem, saved, startFrom } = input;
    this.problem = problem;
    this.greedy = new PlanningGreedy({ ...input, saved: saved?.part('greedy') ?? null });
    this.shortlisting = this.greedy.shortlisting;
    this.rounds = saved ? readRounds(saved) : freshRounds(startFrom);
    const { best, standIn, former } = saved?.read((is) => ({
      best: is.anchors.nullable(),
      standIn: is.anchors.nullable().default(null),
      former: is.array(is.count).default([]),
    })) ?? { best: null, standIn: null, former: [] };
    const { acceptance, goal } = this.greedy;
    this.standing = new StandingList(input, acceptance, goal, { own: best ?? standIn, former });
    this.isPastGreedy = best !== null;
  }

  list(): AnchorList {
    return this.standing.shown ?? this.greedy.list();
  }

  progress(): MethodProgress {
    const { greedy, rounds, phase, standing } = this;
    if (!this.isPastGreedy) return withoutBaseline(greedy.progress(), standing.shown !== null);
    return {
      phase,
      steps: rounds.waves.steps,
      baseline: greedy.passes.anchors,
      remark: chosenOn(rounds.scenariosOfBest, greedy.wantedScenarios),
    };
  }

  snapshot(): object {
    const { own, former } = this.standing;
    const [best, standIn] = this.isPastGreedy ? [own, null] : [null, own];
    return { greedy: this.greedy.snapshot(), best, standIn, former, rounds: this.rounds };
  }

  *work(): Work<Ending> {
    const { problem, greedy, rounds, standing } = this;
    yield* this.standIn();
    const greedyEnding = yield* greedy.work(standing);
    if (!this.isPastGreedy) {
      const { anchors, rivals, scenarios, made } = greedy.passes;
      const holdsOut = yield* standing.beats(this.best, anchors, greedy.testSet);
      if (!holdsOut) yield* standing.adopt(anchors, greedy.testSet);
      this.isPastGreedy = true;
      const incumbent = anchors.slice(problem.keep.length);
      Object.assign(rounds, { incumbent, rivals, scenariosOfBest: scenarios, nextDraw: made });
      yield;
    }
    if (greedyEnding === 'target-unreachable' && rounds.done === 0) {
      // Greedy stops short where only several anchors together would add anything.
      const enough = yield* this.cutToTarget([
        ...new Set([...rounds.incumbent, ...this.shortlisting.askable]),
      ]);
      if (!enough) return 'target-unreachable';
      const testSet = { round: rounds.nextDraw, scenarios: rounds.scenariosOfBest };
      // A resumed search comes here again, and may have a cheaper list by then.
      if (isDeepStrictEqual(this.best, greedy.passes.anchors))
        yield* standing.adopt(enough, testSet);
      else yield* standing.offer(enough, testSet);
    }
    // A list to start from may be the best as it stands, and there may be no time for a round.
    for (; rounds.startListsTried < rounds.startLists.length; rounds.startListsTried++) {
      const list = this.affordable(rounds.startLists[rounds.startListsTried]);
      if (list.length > 0) yield* this.challenge(list, rounds.scenariosOfBest);
    }
    const stepLimit = this.input.settings.steps ?? Infinity;
    // A round that has begun is brought to its end, so that its steps are not lost.
    while (rounds.waves.steps < stepLimit || rounds.shortlist) {
      if (this.budget() < 0) return 'target-reached';
      if (this.shortlisting.askable.length === 0) return greedyEnding;
      yield* this.round(stepLimit);
    }
    return 'steps-done';
  }

  /** For a search that ends before greedy does: a quick list at once, and then the best of the yardsticks. */
  private *standIn(): Work {
    const { problem, standing } = this;
    const { yardsticks, testSet, passes } = this.greedy;
    if (!standing.own) {
      yield* standing.adopt(yield* yardsticks.quickList(), testSet);
      yield;
    }
    const isPast = standing.former.length > 0 || passes.made > 0 || passes.shortlist !== null;
    if (isPast || problem.goal.kind === 'target') return;
    const better = yield* yardsticks.betterThan(this.best, problem.goal.amount, testSet);
    if (better) yield* standing.adopt(better, testSet);
  }

  /** Of its own lists. */
  private get best(): readonly Vertex[] {
    return this.standing.own ?? this.problem.keep;
  }

  /** For those who are not kept. With a target the search looks for the most gain for less than it has paid. */
  private budget(): number {
    const { problem } = this;
    const total =
      problem.goal.kind === 'budget' ? problem.goal.amount : costOf(problem, this.best) - 1;
    return total - costOf(problem, problem.keep);
  }

  private *round(stepLimit: number): Work {
    const { problem, rounds, shortlisting } = this;
    const { settings, threads } = this.input;
    const shortlist = (rounds.shortlist ??= yield* this.drawUpShortlist());
    const candidates = new Map(shortlist.map((vertex, candidate) => [vertex, candidate]));
    const nominal = this.isNominalDue ? [rounds.scout] : [];
    const lists = [rounds.incumbent, ...rounds.startLists, ...nominal];
    const starts = lists.map((list) =>
      this.affordable(list).flatMap((v) => candidates.get(v) ?? []),
    );

    this.phase = 'Drawing scenarios';
    const { wantedScenarios } = this.greedy;
    const affordable = Math.min(most.scenarios, most.work / sizeOf(problem.graph));
    const hoped = Math.ceil(Math.min(affordable, wantedScenarios * growth ** rounds.done));
    const draw = yield* shortlisting.draw(rounds.nextDraw, shortlist, wantedScenarios, hoped);
    const costs = Float64Array.from(shortlist, (vertex) => problem.costs[vertex]);
    const { spaces, scenarios } = yield* stackedSpaces(draw, costs, this.budget());
    // The spaces have their own copy.
    draw.kernels.length = 0;

    this.phase = 'Searching';
    const waveCount = Math.min(waves.most, waves.first + rounds.done);
    const plan = {
      seed: settings.seed,
      starts,
      waveCount,
      stepLimit,
      trialsPerWave: threads.count,
    };
    const count = Math.min(threads.count, draw.mostThreads);
    yield* runWaves(rounds.waves, spaces, plan, { ...threads, count });
    const found = rounds.waves.results.map(({ anchors }) =>
      anchors.map((candidate) => shortlist[candidate]),
    );

    this.phase = 'Testing a new list';
    const incumbent = yield* this.ordered(found[0]);
    yield* this.challenge(incumbent, scenarios, Math.max(scenarios, hoped));
    this.endRound(incumbent, found.flat());
  }

  private *drawUpShortlist(): Work<Vertex[]> {
    const { rounds, shortlisting, input } = this;
    const { incumbent, rivals, startLists, nextDraw } = rounds;
    const nominal = this.isNominalDue ? yield* this.nominalList() : null;
    this.phase = 'Screening candidates';
    const random = new Random(input.settings.seed, nextDraw);
    const asked = incumbent.filter(() => random.fraction() >= leftOut);
    const given = [...startLists, nominal ?? []].flatMap((list) => this.affordable(list));
    const known = [...incumbent, ...rivals, ...given];
    const shortlist = yield* shortlisting.shortlist(nextDraw, incumbent.length, asked, known);
    // Only now, so that a pause before this searches again from the same list.
    rounds.scout = nominal ?? rounds.scout;
    return shortlist;
  }

  private get isNominalDue(): boolean {
    return this.rounds.done >= this.rounds.nextScouting;
  }

  /**
   * Anchors that gain nothing apart pass no screening, however much they gain together. A short search of the
   * **nominal** problem, where all accept and no tie goes, finds them. The scenarios decide their worth.
   * It goes on from the last one's list. The kept are left out.
   */
  private *nominalList(): Work<Vertex[]> {
    const { problem, shortlisting, rounds } = this;
    const { settings, threads } = this.input;
    this.phase = 'Looking for anchors that work together';
    const goal: Goal = { kind: 'budget', amount: this.budget() + costOf(problem, problem.keep) };
    const size = Math.max(PLANNING.shortlist.leastAnchors, rounds.incumbent.length);
    const steps = stepsPerAnchor * size * 2 ** Math.min(mostDoublings, rounds.goodScoutings);
    const run = search({
      problem: { ...problem, eligible: shortlisting.eligible, goal, uncertainty: null },
      settings: { ...settings, steps, seed: settings.seed + rounds.done },
      saved: null,
      startFrom: rounds.scout.length > 0 ? [rounds.scout] : [],
      threads,
    });
    try {
      yield* run.work();
      return run.list().anchors.slice(problem.keep.length);
    } finally {
      void run.close?.();
    }
  }

  /** So that each start of the list is a good list for its own budget. */
  private *ordered(anchors: readonly Vertex[]): Work<Vertex[]> {
    const sorted = anchors.toSorted((a, b) => a - b);
    const { shortlisting, rounds } = this;
    const { kernels } = yield* shortlisting.draw(rounds.nextDraw, sorted, orderingScenarios);
    const fill = yield* GreedyFill.begin(this.problem, sorted, kernels);
    yield* fill.fill(NO_LIMIT);
    return [...new Set([...fill.anchors, ...sorted])];
  }

  /** Makes the list the best, if it proves to be on so many `scenarios`, which are none of those `drawn` to choose it. */
  private *challenge(anchors: readonly Vertex[], drawn: number, scenarios = drawn): Work {
    const { problem, rounds, standing } = this;
    const list = [...problem.keep, ...anchors];
    const testSet = { round: rounds.nextDraw, scenarios };
    const winner =
      problem.goal.kind === 'budget'
        ? (yield* standing.beats(list, this.best, testSet)) && list
        : yield* this.cutToTarget(anchors);
    if (!winner) return;
    yield* standing.adopt(winner, testSet);
    rounds.scenariosOfBest = drawn;
  }

  /** The kept anchors and as many of these as it takes to reach the target; null if all do not. */
  private *cutToTarget(anchors: readonly Vertex[]): Work<Vertex[] | null> {
    const { keep } = this.problem;
    const { acceptance, goal } = this.greedy;
    const list = [...keep, ...anchors];
    return (yield* acceptance.reach(this.rounds.nextDraw, list, keep.length, goal.amount)).anchors;
  }

  private endRound(incumbent: Vertex[], found: readonly Vertex[]): void {
    const { rounds } = this;
    const { rivals, leastAnchors } = PLANNING.shortlist;
    if (this.isNominalDue) {
      // Of the lists that the round started from, the nominal one is the last.
      const { startGains } = rounds.waves;
      if (startGains[startGains.length - 1] >= share * startGains[0]) rounds.goodScoutings++;
      else rounds.nextScouting = rounds.done + 1 + backoff;
    }
    const known = new Set([...found, ...rounds.incumbent, ...rounds.rivals]);
    Object.assign(rounds, {
      done: rounds.done + 1,
      nextDraw: rounds.nextDraw + 1,
      incumbent,
      rivals: [...known].slice(0, rivals * Math.max(leastAnchors, incumbent.length)),
      startLists: [],
      shortlist: null,
      waves: { ...rounds.waves, done: 0, results: [], startGains: [] },
    } satisfies Partial<Rounds>);
  }

  /** Those of a list who can be asked, as far as the budget goes. */
  private affordable(list: readonly Vertex[]): Vertex[] {
    const { costs } = this.problem;
    let left = this.budget();
    return [...new Set(list)].filter((vertex) => {
      const fits = this.shortlisting.eligible[vertex] === 1 && costs[vertex] <= left;
      if (fits) left -= costs[vertex];
      return fits;
    });
  }
}
