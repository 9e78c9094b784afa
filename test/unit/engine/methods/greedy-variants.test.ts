import { expect, test } from 'vitest';
import { scaleProblem, type ScaledProblem } from '../../../../src-main/engine/problem/problem';
import { plainCoreness, plainGain } from '../../../../src-main/engine/problem/verifier';
import { around, candidatesOf, plainBudget, plainTarget, sum } from '../../../support/definitions';
import { anyGraph, anyProblem, budget, forAll, problemOf, range } from '../../../support/graphs';
import { solve } from '../../../support/solve';

const problems = anyProblem({ maxSize: 36, maxBudget: 12, weighted: false });

/** These methods choose by any rise. A core only says when a target is reached. */
function newlyRaised(scaled: ScaledProblem, anchors: number[], candidate: number) {
  const anyRise = { ...scaled, core: null };
  return plainGain(anyRise, [...anchors, candidate]) - plainGain(anyRise, anchors);
}

/** Adds the candidate of highest score, the lowest among equals, while that score is positive. */
function greedyOn(
  scaled: ScaledProblem,
  scoreOf: (anchors: number[], candidate: number) => number,
) {
  const anchors = [...scaled.keep];
  while (anchors.length < plainBudget(scaled) && plainGain(scaled, anchors) < plainTarget(scaled)) {
    const candidates = candidatesOf(scaled, anchors);
    const scores = candidates.map((candidate) => Number(scoreOf(anchors, candidate).toFixed(7)));
    const highest = Math.max(...scores);
    if (highest <= 0) break;
    anchors.push(candidates[scores.indexOf(highest)]);
  }
  return anchors;
}

test('gac picks what trying every vertex picks', () =>
  forAll(problems, async (problem) => {
    const { anchors } = await solve(problem, 'gac');
    const scaled = scaleProblem(problem, problem.goal);
    expect(anchors).toEqual(greedyOn(scaled, (chosen, v) => newlyRaised(scaled, chosen, v)));
  }));

test('gac picks the same anchors as greedy on larger graphs', () =>
  forAll(
    anyGraph(400),
    async (graph) => {
      const problem = problemOf(graph, budget(60));
      expect((await solve(problem, 'gac')).anchors).toEqual(
        (await solve(problem, 'greedy')).anchors,
      );
    },
    60,
  ));

test('coreness-gain adds most to the summed rise of the vertices that are not anchors', () =>
  forAll(
    problems,
    async (problem) => {
      const scaled = scaleProblem(problem, problem.goal);
      const summedRise = (anchors: number[]) =>
        sum(
          plainCoreness(problem.graph, anchors).map((after, v) =>
            after === Infinity ? 0 : after - problem.coreness[v],
          ),
        );
      const expected = greedyOn(
        scaled,
        (anchors, v) => 1 + summedRise([...anchors, v]) - summedRise(anchors),
      );
      expect((await solve(problem, 'coreness-gain')).anchors).toEqual(expected);
    },
    150,
  ));

test("combinational follows the appendix's score", () =>
  forAll(
    problems,
    async (problem) => {
      const { graph } = problem;
      const scaled = scaleProblem(problem, problem.goal);
      const lacking = (coreness: number[], v: number) =>
        coreness[v] + 1 - around(graph, v).filter((u) => coreness[u] > coreness[v]).length;
      const expected = greedyOn(scaled, (anchors, v) => {
        const [before, after] = [
          plainCoreness(graph, anchors),
          plainCoreness(graph, [...anchors, v]),
        ];
        const unmoved = range(graph.vertexCount).filter(
          (u) => after[u] === before[u] && after[u] < Infinity,
        );
        const nearer = sum(unmoved.map((u) => 1 - lacking(after, u) / lacking(before, u)));
        return newlyRaised(scaled, anchors, v) + nearer;
      });
      expect((await solve(problem, 'combinational')).anchors).toEqual(expected);
    },
    100,
  ));

test('what combinational reuses between rounds is what it would find afresh', () =>
  forAll(
    anyGraph(300),
    async (graph) => {
      const { anchors } = await solve(problemOf(graph, budget(25)), 'combinational');
      for (let kept = 1; kept < anchors.length; kept++) {
        const lastRound = problemOf(graph, budget(kept + 1), { keep: anchors.slice(0, kept) });
        expect((await solve(lastRound, 'combinational')).anchors[kept]).toBe(anchors[kept]);
      }
    },
    40,
  ));
