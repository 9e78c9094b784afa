import { expect, test } from 'vitest';
import { finish } from '../../../../src-main/engine/basics/work';
import { Selection } from '../../../../src-main/engine/cores/selection';
import { GainTable } from '../../../../src-main/engine/gains/gain-table';
import { ThreadedSurvey } from '../../../../src-main/engine/gains/survey';
import { fillGreedily } from '../../../../src-main/engine/methods/greedy';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import { findPromising } from '../../../../src-main/engine/search/search-space';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  graphOf,
  problemOf,
  range,
  shapedGraph,
  type PosedProblem,
} from '../../../support/graphs';
import type { Edge } from '../../../support/shapes';
import { solve } from '../../../support/solve';
import { threadEntry } from '../../../support/threads';

/** On a small graph this thread would be done before another has started, so it waits for them. */
async function surveyOf(problem: PosedProblem, threads: number, entry = threadEntry) {
  const scaled = scaleProblem(problem, problem.goal);
  const selection = finish(Selection.build(scaled, scaled.keep));
  const threadedSurvey = new ThreadedSurvey({ count: threads, entry });
  try {
    const work = threadedSurvey.survey(selection);
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return { selection, survey: step.value! };
      await step.value;
      if (threads === 1 || threadedSurvey.fraction === null || entry !== threadEntry) continue;
      await expect.poll(() => threadedSurvey.fraction, { timeout: 60_000 }).toBe(1);
    }
  } finally {
    await threadedSurvey.close();
  }
}

test("gives every candidate's gain by the definition", () =>
  forAll(
    anyProblem(),
    async (problem) => {
      const { selection, survey } = await surveyOf(problem, 1);
      const scaled = selection.problem;
      const { keep, eligible } = scaled;
      for (const v of range(eligible.length).filter((vertex) => eligible[vertex])) {
        expect(survey.gains[v]).toBe(plainGain(scaled, [...keep, v]) - plainGain(scaled, keep));
      }
    },
    80,
  ));

test('is the same when other threads do the work, and leads greedy to the same list', async () => {
  const problem = problemOf(clusteredGraph(6000, 2), budget(60), { keep: [5, 17] });
  const [alone, shared] = [await surveyOf(problem, 1), await surveyOf(problem, 3)];
  expect([...shared.survey.gains]).toEqual([...alone.survey.gains]);
  expect(shared.survey.footprints).toEqual(alone.survey.footprints);
  finish(fillGreedily(finish(GainTable.build(shared.selection, undefined, shared.survey))));
  expect(shared.selection.anchors).toEqual((await solve(problem, 'greedy')).anchors);
});

test('is given up where cascades are long', async () => {
  const { survey } = await surveyOf(problemOf(shapedGraph('grid', 10_000, 1), budget(1)), 1);
  expect(survey).toBeNull();
});

test('leads a search to those whose cascades fail late', async () => {
  // Nobody lifts anyone alone. An end of the path starts a cascade that runs to its middle.
  const pairs = range(2500).map((i): Edge => [2 * i, 2 * i + 1]);
  const line = range(20).map((i): Edge => [5000 + i, 5001 + i]);
  const problem = problemOf(graphOf(5021, [...pairs, ...line]), budget(1));
  const { selection, survey } = await surveyOf(problem, 1);
  const promising = (from: typeof survey | null) =>
    finish(findPromising(finish(GainTable.build(selection, undefined, from))));
  expect(promising(null)).not.toContain(5000);
  expect(promising(survey)).toContain(5000);
});

test('fails, and does not hang, when a thread cannot start', async () => {
  const problem = problemOf(clusteredGraph(100, 1), budget(1));
  await expect(surveyOf(problem, 2, `${threadEntry}.missing.js`)).rejects.toThrow(
    /Cannot find module/,
  );
});
