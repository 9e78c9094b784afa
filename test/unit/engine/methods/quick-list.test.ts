import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import { openSolver } from '../../../../src-main/engine/solver';
import { isBetter } from '../../../../src-shared/goal';
import { DEFAULT_SETTINGS } from '../../../../src-shared/run-settings';
import type { Solution } from '../../../../src-shared/solution';
import { plainBudget, plainTarget, sum } from '../../../support/definitions';
import { anyProblem, forAll, type PosedProblem } from '../../../support/graphs';

/** It keeps to the campaign, and has its true gain. */
function expectTrue(problem: PosedProblem, { anchors, gain }: Solution) {
  const scaled = scaleProblem(problem, problem.goal);
  const { keep, eligible, costs, unitsPerValue } = scaled;
  const left = plainBudget(scaled) - sum(anchors.map((v) => costs[v]));
  const units = plainGain(scaled, anchors);
  expect(anchors.slice(0, keep.length)).toEqual(keep);
  expect(anchors.slice(keep.length).filter((v) => !eligible[v])).toEqual([]);
  expect(left).toBeGreaterThanOrEqual(0);
  expect(gain).toBe(units / unitsPerValue);
  return { left, isReached: units >= plainTarget(scaled) };
}

test('a search that stops at any moment before greedy’s end has a true list, and its best so far', () =>
  forAll(
    fc.tuple(anyProblem({ maxSize: 40 }), fc.nat(12)),
    async ([problem, slices]) => {
      const settings = { ...DEFAULT_SETTINGS, method: 'search', goal: problem.goal } as const;
      const solver = await openSolver(problem, settings);
      let slice = await solver.advance(0);
      while (!slice.quickList) slice = await solver.advance(0);
      const { quickList } = slice;
      expect(slice).toMatchObject({ baseline: null, improvement: null });
      const { left, isReached } = expectTrue(problem, quickList);
      const { costs, values, eligible, core } = problem.campaign;
      const mightCount = problem.coreness.filter((level) => level < (core ?? Infinity)).length;
      if (!costs && !values && !eligible && quickList.gain < mightCount)
        expect(left === 0 || isReached).toBe(true);

      for (let i = 0; i < slices && !slice.baseline; i++) slice = await solver.advance(0);
      const last = solver.best();
      await solver.close();
      expectTrue(problem, last);
      if (!slice.baseline) expect(isBetter(problem.goal, quickList, last)).toBe(false);
    },
    150,
  ));
