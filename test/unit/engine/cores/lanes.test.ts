import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hashOf } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { checkFitsLanes, Lanes } from '../../../../src-main/engine/cores/lanes/lanes';
import { ANCHORED } from '../../../../src-main/engine/cores/peel';
import { Scenarios } from '../../../../src-main/engine/cores/scenarios';
import type { UncertainProblem } from '../../../../src-main/engine/problem/problem';
import { plainCoreness, plainTies } from '../../../../src-main/engine/problem/verifier';
import { InputError } from '../../../../src-shared/errors';
import { neighborsOf } from '../../../../src-shared/graph';
import { budget, clique, forAll, graphOf, problemOf, range, seeds } from '../../../support/graphs';
import { anyUncertainProblem, assuming, scaled, someAnchors } from '../../../support/scenarios';

const STREAM = { purpose: 'choosing', seed: 1, round: 0, replicates: 1 } as const;

/** Each scenario's scene has the anchors and all who rise, with the corenesses of plain peels. */
function expectPlainScenes(problem: UncertainProblem, anchors: number[], count: number, floor = 0) {
  const { vertexCount } = problem.graph;
  const sceneIn = new Scenarios(problem, STREAM, anchors).perScene(function* (scene) {
    yield;
    return scene;
  }, floor);
  const oneByOne = new Scenarios(problem, STREAM, anchors);
  for (const scenario of range(count)) {
    const { graph } = finish(oneByOne.problemIn(scenario));
    const peeled = (held: number[]) => {
      const stays = (v: number) => held.includes(v) || !graph.leavers?.[v];
      const left = graphOf(
        vertexCount,
        plainTies(graph).filter((tie) => tie.every(stays)),
      );
      return plainCoreness(left, held).map((k) => Math.max(floor, Math.min(k, ANCHORED)));
    };
    const [before, after] = [peeled([]), peeled(anchors)];
    const risen = range(vertexCount).filter((v) => after[v] > before[v] && !anchors.includes(v));
    const members = [...anchors, ...risen];
    const scene = finish(sceneIn(scenario, count));
    expect([...scene.members]).toEqual(members);
    expect([...scene.coreness.subarray(scene.firstCandidate)]).toEqual(
      members.map((v) => before[v]),
    );
    expect([...scene.after.subarray(scene.firstCandidate)]).toEqual(members.map((v) => after[v]));
  }
}

test('scenarios that are peeled together have the corenesses of plain peels', () =>
  forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 40 }), seeds, fc.nat(3)),
    ([problem, seed, floor]) =>
      expectPlainScenes(scaled(problem), someAnchors(problem, seed, 6), 19, floor),
    60,
  ));

test('so have hubs, whose counts are more than a byte holds, at any floor', () => {
  // Vertices 270 to 279 are each tied to 200 of a clique, or more.
  const fringe = range(10).flatMap((at) => range(200 + 7 * at).map((v) => [v, 270 + at] as const));
  const graph = graphOf(280, [...plainTies(clique(270)), ...fringe]);
  const problem = scaled(
    assuming(problemOf(graph, budget(1)), { drift: 0.01, leaveChances: 0.01 }),
  );
  for (const floor of [0, 256, 40_000]) expectPlainScenes(problem, [3, 270, 271, 279], 2, floor);
});

test('a tie’s lot is the hash that stored runs were measured by', () => {
  const graph = clique(40);
  const lanes = new Lanes(graph);
  lanes.keys.set(range(16).map((lane) => hashOf(7, lane)));
  lanes.stays.fill(0xffff);
  lanes.present.fill(0xffff);
  finish(lanes.drawTies(0.25));
  const plain = range(40).flatMap((v) =>
    [...neighborsOf(graph, v)].map((u) => {
      const tie = (Math.imul(Math.min(u, v), 0x2c1b3c6d) + u + v) | 0;
      const bits = [...lanes.keys].map((key, lane) => +(hashOf(key, tie) >>> 2 >= 2 ** 28) << lane);
      return bits.reduce((set, bit) => set | bit);
    }),
  );
  expect([...lanes.ties]).toEqual(plain);
});

test('a graph that is too large for the lanes is refused with the cause', () => {
  const huge = { ...clique(2), vertexCount: 50e6, edgeCount: 250e6 };
  expect(() => checkFitsLanes(huge)).toThrow(InputError);
  expect(() => checkFitsLanes(huge)).toThrow(/scenarios would take .* GB, and the limit is/);
  expect(() => checkFitsLanes({ ...huge, vertexCount: 3e6, edgeCount: 117e6 })).not.toThrow();
});
