/** What all methods promise alike. */
import { describe, expect, test } from 'vitest';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import { SnapshotError } from '../../../../src-main/engine/solver';
import { METHOD_NAMES } from '../../../../src-shared/methods';
import { plainBudget, sum } from '../../../support/definitions';
import {
  anyProblem,
  budget,
  forAll,
  graphOf,
  problemOf,
  range,
  target,
} from '../../../support/graphs';
import { assuming } from '../../../support/scenarios';
import { solve as solveAsItIs } from '../../../support/solve';

const settings = { steps: 150, samples: 7 };

/** Two of the rules need something to go by. */
const solve: typeof solveAsItIs = (problem, method, options) => {
  const scores = Float64Array.from(problem.coreness, (_, v) => v % 5);
  const scored = { ...problem, campaign: { ...problem.campaign, scores } };
  if (method === 'at-risk')
    return solveAsItIs(assuming(problem, { leaveChances: 0.3 }), method, options);
  return solveAsItIs(method === 'column' ? scored : problem, method, options);
};

describe.each(METHOD_NAMES)('%s', (method) => {
  const problems = anyProblem({ maxSize: 24 });

  test('keeps to the lists and the goal, and gives a true curve', () =>
    forAll(
      problems,
      async (problem) => {
        const scaled = scaleProblem(problem, problem.goal);
        const { keep, eligible, costs, unitsPerValue } = scaled;
        const { anchors, curve, ending } = await solve(problem, method, { settings });
        const gains = anchors.map((_, i) => plainGain(scaled, anchors.slice(0, i + 1)));

        expect(anchors.slice(0, keep.length)).toEqual(keep);
        expect(anchors.slice(keep.length).filter((v) => !eligible[v])).toEqual([]);
        expect(new Set(anchors).size).toBe(anchors.length);
        expect(sum(anchors.map((v) => costs[v]))).toBeLessThanOrEqual(plainBudget(scaled));
        expect(curve).toEqual(gains.map((gain) => gain / unitsPerValue));
        if (problem.goal.kind === 'budget' || ending === 'steps-done') return;
        expect(ending === 'target-unreachable').toBe((gains.at(-1) ?? 0) < scaled.goal.amount);
      },
      60,
    ));

  test('gives the same list when it is paused and resumed', () =>
    forAll(
      problems,
      async (problem) => {
        const { anchors, ending, steps } = await solve(problem, method, { settings });
        const resumed = await solve(problem, method, { settings, interruptAfter: 1 });
        expect(resumed).toMatchObject({ anchors, ending, steps });
      },
      25,
    ));

  test('copes with a graph without edges, and with a goal beyond the graph', async () => {
    const scattered = graphOf(3, []);
    expect((await solve(problemOf(scattered, budget(9)), method)).gain).toBe(3);
    expect(await solve(problemOf(scattered, target(9)), method)).toMatchObject({
      gain: 3,
      ending: 'target-unreachable',
    });
  });

  test("refuses another graph's snapshot, though every vertex has the same degree in both", async () => {
    const ring = (step: number) =>
      graphOf(
        61,
        range(61).map((v) => [v, (v + step) % 61]),
      );
    const { snapshot } = await solve(problemOf(ring(1), budget(5)), method, { settings });
    const resumeOn = (step: number) =>
      solve(problemOf(ring(step), budget(5)), method, { settings, snapshot });
    await expect(resumeOn(1)).resolves.toMatchObject({ gain: 5 });
    await expect(resumeOn(2)).rejects.toThrow(
      new SnapshotError('The snapshot was taken on another graph.'),
    );
  });
});
