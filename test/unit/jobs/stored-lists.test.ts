/** A run is paused at seeded points, and loses snapshots, while every list that it stores is watched. */
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { Sampler } from '../../../src-main/engine/analysis/expectation';
import { Random } from '../../../src-main/engine/basics/random';
import { finish } from '../../../src-main/engine/basics/work';
import { Solver } from '../../../src-main/engine/solver';
import { resumeRun } from '../../../src-main/jobs/run/resume-run';
import { executeRun } from '../../../src-main/jobs/run/run-job';
import { unstoredRecord } from '../../../src-main/jobs/run/run-record';
import { executeStoredRun } from '../../../src-main/jobs/run/stored-run';
import { WorkClock } from '../../../src-main/jobs/run/work-clock';
import { METHODS, type MethodName } from '../../../src-shared/methods';
import { OPEN_PLAN } from '../../../src-shared/plan';
import { DEFAULT_SETTINGS } from '../../../src-shared/run-settings';
import type { Solution } from '../../../src-shared/solution';
import {
  budget,
  clusteredGraph,
  forAll,
  problemOf,
  seeds,
  shapedGraph,
  target,
  type PosedProblem,
} from '../../support/graphs';
import { assuming, ONE_THREAD, scaled } from '../../support/scenarios';
import { scratch } from '../../support/scratch';
import { solve } from '../../support/solve';
import { addGraph, open } from '../../support/workspace';

afterEach(() => vi.restoreAllMocks());

/** Slices of so many steps, so that a pause comes at the same point on every machine. */
function countSteps(perSlice: number) {
  const { advance } = Solver.prototype;
  const counter = { steps: 0, pauseAt: Infinity, pause: new AbortController() };
  // Long enough for a quick list to be stored, and too short for a snapshot of its own accord.
  vi.spyOn(WorkClock.prototype, 'read').mockReturnValue(3);
  vi.spyOn(Solver.prototype, 'advance').mockImplementation(async function (this: Solver) {
    if (++counter.steps >= counter.pauseAt) counter.pause.abort();
    for (let step = 1; ; step++) {
      const slice = await advance.call(this, 0);
      if (step === perSlice || slice.ending || slice.improvement || slice.quickList) return slice;
    }
  });
  return counter;
}

async function expectNoStepBack(
  problem: PosedProblem,
  method: MethodName,
  steps: number,
  numRuns: number,
) {
  const settings = { ...DEFAULT_SETTINGS, method, goal: problem.goal, steps, threads: 1 };
  const { campaign } = problem;
  const { uncertainty } = campaign;
  const assumptions = uncertainty && {
    rate: Number(uncertainty.rates),
    drift: uncertainty.drift,
    scenarios: uncertainty.scenarios,
  };
  const plan = { ...OPEN_PLAN, ...assumptions };
  const workspace = open(scratch().path('w.holdfast'));
  const graph = await addGraph(workspace, problem.graph);
  const counter = countSteps(campaign.uncertainty ? 25 : 1);
  // The figures for reporting have no say, so a rough one will do.
  const { expectationOf } = Sampler.prototype;
  const sampler = campaign.uncertainty && new Sampler(scaled(problem), ONE_THREAD, 'rough');
  vi.spyOn(Sampler.prototype, 'expectationOf').mockImplementation((anchors) =>
    expectationOf.call(sampler, anchors),
  );
  const unpaused = (await executeRun(problem, settings)).solution;
  const allSteps = counter.steps;

  const measured = new Map<string, { mean: number; error: number }>();
  function worthOf({ anchors, gain }: Solution) {
    if (!sampler) return { mean: gain, error: 0 };
    if (!measured.has(anchors.join())) {
      const { expectedGain, standardError } = finish(sampler.expectationOf(anchors));
      measured.set(anchors.join(), { mean: expectedGain, error: standardError });
    }
    return measured.get(anchors.join())!;
  }

  // What a kill would leave behind: the run's best list after each transaction.
  let stored: Solution[] = [];
  let run = 0;
  let depth = 0;
  const change = workspace.db.change.bind(workspace.db);
  vi.spyOn(workspace.db, 'change').mockImplementation((...args) => {
    depth++;
    const result = change(...args);
    const best = --depth === 0 && workspace.anchorSets.best(run);
    if (best) stored.push(workspace.anchorSets.read(best.id));
    return result;
  });

  await forAll(
    fc.noShrink(seeds),
    async (seed) => {
      const random = new Random(seed);
      run = await workspace.runs.create({
        graph,
        name: null,
        settings,
        plan,
        campaign,
        startFrom: [],
      });
      stored = [];
      for (let sitting = 0; ; sitting++) {
        const pauseAt = sitting < 6 ? allSteps * random.fraction() ** 3 : Infinity;
        Object.assign(counter, { steps: 0, pauseAt, pause: new AbortController() });
        const { status } = await executeStoredRun(workspace, run, counter.pause);
        if (status === 'finished') break;
        // At least one snapshot is left: a search without any starts from its best list, on a new course.
        workspace.db.run(
          `DELETE FROM snapshots WHERE id IN (SELECT id FROM snapshots WHERE run = ? AND
             id > (SELECT min(id) FROM snapshots WHERE run = ?) ORDER BY id DESC LIMIT ?)`,
          run,
          run,
          random.below(3),
        );
        resumeRun(workspace, run, null);
      }
      // A pause can leave planning greedy with an earlier pass, which stays if it beats the last.
      const result = stored.at(-1)!;
      if (sampler && method === 'greedy' && result.anchors.join() !== unpaused.anchors.join())
        expect(worthOf(result).mean).toBeGreaterThan(worthOf(unpaused).mean);
      else expect(result.anchors).toEqual(unpaused.anchors);
      const { kind, amount } = problem.goal;
      // Of the lists that reach a target, the cheaper is worth more.
      const worths = stored.map((list) => {
        const { mean, error } = worthOf(list);
        const reaches = kind === 'target' && mean + 3 * error >= amount;
        return reaches ? { mean: 1e6 - list.cost, error: 0 } : { mean, error };
      });
      for (const [at, { mean, error }] of worths.entries()) {
        const before = Math.max(...worths.slice(0, at).map((worth) => worth.mean));
        expect(mean + 3 * error).toBeGreaterThanOrEqual(before);
      }
      if (METHODS[method].anytime) expect(workspace.runs.summary(run).baseline).not.toBeNull();
    },
    numRuns,
  );
}

