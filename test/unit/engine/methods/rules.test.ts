import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { degreeOf } from '../../../../src-shared/graph';
import { anyGraph, budget, forAll, problemOf, range, seeds } from '../../../support/graphs';
import { assuming } from '../../../support/scenarios';
import { solve } from '../../../support/solve';

test('at-risk and column take the highest for their cost that the budget still pays for', () =>
  forAll(fc.tuple(anyGraph(30), seeds), async ([graph, seed]) => {
    const random = new Random(seed);
    const everyone = range(graph.vertexCount);
    const drawn = (options: number[]) => Float64Array.from(everyone, () => random.pick(options));
    const [costs, scores] = [drawn([1, 2, 4]), drawn([NaN, -3, 0, 1, 2.5, 8])];
    const leaveChances = drawn([0, 0.25, 0.5, 1]).fill(1, 0, 1);
    const problem = assuming(problemOf(graph, budget(9), { costs, scores }), { leaveChances });
    const expected = (meritOf: (v: number) => number) => {
      let left = 9;
      return everyone
        .filter((v) => !Number.isNaN(meritOf(v)))
        .sort((a, b) => meritOf(b) - meritOf(a) || a - b)
        .filter((v) => costs[v] <= left && (left -= costs[v]) >= 0);
    };
    expect((await solve(problem, 'at-risk')).anchors).toEqual(
      expected((v) => (leaveChances[v] * degreeOf(graph, v)) / costs[v]),
    );
    expect((await solve(problem, 'column')).anchors).toEqual(
      expected((v) => (scores[v] < 0 ? scores[v] * costs[v] : scores[v] / costs[v])),
    );
  }));
