import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { peel } from '../../../../src-main/engine/cores/peel';
import { Selection } from '../../../../src-main/engine/cores/selection';
import { BY_GAIN_PER_COST, GainTable } from '../../../../src-main/engine/gains/gain-table';
import { mergeParts, shareShells, surveyPart } from '../../../../src-main/engine/gains/survey';
import { scaleProblem, verticesIn } from '../../../../src-main/engine/problem/problem';
import {
  plainGain,
  plainScenarioGain,
  plainTies,
} from '../../../../src-main/engine/problem/verifier';
import {
  anyGraph,
  anyProblem,
  anyShape,
  budget,
  forAll,
  problemOf,
  randomGraph,
  range,
  seeds,
  type PosedProblem,
} from '../../../support/graphs';

type GainOf = (selection: Selection, v: number) => number;

const byDefinition: GainOf = ({ problem, anchors }, v) =>
  plainGain(problem, [...anchors, v]) - plainGain(problem, anchors);
/** Faults in reuse need room to show. `gainOf` is held to the verifier in the tests of AnchoredCores. */
const byExploring: GainOf = (selection, v) => selection.gainOf(v);

const RUNS = 160;
/** From the portfolio in every round to none. */
const ALLOWANCES = [0, 0.5, 5, 1e6];

/** Starts from bounds or from a survey. Adds best and random anchors and drops them again, checking the table as it goes. */
function expectRightThroughChanges(problem: PosedProblem, seed: number, gainOf: GainOf) {
  const random = new Random(seed);
  const scaled = scaleProblem(problem);
  const selection = finish(Selection.build(scaled, scaled.keep));
  const shared = random.fraction() < 0.5 ? finish(shareShells(selection)) : null;
  const survey = shared && mergeParts(shared, [finish(surveyPart(shared))]);
  const allowance = { forEveryone: random.pick(ALLOWANCES), perRound: random.pick(ALLOWANCES) };
  const table = finish(GainTable.build(selection, BY_GAIN_PER_COST, survey, allowance));

  function expectBest(free: number[]) {
    const gains = new Map(free.map((v) => [v, gainOf(selection, v)]));
    const meritOf = (v: number) => BY_GAIN_PER_COST(gains.get(v)!, scaled.costs[v]);
    const ranked = free.filter(meritOf).sort((a, b) => meritOf(b) - meritOf(a) || a - b);
    const runnersUp = ranked.slice(1, random.pick([1, 1, 5]));
    expect(finish(table.best())).toBe(ranked.at(0) ?? null);
    expect(free.filter((v) => table.ranking.boundOf(v) < gains.get(v)!)).toEqual([]);
    runnersUp.forEach((next, i) => {
      table.ranking.setBarred(ranked[i], true);
      expect(finish(table.best())).toBe(next);
    });
    runnersUp.forEach((_, i) => table.ranking.setBarred(ranked[i], false));
    return ranked.at(0);
  }

  for (let step = 0; step < 25; step++) {
    const free = range(scaled.graph.vertexCount).filter(
      (v) => scaled.eligible[v] && !selection.anchors.includes(v),
    );
    const best = random.fraction() < 0.7 ? expectBest(free) : undefined;
    if (free.length > 0 && random.fraction() < 0.75)
      table.push(best !== undefined && random.fraction() < 0.7 ? best : random.pick(free));
    else if (selection.anchors.length > scaled.keep.length) {
      const last = selection.anchors.at(-1)!;
      table.pop();
      // The table then sees no change of coreness, though there were two.
      if (random.fraction() < 0.4) table.push(last);
    }
  }
}

const plain = (graphs: ReturnType<typeof anyGraph>) =>
  graphs.map((graph) => problemOf(graph, budget(100)));

test.each([
  ['small graphs, by the plain verifier', anyProblem({ maxSize: 25 }), byDefinition, 80],
  ['larger graphs', plain(anyGraph(400)), byExploring, RUNS],
  ['shapes with long cascades', plain(anyShape(250)), byExploring, RUNS / 2],
  [
    'such shapes with costs and values',
    anyProblem({ maxSize: 150, graphs: anyShape }),
    byExploring,
    RUNS / 2,
  ],
])('bounds every gain and finds the best, on %s', (_, problems, gainOf, runs) =>
  forAll(
    fc.tuple(problems, seeds),
    ([problem, seed]) => expectRightThroughChanges(problem, seed, gainOf),
    runs,
  ),
);

test('does the same where there are more shells than bands', () =>
  forAll(
    seeds,
    (seed) => {
      const problem = problemOf(randomGraph(300, 20000, seed, 3), budget(100));
      expect(Math.max(...problem.coreness)).toBeGreaterThan(32);
      expectRightThroughChanges(problem, seed, byExploring);
    },
    15,
  ));

const withLeavers = (posed: PosedProblem, seed: number): PosedProblem => {
  const random = new Random(seed, 5);
  const share = random.pick([0.1, 0.4, 0.7]);
  const leavers = Uint8Array.from(posed.coreness, () => +(random.fraction() < share));
  const graph = { ...posed.graph, leavers };
  return { ...posed, graph, coreness: peel(graph).coreness };
};

const byScenario: GainOf = ({ problem, anchors }, v) => {
  const { graph } = problem;
  const gainOf = plainScenarioGain(problem, plainTies(graph), new Set(verticesIn(graph.leavers!)));
  return gainOf([...anchors, v]) - gainOf(anchors);
};

test.each([
  ['small graphs, by the plain verifier', anyProblem({ maxSize: 20 }), byScenario, 50],
  ['larger graphs', plain(anyGraph(300)), byExploring, 60],
  ['shapes with long cascades', plain(anyShape(200)), byExploring, 40],
])('does the same where members leave, on %s', (_, problems, gainOf, runs) =>
  forAll(
    fc.tuple(problems, seeds),
    ([problem, seed]) => expectRightThroughChanges(withLeavers(problem, seed), seed, gainOf),
    runs,
  ),
);
