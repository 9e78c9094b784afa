/** Lists that are planned for departures, on fresh scenarios and against who really left. All by the plain verifier. */
import { existsSync } from 'node:fs';
import { mean, min } from 'd3-array';
import { mapValues } from 'es-toolkit';
import { readWithActivity } from '../../src-main/campaign/activity';
import { Random } from '../../src-main/engine/basics/random';
import { scaleProblem } from '../../src-main/engine/problem/problem';
import { plainScenarioGain, plainTies } from '../../src-main/engine/problem/verifier';
import { formatKept } from '../../src-shared/kept';
import { findVertex, idOf } from '../../src-shared/network';
import { budget, problemOf, range } from '../support/graphs';
import { flagsOf, REAL_CASES, recipeOf, whoStayed } from '../support/real-logs';
import { sharedPath } from '../support/shared';
import { nameOf } from './support/graph-files';
import type { Options } from './support/options';
import { check, rounded } from './support/report';
import { timeCommand } from './support/whole-process';

const BUDGET = 50;
const SCENARIOS = 400;

export async function benchDepartures({ only = '', time = 60 }: Options) {
  if (!existsSync(sharedPath('logs'))) return console.warn('Skipped: ../shared/logs is not there.');
  const rows: Record<string, Awaited<ReturnType<typeof measure>>> = {};
  for (const own of REAL_CASES) {
    const name = `${nameOf(own.log)} ${own.until}`;
    if (name.includes(only)) rows[name] = await measure(own, time);
  }
  for (const part of ['promised', 'held', 'fresh', 'besides'] as const) {
    console.log(part);
    console.table(mapValues(rows, (row) => row[part]));
  }
  const all = Object.values(rows);
  const geometric = (ratioOf: (row: (typeof all)[number]) => number) =>
    Math.exp(mean(all, (row) => Math.log(ratioOf(row)))!);
  const heldOver = (other: string) => geometric(({ held }) => held.greedy / held[other]);
  const leads = (list: string, base: string) =>
    all.map(({ fresh }) => 100 * (fresh[list] / fresh[base] - 1));
  const promise = geometric(({ promised, held }) => promised.greedy / held.greedy);
  check("Greedy's held gain over the unplanned search's", heldOver('unplanned'), 'at least', 1.27);
  check("Greedy's held gain over the rule's", heldOver('rule'), 'at least', 1.09);
  check('Greedy over the rule on average, % ahead', mean(leads('greedy', 'rule'))!, 'at least', 10);
  check('Greedy over the rule at worst, % ahead', min(leads('greedy', 'rule'))!, 'at least', 0);
  if (time > 0)
    check(
      'Search over greedy on average, % ahead',
      mean(leads('search', 'greedy'))!,
      'at least',
      3,
    );
  check('Expected gain off the held gain, %', 100 * Math.abs(promise - 1), 'at most', 10);
}

async function measure(own: (typeof REAL_CASES)[number], seconds: number) {
  const results = mapValues(
    {
      unplanned: ['--leave', 0, '--ask-quiet', '--time', 10],
      rule: ['--method', 'at-risk'],
      greedy: [],
      ...(seconds > 0 && { search: ['--time', seconds] }),
    },
    (flags) => timeCommand('solve', ...flagsOf(own), '--budget', BUDGET, ...flags).result,
  );
  const { network } = await readWithActivity(sharedPath('logs', own.log), recipeOf(own));
  const { graph, ids, activity } = network;
  const problem = scaleProblem(problemOf(graph, budget(BUDGET)));
  const [ties, everyone] = [plainTies(graph), range(graph.vertexCount)];
  const gainsIf = (leaves: (vertex: number) => boolean): Record<string, number> => {
    const gainOf = plainScenarioGain(problem, ties, new Set(everyone.filter(leaves)));
    return mapValues(results, ({ anchors }) => gainOf(anchors.map((id) => findVertex(ids, id)!)));
  };
  const [stayed, random] = [whoStayed(own), new Random(2024)];
  const drawn = range(SCENARIOS).map(() =>
    gainsIf((vertex) => random.fraction() < activity!.leaveChances[vertex]),
  );
  const { greedy } = results;
  return {
    promised: mapValues(results, ({ expectedGain, gain }) => rounded(expectedGain ?? gain)),
    held: gainsIf((vertex) => !stayed.has(idOf(ids, vertex))),
    fresh: mapValues(results, (_, list) => Number(mean(drawn, (gains) => gains[list])!.toFixed(1))),
    besides: {
      'members kept': formatKept(greedy.kept),
      'anchors who would leave': greedy.leavingAnchors,
      "greedy's seconds": rounded(greedy.seconds),
    },
  };
}
