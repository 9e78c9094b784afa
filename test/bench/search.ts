/** The gains that `search` reaches over time, and what a second thread adds. */
import { sumOfCounts } from '../../src-main/engine/search/moves';
import { idOf } from '../../src-shared/network';
import { budget, problemOf, target } from '../support/graphs';
import { load, mainGraph, nameOf, writeLines } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { check, median, rounded } from './support/report';
import { bestBy, medianGainBy, runMethod, searchWithSeeds, type Ran } from './support/run-method';
import { timeIn } from './support/whole-process';

/** At budget 100, from the README of the graphs' folder. */
const BEST_KNOWN: Record<string, number | undefined> = {
  gowalla: 4766,
  'cit-HepPh': 6712,
  'web-NotreDame': 6407,
  brightkite: 2591,
  'email-Enron': 2244,
  'deezer-HR': 7117,
};
const SECONDS = { reported: [5, 20, 60], short: 20, long: 300 };
const OTHER_BUDGETS = { amounts: [10, 1000], graphs: ['gowalla', 'cit-HepPh'] };
/** The paper's greedy gain on Gowalla, which its search reaches with 90 anchors. */
const FEWEST = { gain: 4026, anchors: 85, seconds: 60 };
const SECONDS_FOR_THREADS = 25;

export async function benchSearch({
  files,
  repeats,
  only,
  baseline,
  time = SECONDS.long,
}: Options) {
  const known = files.filter((file) => nameOf(file) in BEST_KNOWN);
  for (const file of known.length > 0 ? known : files) {
    const name = nameOf(file);
    if (only && !name.includes(only)) continue;
    const { graph, ids } = await load(file);
    const problem = problemOf(graph, budget(BUDGET));
    const runs = await searchWithSeeds(problem, repeats, { seconds: time });
    showGains(name, runs, time);
    console.table(moveTable(runs));
    if (baseline !== undefined) {
      const search = ['solve', file, '--budget', BUDGET, '--time', SECONDS.short];
      const theirs = runs.map(
        (_, at) => timeIn(baseline, [...search, '--seed', at + 1]).result.gain,
      );
      console.log(`The baseline by ${SECONDS.short} s: ${theirs.join(', ')}`);
    }

    const gains = runs.map((run) => bestBy(run, time).gain);
    const spread = (100 * (Math.max(...gains) - Math.min(...gains))) / Math.max(...gains);
    check(`${name}, per cent between the seeds`, spread, 'at most', 0.5);
    const bestKnown = BEST_KNOWN[name];
    if (bestKnown === undefined) continue;
    const early = medianGainBy(runs, SECONDS.short);
    check(`${name}, gain by ${SECONDS.short} s`, early, 'at least', Math.ceil(0.97 * bestKnown));
    if (time >= SECONDS.long)
      check(`${name}, gain by ${time} s`, median(gains), 'at least', bestKnown);
    for (const { gain, anchors } of runs.filter((run) => run.gain > bestKnown)) {
      const list = anchors.map((anchor) => idOf(ids, anchor));
      console.log(`Better than the best known: ${writeLines(`${name}-${gain}.txt`, list)}`);
    }
  }
}

export async function benchSearchBudgets({ files, repeats, only, time = SECONDS.long }: Options) {
  for (const file of files.filter((each) => OTHER_BUDGETS.graphs.includes(nameOf(each)))) {
    const { graph } = await load(file);
    for (const amount of OTHER_BUDGETS.amounts) {
      const name = `${nameOf(file)} at budget ${amount.toLocaleString('en')}`;
      if (only && !name.includes(only)) continue;
      const problem = problemOf(graph, budget(amount));
      const runs = await searchWithSeeds(problem, repeats, { seconds: time });
      showGains(name, runs, time);
      const share = medianGainBy(runs, SECONDS.short) / medianGainBy(runs, time);
      check(`${name}, per cent by ${SECONDS.short} s`, 100 * share, 'at least', 98);
    }
  }
}

/** The fewest anchors for a target, and the use of a second thread. */
export async function benchSearchEconomy({ files, repeats }: Options) {
  const { graph } = await load(mainGraph(files));
  const runs = await searchWithSeeds(problemOf(graph, target(FEWEST.gain)), repeats, {
    seconds: FEWEST.seconds,
    until: ({ size }) => size <= FEWEST.anchors,
  });
  console.log(runs.map((run) => `${run.cost} anchors by ${run.seconds.toFixed(1)} s`).join(', '));
  const anchors = median(runs.map((run) => bestBy(run, FEWEST.seconds).size));
  check(`Anchors for ${FEWEST.gain}`, anchors, 'at most', FEWEST.anchors);

  const problem = problemOf(graph, budget(BUDGET));
  const stepsOn = async (threads: number) =>
    (await runMethod(problem, 'search', { threads, seconds: SECONDS_FOR_THREADS })).steps;
  const [one, two] = [await stepsOn(1), await stepsOn(2)];
  check(`Steps on two threads (${two}) over one (${one})`, two / one, 'at least', 1.7);
}

function showGains(name: string, runs: readonly Ran[], limit: number) {
  const times = [...SECONDS.reported.filter((time) => time < limit), limit];
  const rows = runs.map((run) => ({
    greedy: run.improvements.at(0)?.gain,
    ...Object.fromEntries(times.map((time) => [`${time} s`, bestBy(run, time).gain])),
    'last better, s': rounded(run.improvements.at(-1)?.seconds ?? 0),
    restarts: run.restarts?.count,
    'their median': median(run.restarts?.latest.map(({ gain }) => gain) ?? []),
  }));
  console.log(name);
  console.table(rows);
}

/** How each move has fared, over all the seeds. */
function moveTable(runs: readonly Ran[]) {
  const counts = sumOfCounts(...runs.flatMap(({ moves }) => moves ?? []));
  const allEffort = Object.values(counts).reduce((sum, { effort }) => sum + effort, 0);
  const rows = Object.entries(counts).map(([move, { tried, accepted, improved, effort }]) => [
    move,
    {
      tried,
      'accepted, %': rounded((100 * accepted) / tried),
      'improved, %': rounded((100 * improved) / tried),
      'effort, %': rounded((100 * effort) / allEffort),
    },
  ]);
  return Object.fromEntries(rows);
}
