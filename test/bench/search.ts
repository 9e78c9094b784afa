/** The gains that `search` reaches over time, and what a second thread adds. */
import { sumOfCounts } from '../../src-main/engine/search/annealer';
import { budget, problemOf, range, target } from '../support/graphs';
import { isGowalla, load, mainGraph, nameOf } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { check, median, rounded } from './support/report';
import { bestBy, runMethod, type Ran } from './support/run-method';

/** Pairs of seconds and gain. */
type Targets = [number, number][];

const near = (bestKnown: number): Targets => [
  [30, Math.ceil(0.98 * bestKnown)],
  [120, bestKnown],
];

/** 4,242 is the authors' best on Gowalla. The others are the best gains known before Holdfast. */
const TARGETS: Record<string, Targets | undefined> = {
  gowalla: [
    [5, 4243],
    [30, 4500],
    [120, 4600],
  ],
  'cit-HepPh': near(6092),
  'web-NotreDame': near(2986),
  brightkite: near(2420),
  'email-Enron': near(2186),
};
/** The paper's greedy gain on Gowalla, which its search reaches with 90 anchors. */
const FEWEST = { gain: 4026, anchors: 85, seconds: 60 };
const SECONDS_WITHOUT_TARGET = 10;
const SECONDS_FOR_THREADS = 25;

export async function benchSearch({ files, repeats, full }: Options) {
  async function seeded(run: (seed: number) => Promise<Ran>) {
    const runs: Ran[] = [];
    for (const seed of range(repeats)) runs.push(await run(seed + 1));
    return runs;
  }

  for (const file of files) {
    const name = nameOf(file);
    const { graph } = await load(file);
    const targets = TARGETS[name] ?? [];
    const [seconds, wanted] = targets.at(-1) ?? [SECONDS_WITHOUT_TARGET, Infinity];
    const until = full ? undefined : ({ gain }) => gain >= wanted;
    const runs = await seeded((seed) =>
      runMethod(problemOf(graph, budget(BUDGET)), 'search', { seed, seconds, until }),
    );
    console.log(
      `${name}: ${runs.map((run) => `${run.gain} by ${run.seconds.toFixed(1)} s`).join(', ')}`,
    );
    console.table(moveTable(runs));
    for (const [time, gain] of targets) {
      check(
        `${name}, gain by ${time} s`,
        median(runs.map((run) => bestBy(run, time).gain)),
        'at least',
        gain,
      );
    }
    if (!isGowalla(file)) continue;
    const limits = {
      seconds: FEWEST.seconds,
      until: full ? undefined : ({ size }) => size <= FEWEST.anchors,
    };
    const lowered = await seeded((seed) =>
      runMethod(problemOf(graph, target(FEWEST.gain)), 'search', { seed, ...limits }),
    );
    console.log(
      `${name}: ${lowered.map((run) => `${run.cost} anchors by ${run.seconds.toFixed(1)} s`).join(', ')}`,
    );
    check(
      `${name}, anchors for ${FEWEST.gain}`,
      median(lowered.map((run) => bestBy(run, FEWEST.seconds).size)),
      'at most',
      FEWEST.anchors,
    );
  }

  const problem = problemOf((await load(mainGraph(files))).graph, budget(BUDGET));
  const stepsOn = async (threads: number) =>
    (await runMethod(problem, 'search', { threads, seconds: SECONDS_FOR_THREADS })).steps;
  const [one, two] = [await stepsOn(1), await stepsOn(2)];
  check(`Steps on two threads (${two}) over one (${one})`, two / one, 'at least', 1.7);
}

/** How each move has fared, over all the seeds. */
function moveTable(runs: readonly Ran[]) {
  const counts = sumOfCounts(...runs.flatMap(({ moves }) => moves ?? []));
  const rows = Object.entries(counts).map(([move, { tried, accepted, improved }]) => [
    move,
    {
      tried,
      'accepted, %': rounded((100 * accepted) / tried),
      'improved, %': rounded((100 * improved) / tried),
    },
  ]);
  return Object.fromEntries(rows);
}
