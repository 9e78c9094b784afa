/** The expected gain of our lists beside the reference's. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { Random } from '../../src-main/engine/basics/random';
import { plainScenarioGain, plainTies } from '../../src-main/engine/problem/verifier';
import { executeRun } from '../../src-main/jobs/run/run-job';
import { unstoredRecord } from '../../src-main/jobs/run/run-record';
import { findVertex } from '../../src-shared/network';
import { settingsFor } from '../../src-shared/run-settings';
import { budget, problemOf, type PosedProblem } from '../support/graphs';
import { assuming, scaled } from '../support/scenarios';
import { load, nameOf, THREAD_ENTRY } from './support/graph-files';
import { BUDGET, type Options } from './support/options';
import { check, rounded } from './support/report';
import { runMethod } from './support/run-method';

type Lists = Record<string, readonly number[]>;

const SCENARIOS = 400;
const SECONDS = { usual: 60, full: 600 };

export async function benchPlanning({ files, full, only = '' }: Options) {
  const chosen: [string, PosedProblem, Lists][] = [];
  for (const { name, file, rates, drift, path } of files.flatMap(referencesOf)) {
    if (!name.includes(only)) continue;
    const { graph, ids } = await load(file);
    const plain = problemOf(graph, budget(BUDGET));
    const problem = assuming(plain, { rates, drift });
    const reference = readFileSync(path, 'utf8')
      .match(/\S+/g)!
      .map((id) => findVertex(ids, id)!);
    const unplanned = (await runMethod(plain, 'greedy')).anchors;
    chosen.push([name, problem, { reference, unplanned, ...(await plannedLists(problem, full)) }]);
  }
  if (chosen.length === 0) return console.warn('Skipped: no graph has reference lists beside it.');

  const rows = chosen.map(
    ([name, problem, lists]) => [name, plainExpectedGains(problem, lists)] as const,
  );
  console.table(Object.fromEntries(rows));
  const percent = (list: string, base: string): number[] =>
    rows.map(([, gains]) => (100 * gains[list]) / gains[base]);
  const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
  const lead = (values: number[]) => mean(values) - 100;
  check(
    'greedy over the reference at worst, % ahead',
    Math.min(...percent('greedy', 'reference')) - 100,
    'at least',
    -1,
  );
  check(
    'greedy over the reference on average, % ahead',
    lead(percent('greedy', 'reference')),
    'at least',
    0,
  );
  check(
    'search over the reference on average, % ahead',
    lead(percent('search', 'reference')),
    'at least',
    4,
  );
  if (full)
    check(
      'Ten minutes over one at worst, % ahead',
      Math.min(...percent('long search', 'search')) - 100,
      'at least',
      0,
    );
}

/** The lists `reference/NAME-rate-R-drift-D.txt` beside a graph. */
function referencesOf(file: string) {
  const folder = join(dirname(file), 'reference');
  return (existsSync(folder) ? readdirSync(folder) : []).flatMap((list) => {
    const [, name, graph, rate, drift] =
      /^((.+)-rate-([\d.]+)-drift-([\d.]+))\.txt$/.exec(list) ?? [];
    return graph === nameOf(file)
      ? [{ name, file, rates: Number(rate), drift: Number(drift), path: join(folder, list) }]
      : [];
  });
}

/** From one run, as a user would have them: a list counts from when it is measured and stored. */
async function plannedLists(problem: PosedProblem, full: boolean): Promise<Lists> {
  const given = { seconds: full ? SECONDS.full : SECONDS.usual };
  const settings = settingsFor('search', problem.goal, given, { cores: availableParallelism() });
  const found: { seconds: number; anchors: readonly number[] }[] = [];
  const { solution } = await executeRun(
    problem,
    settings,
    { threadEntry: THREAD_ENTRY },
    {
      ...unstoredRecord(settings),
      // The quick list comes before there is a baseline.
      save: ({ tally: { baseline, seconds }, list, greedyList }) => {
        for (const { anchors } of baseline ? [greedyList ?? [], list ?? []].flat() : [])
          found.push({ seconds, anchors });
      },
    },
  );
  console.log(`Lists after ${found.map(({ seconds }) => rounded(seconds)).join(', ')} s`);
  const greedy = found[0].anchors;
  if (!full) return { greedy, search: solution.anchors };
  const search = found.findLast(({ seconds }) => seconds <= SECONDS.usual)?.anchors ?? greedy;
  return { greedy, search, 'long search': solution.anchors };
}

/** By the plain verifier, on scenarios that share nothing with the product's sampler. */
function plainExpectedGains(posed: PosedProblem, lists: Lists): Record<string, number> {
  const problem = scaled(posed);
  const { rates, drift } = problem.uncertainty;
  const random = new Random(2024);
  const ties = plainTies(problem.graph);
  const sums = Object.fromEntries(Object.keys(lists).map((name) => [name, 0]));
  for (let i = 0; i < SCENARIOS; i++) {
    const left = ties.filter(() => drift === 0 || random.fraction() >= drift);
    const gainOf = plainScenarioGain(problem, left);
    const accepts = rates.map((rate) => +(random.fraction() < rate));
    for (const [name, list] of Object.entries(lists)) {
      sums[name] += gainOf(list.filter((anchor) => accepts[anchor]));
    }
  }
  return Object.fromEntries(
    Object.entries(sums).map(([name, sum]) => [name, Number((sum / SCENARIOS).toFixed(1))]),
  );
}
