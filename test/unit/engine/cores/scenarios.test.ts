import { expect, test } from 'vitest';
import { finish } from '../../../../src-main/engine/basics/work';
import { Scenarios, type Stream } from '../../../../src-main/engine/cores/scenarios';
import { plainTies } from '../../../../src-main/engine/problem/verifier';
import { isSimpleGraph } from '../../../../src-main/workspace/checks';
import { budget, graphOf, problemOf, randomGraph, range } from '../../../support/graphs';
import { assuming, scaled } from '../../../support/scenarios';

const STREAM: Stream = { purpose: 'choosing', seed: 1, round: 0, replicates: 2 };
const graph = randomGraph(3000, 20_000, 1, 2);
const ties = plainTies(graph);

function scenariosOf(stream: Partial<Stream>, rates = 0.5, on = graph) {
  const problem = assuming(problemOf(on, budget(1), { keep: [7] }), { rates, drift: 0.2 });
  return new Scenarios(scaled(problem), { ...STREAM, ...stream }, []);
}

function tiesLeft(scenarios: Scenarios, index: number) {
  return new Set(plainTies(finish(scenarios.problemIn(index)).graph).map(String));
}

/** Within five standard errors of what independent draws give. */
function expectShare(hits: readonly boolean[], chance: number) {
  const error = Math.sqrt((chance * (1 - chance)) / hits.length);
  expect(Math.abs(hits.filter(Boolean).length / hits.length - chance)).toBeLessThan(5 * error);
}

test('a scenario is a simple graph that lacks its share of the ties, in any order of the rows', () => {
  const scenarios = scenariosOf({});
  expect(isSimpleGraph(finish(scenarios.problemIn(3)).graph)).toBe(true);
  const left = tiesLeft(scenarios, 3);
  expectShare(
    ties.map((tie) => left.has(String(tie))),
    0.8,
  );
  const reordered = scenariosOf({}, 0.5, graphOf(graph.vertexCount, ties.toReversed()));
  expect([...tiesLeft(reordered, 3)].sort()).toEqual([...left].sort());
});

test.each<[string, Partial<Stream>, number]>([
  ['the next scenario', {}, 1],
  ['another seed', { seed: 2 }, 0],
  ['another round', { round: 1 }, 0],
  ['screening', { purpose: 'screening' }, 0],
  ['accepting', { purpose: 'accepting' }, 0],
  ['reporting', { purpose: 'reporting' }, 0],
])('%s has other ties missing', (_, stream, index) => {
  const [ours, theirs] = [tiesLeft(scenariosOf({}), 0), tiesLeft(scenariosOf(stream), index)];
  expectShare(
    ties.map(String).map((tie) => !ours.has(tie) && !theirs.has(tie)),
    0.04,
  );
});

test('ties of one vertex go independently of one another', () => {
  const scenarios = scenariosOf(
    {},
    1,
    graphOf(4, [
      [0, 1],
      [0, 2],
      [0, 3],
      [1, 2],
    ]),
  );
  const draws = range(4000).map((index) => tiesLeft(scenarios, index));
  for (const other of ['0,2', '0,3', '1,2']) {
    expectShare(
      draws.map((left) => !left.has('0,1') && !left.has(other)),
      0.04,
    );
  }
});

test('answers are stratified over the replicates, and independently of others and of other streams', () => {
  const [half, third] = [scenariosOf({}), scenariosOf({}, 0.3)];
  const vertices = range(graph.vertexCount).slice(8);
  expect(vertices.filter((v) => half.accepts(v, 5, 0) === half.accepts(v, 5, 1))).toEqual([]);
  expectShare(
    vertices.map((v) => third.accepts(v, 0, 0)),
    0.3,
  );
  const reporting = scenariosOf({ purpose: 'reporting' });
  expectShare(
    vertices.map((v) => half.accepts(v, 0, 0) && reporting.accepts(v, 0, 0)),
    0.25,
  );

  const answers = (v: number) =>
    range(2048).map((sample) => third.accepts(v, sample >> 1, sample & 1));
  for (const v of [0, 1, 500]) {
    expect(Math.abs(answers(v).filter(Boolean).length - 0.3 * 2048)).toBeLessThan(1);
    const next = answers(v + 1);
    expectShare(
      answers(v).map((accepts, sample) => accepts && next[sample]),
      0.09,
    );
  }
  expect(answers(7)).not.toContain(false);
});

test('each member leaves with their own chance, stratified, and independently of others, of answers and of other streams', () => {
  const small = randomGraph(40, 120, 1);
  const leaveChances = Float64Array.from(range(40), (v) => [0, 0.03, 0.5, 1][v % 4]);
  const problem = scaled(assuming(problemOf(small, budget(1)), { rates: 0.5, leaveChances }));
  const draw = (scenarios: Scenarios) =>
    range(2048).map((index) => [...finish(scenarios.problemIn(index)).graph.leavers!]);
  const choosing = new Scenarios(problem, { ...STREAM, replicates: 1 }, []);
  const [ours, theirs] = [
    choosing,
    new Scenarios(problem, { ...STREAM, purpose: 'reporting' }, []),
  ].map(draw);
  leaveChances.forEach((chance, v) =>
    expect(Math.abs(ours.filter((left) => left[v]).length - 2048 * chance)).toBeLessThan(1),
  );
  const alongWith = [
    (at) => ours[at][6],
    (at) => theirs[at][2],
    (at) => choosing.accepts(2, at, 0),
  ];
  for (const other of alongWith)
    expectShare(
      ours.map((left, at) => Boolean(left[2] && other(at))),
      0.25,
    );
});
