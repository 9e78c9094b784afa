import { expect, test } from 'vitest';
import { finish } from '../../../../src-main/engine/basics/work';
import { Selection } from '../../../../src-main/engine/cores/selection';
import { GainTable } from '../../../../src-main/engine/gains/gain-table';
import { Surveyors } from '../../../../src-main/engine/gains/surveyors';
import { fillGreedily } from '../../../../src-main/engine/methods/greedy';
import { toInstance, type Problem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import {
  anyProblem,
  budget,
  clusteredGraph,
  forAll,
  problemOf,
  range,
} from '../../../support/graphs';
import { solve } from '../../../support/solve';
import { threadEntry } from '../../../support/threads';

/** On a small graph this thread would be done before another has started, so it waits for them. */
async function surveyOf(problem: Problem, threads: number, entry = threadEntry) {
  const instance = toInstance(problem, problem.goal);
  const selection = finish(Selection.build(instance, instance.keep));
  const surveyors = new Surveyors({ count: threads, entry });
  try {
    const work = surveyors.survey(selection);
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return { selection, survey: step.value };
      await step.value;
      if (threads === 1 || surveyors.fraction === null || entry !== threadEntry) continue;
      await expect.poll(() => surveyors.fraction, { timeout: 60_000 }).toBe(1);
    }
  } finally {
    await surveyors.close();
  }
}

test("gives every candidate's gain by the definition", () =>
  forAll(
    anyProblem(),
    async (problem) => {
      const { selection, survey } = await surveyOf(problem, 1);
      const { instance } = selection;
      const { keep, eligible } = instance;
      for (const v of range(eligible.length).filter((vertex) => eligible[vertex])) {
        expect(survey.gains[v]).toBe(plainGain(instance, [...keep, v]) - plainGain(instance, keep));
      }
    },
    80,
  ));

test('is the same when other threads do the work, and leads greedy to the same list', async () => {
  const problem = problemOf(clusteredGraph(6000, 2), budget(60), { keep: [5, 17] });
  const [alone, shared] = [await surveyOf(problem, 1), await surveyOf(problem, 3)];
  expect([...shared.survey.gains]).toEqual([...alone.survey.gains]);
  expect(shared.survey.footprints).toEqual(alone.survey.footprints);
  finish(fillGreedily(new GainTable(shared.selection, undefined, shared.survey)));
  expect(shared.selection.anchors).toEqual((await solve(problem, 'greedy')).anchors);
});

test('fails, and does not hang, when a thread cannot start', async () => {
  const problem = problemOf(clusteredGraph(100, 1), budget(1));
  await expect(surveyOf(problem, 2, `${threadEntry}.missing.js`)).rejects.toThrow(
    /Cannot find module/,
  );
});