const community = problemOf(clusteredGraph(300, 3), budget(8));
const few = problemOf(clusteredGraph(60, 3), target(14));
/** Here the quick list beats greedy's. */
const grid = problemOf(shapedGraph('grid', 400, 1), budget(15));
const DOUBT = { rates: 0.6, scenarios: 16 };

test.each([
  ['search', 'under doubt', assuming(community, DOUBT), 1, 3],
  ['search', 'under doubt, on a grid', assuming(grid, { rates: 0.99, scenarios: 8 }), 1, 2],
  ['search', 'for a target under doubt', assuming(few, DOUBT), 1, 2],
  ['greedy', 'under doubt', assuming(community, DOUBT), 1, 3],
  ['search', 'under assumptions that leave no doubt', assuming(grid, {}), 1, 4],
  ['search', 'on a grid', grid, 500, 4],
  ['tree-search', 'on a grid', grid, 20, 4],
  ['greedy', 'without doubt', community, 1, 15],
  ['degree', 'without doubt', community, 1, 15],
] as const)(
  'a stored list of %s %s gives way only to a better one, and a pause costs nothing',
  (method, _, problem, steps, numRuns) => expectNoStepBack(problem, method, steps, numRuns),
);

test('a planning search that is behind its stored list does not pass the lists between for better', async () => {
  const problem = assuming(problemOf(shapedGraph('grid', 144, 1), budget(12)), {
    rates: 0.6,
    scenarios: 1,
  });
  const options = { settings: { steps: 4000 } };
  const { anchors, improvements } = await solve(problem, 'search', options);
  expect(improvements.length).toBeGreaterThan(2);
  const again = await solve(problem, 'search', { ...options, stored: anchors });
  // Greedy's list comes with the first, and is not stored again.
  const shown = new Set(again.improvements.slice(1).map((list) => list.anchors.join()));
  expect([...shown]).toEqual([anchors.join()]);
});

test('planning greedy ends with its stored list where its last pass is worse', async () => {
  const problem = assuming(grid, { rates: 0.99, scenarios: 8 });
  const better = await solve(problem, 'search', { settings: { steps: 1 } });
  const own = await solve(problem, 'greedy');
  expect(better.gain).toBeGreaterThan(own.gain);
  expect((await solve(problem, 'greedy', { stored: better.anchors })).anchors).toEqual(
    better.anchors,
  );
  const worse = own.anchors.slice(0, 2);
  expect((await solve(problem, 'greedy', { stored: worse })).anchors).toEqual(own.anchors);
});

test('a planning search shows an expected gain from its first list on, and ends with a full measure', async () => {
  countSteps(50);
  const problem = assuming(problemOf(clusteredGraph(1200, 3), budget(20)), {
    rates: 0.5,
    drift: 0.05,
    scenarios: 8,
  });
  const settings = { ...DEFAULT_SETTINGS, method: 'search', goal: problem.goal, steps: 1 } as const;
  const stored: { list: Solution; isQuick: boolean }[] = [];
  const shown = new Set<number | null>();
  await executeRun(
    problem,
    settings,
    { onProgress: ({ gain }) => shown.add(gain) },
    {
      ...unstoredRecord(settings),
      save: ({ list, tally }) => list && stored.push({ list, isQuick: tally.baseline === null }),
    },
  );
  expect(stored[0].isQuick).toBe(true);
  const expected = stored.map(({ list }) => list.expectation!.expectedGain);
  expect([...shown].filter((gain) => gain !== null && !expected.includes(gain))).toEqual([]);
  expect(expected[0]).toBeLessThan(0.8 * stored[0].list.gain);

  const cutShort = await executeRun(problem, { ...settings, steps: null, seconds: 0.001 });
  const sampler = new Sampler(scaled(problem), ONE_THREAD);
  expect(cutShort.solution.expectation).toEqual(
    finish(sampler.expectationOf(cutShort.solution.anchors)),
  );
});
