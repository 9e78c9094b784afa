/**
 * The search for the expected gain. It begins with the greedy for it, and goes on in rounds. Each draws
 * new scenarios, more than the last, anneals the incumbent on them, and puts the result to the test on
 * yet others. So a long search gets surer, where one on a single sample would only fit it more tightly.
 */
import type { Vertex } from '../../../src-shared/graph';
import type { Ending } from '../../../src-shared/run-settings';
import { Acceptance } from '../analysis/acceptance';
import { Sampler } from '../analysis/expectation';
import { Random } from '../basics/random';
import type { Work } from '../basics/work';
import { Selection } from '../cores/selection';
import { costOf, type UncertainProblem } from '../problem/problem';
import { GreedyFill } from '../search/greedy-fill';
import { runWaves } from '../search/planning-round';
import { freshRounds, readRounds, type Rounds } from '../search/planning-state';
import { Shortlisting } from '../search/shortlisting';
import { stackedSpaces } from '../search/stacked-kernel';
import { PLANNING } from '../search/tuning';
import type { AnchorList, MethodInput, MethodProgress, MethodRun } from './method';
import { isScouting, judgeScout, scout } from './parts/scout';
import { quickListOf, GREEDY_UNFINISHED } from './parts/quick-list';
import { chosenOn, PlanningGreedy } from './planning-greedy';

const { growth, mostScenarios, waves, leftOut, orderingScenarios } = PLANNING.search;

export function planningSearch(input: MethodInput<UncertainProblem>): MethodRun {
  return new PlanningSearch(input);
}

class PlanningSearch implements MethodRun {
  private readonly problem: UncertainProblem;
  private readonly greedy: PlanningGreedy;
  private readonly shortlisting: Shortlisting;
  private readonly acceptance: Acceptance;
  private readonly rounds: Rounds;
  /** Null until greedy has its list. */
  private best: AnchorList | null;
  /** Until then: a quick list that takes no account of chance. */
  private quickList: AnchorList | null = null;
  private phase = 'Preparing the search';

  constructor(private readonly input: MethodInput<UncertainProblem>) {
    const { problem, settings, saved, startFrom, threads } = input;
    this.problem = problem;
    this.greedy = new PlanningGreedy({ ...input, saved: saved?.part('greedy') ?? null });
    this.shortlisting = new Shortlisting(problem, settings.seed, threads);
    this.acceptance = new Acceptance(new Sampler(problem, threads), settings.seed);
    this.rounds = saved ? readRounds(saved) : freshRounds(startFrom);
    const best = saved?.read((is) => ({ best: is.anchors.nullable() })).best;
    this.best = best ? { anchors: best } : null;
  }

  list(): AnchorList {
    return this.best ?? this.quickList ?? this.greedy.list();
  }

  /** Each of greedy's passes ends with a whole list, which does take account of it. */
  *conclude(): Work<AnchorList> {
    yield;
    return !this.best && this.greedy.passes.made > 0 ? this.greedy.list() : this.list();
  }

  progress(): MethodProgress {
    const hasQuickList = this.quickList !== null;
    if (!this.best)
      return {
        ...this.greedy.progress(),
        isPrelude: true,
        hasQuickList,
        remark: GREEDY_UNFINISHED,
      };
    const { greedy, rounds, phase } = this;
    const { steps } = rounds.waves;
    const limit = this.input.settings.steps;
    return {
      phase,
      steps,
      fraction: limit === null ? null : Math.min(1, steps / limit),
      baseline: greedy.passes.anchors,
      remark: chosenOn(rounds.scenariosOfBest, greedy.wantedScenarios),
    };
  }

  snapshot(): object {
    return {
      greedy: this.greedy.snapshot(),
      best: this.best?.anchors ?? null,
      rounds: this.rounds,
    };
  }

