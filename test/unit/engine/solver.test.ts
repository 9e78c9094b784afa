import { afterEach, expect, test, vi } from 'vitest';
import { openSolver, type Slice } from '../../../src-main/engine/solver';
import { DEFAULT_SETTINGS } from '../../../src-shared/run-settings';
import { budget, problemOf, randomGraph } from '../../support/graphs';

afterEach(() => vi.restoreAllMocks());

test('spreads a slow check of a list over slices, and reports the same', async () => {
  const problem = problemOf(randomGraph(70_000, 100_000, 1), budget(2));
  async function slicesOfRun() {
    const settings = { ...DEFAULT_SETTINGS, method: 'tree-search', goal: problem.goal } as const;
    const solver = await openSolver(problem, { ...settings, lambda: 0 });
    const slices: Slice[] = [];
    while (!slices.at(-1)?.ending) slices.push(await solver.advance(Infinity));
    return slices;
  }
  const reported = (slices: Slice[]) =>
    slices.filter(({ improvement }) => improvement).map((s) => [s.improvement, s.baseline]);

  const quick = await slicesOfRun();
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  const slow = await slicesOfRun();

  expect(slow).toContainEqual(
    expect.objectContaining({ isScoring: true, improvement: null, ending: null }),
  );
  expect(reported(slow)).toHaveLength(1);
  expect(reported(slow)).toEqual(reported(quick));
});