  *work(): Work<Ending> {
    const { problem, greedy, rounds } = this;
    if (!this.best) {
      const askable = { ...problem, eligible: this.shortlisting.eligible };
      this.quickList = yield* quickListOf(yield* Selection.build(askable, problem.keep));
      yield;
    }
    const greedyEnding = yield* greedy.work();
    if (!this.best) {
      const { anchors, rivals, scenarios, made } = greedy.passes;
      this.best = { anchors };
      const incumbent = anchors.slice(problem.keep.length);
      Object.assign(rounds, { incumbent, rivals, scenariosOfBest: scenarios, nextDraw: made });
      yield;
    }
    if (greedyEnding === 'target-unreachable' && rounds.done === 0) {
      // Greedy stops short where only several anchors together would add anything.
      const everyone = new Set([...rounds.incumbent, ...this.shortlisting.askable]);
      if (!(yield* this.challenge([...everyone], 0))) return 'target-unreachable';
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

  /** For those who are not kept. With a target the search looks for the most gain for less than it has paid. */
  private budget(): number {
    const { problem } = this;
    const total =
      problem.target === Infinity ? problem.budget : costOf(problem, this.list().anchors) - 1;
    return total - costOf(problem, problem.keep);
  }

  private *round(stepLimit: number): Work {
    const { problem, rounds, shortlisting } = this;
    const { settings, threads } = this.input;
    const shortlist = (rounds.shortlist ??= yield* this.drawUpShortlist());
    const candidates = new Map(shortlist.map((vertex, candidate) => [vertex, candidate]));
    const lists = [
      rounds.incumbent,
      ...rounds.startLists,
      ...(isScouting(rounds) ? [rounds.scout] : []),
    ];
    const starts = lists.map((list) =>
      this.affordable(list).flatMap((v) => candidates.get(v) ?? []),
    );

    this.phase = 'Drawing scenarios';
    const { wantedScenarios } = this.greedy;
    const most = Math.max(wantedScenarios, mostScenarios);
    const wanted = Math.ceil(Math.min(most, wantedScenarios * growth ** rounds.done));
    const draw = yield* shortlisting.draw(rounds.nextDraw, shortlist, wanted, threads.count);
    const costs = Float64Array.from(shortlist, (vertex) => problem.costs[vertex]);
    const spaces = yield* stackedSpaces(draw, costs, this.budget());
    // The spaces have their own copy.
    draw.kernels.length = 0;

    this.phase = 'Searching';
    const waveCount = Math.min(waves.most, waves.first + rounds.done);
    yield* runWaves(
      rounds.waves,
      spaces,
      { seed: settings.seed, starts, waveCount, stepLimit },
      threads,
    );
    const found = rounds.waves.results.map(({ anchors }) =>
      anchors.map((candidate) => shortlist[candidate]),
    );

    this.phase = 'Testing a new list';
    const incumbent = yield* this.ordered(found[0]);
    yield* this.challenge(incumbent, draw.scenarios);
    this.endRound(incumbent, found.flat());
  }

  private *drawUpShortlist(): Work<Vertex[]> {
    const { rounds, shortlisting, input } = this;
    const { incumbent, rivals, startLists, nextDraw } = rounds;
    const scouted = isScouting(rounds) ? yield* this.scouted() : null;
    this.phase = 'Screening candidates';
    const random = new Random(input.settings.seed, nextDraw);
    const asked = incumbent.filter(() => random.fraction() >= leftOut);
    const given = [...startLists, scouted ?? []].flatMap((list) => this.affordable(list));
    const known = [...incumbent, ...rivals, ...given];
    const shortlist = yield* shortlisting.shortlist(nextDraw, incumbent.length, asked, known);
    // Only now, so that a pause before this scouts again from the same list.
    rounds.scout = scouted ?? rounds.scout;
    return shortlist;
  }

  private scouted(): Work<Vertex[]> {
    const {
      problem,
      shortlisting: { eligible },
    } = this;
    this.phase = 'Looking for anchors that work together';
    const budget = this.budget() + costOf(problem, problem.keep);
    const certain = { ...problem, eligible, budget, target: Infinity, uncertainty: null };
    return scout({ ...this.input, problem: certain }, this.rounds);
  }

  /** So that each start of the list is a good list for its own budget. */
  private *ordered(anchors: readonly Vertex[]): Work<Vertex[]> {
    const sorted = anchors.toSorted((a, b) => a - b);
    const { kernels } = yield* this.shortlisting.draw(
      this.rounds.nextDraw,
      sorted,
      orderingScenarios,
    );
    const fill = yield* GreedyFill.begin(this.problem, sorted, kernels);
    yield* fill.fill(Infinity);
    return [...new Set([...fill.anchors, ...sorted])];
  }

  /** Makes the list the best, if it proves to be on scenarios that it was not chosen on. */
  private *challenge(anchors: readonly Vertex[], scenarios: number): Work<boolean> {
    const { problem, rounds, acceptance } = this;
    const { target } = this.greedy;
    const list = [...problem.keep, ...anchors];
    const round = rounds.nextDraw;
    const winner =
      target === Infinity
        ? (yield* acceptance.beats(round, list, this.list().anchors, scenarios)) && list
        : (yield* acceptance.reach(round, list, problem.keep.length, target)).anchors;
    if (!winner) return false;
    this.best = { anchors: winner };
    rounds.scenariosOfBest = Math.max(scenarios, rounds.scenariosOfBest);
    return true;
  }

  private endRound(incumbent: Vertex[], found: readonly Vertex[]): void {
    const { rounds } = this;
    const { rivals, leastAnchors } = PLANNING.shortlist;
    if (isScouting(rounds)) judgeScout(rounds);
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
