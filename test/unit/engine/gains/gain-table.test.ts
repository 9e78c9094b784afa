import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { Selection } from '../../../../src-main/engine/cores/selection';
import { BY_GAIN, GainTable } from '../../../../src-main/engine/gains/gain-table';
import { mergeParts, shareShells, surveyPart } from '../../../../src-main/engine/gains/survey';
import { scaleProblem, type ScaledProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import {
  anyGraph,
  budget,
  forAll,
  problemOf,
  randomGraph,
  range,
  seeds,
} from '../../../support/graphs';

/** Starts from bounds or from a survey. Adds best and random anchors and drops them again, checking the table after each change. */
function expectRightThroughChanges(
  scaled: ScaledProblem,
  seed: number,
  gainOf: (selection: Selection, v: number) => number,
) {
  const random = new Random(seed);
  const selection = finish(Selection.build(scaled, random.fraction() < 0.3 ? [0] : []));
  const shared = random.fraction() < 0.5 ? finish(shareShells(selection)) : null;
  const table = new GainTable(
    selection,
    BY_GAIN,
    shared && mergeParts(shared, [finish(surveyPart(shared))]),
  );
  for (let step = 0; step < 25; step++) {
    const free = range(scaled.graph.vertexCount).filter((v) => !selection.anchors.includes(v));
    const gains = free.map((v) => gainOf(selection, v));
    expect(free.filter((v, i) => table.boundOf(v) < gains[i])).toEqual([]);
    const most = Math.max(0, ...gains);
    const best = most > 0 ? free[gains.indexOf(most)] : null;
    if (random.fraction() < 0.8) expect(finish(table.best())).toBe(best);
    if (best !== null && (step === 0 || random.fraction() < 0.75))
      table.push(random.fraction() < 0.5 ? best : random.pick(free));
    else if (selection.anchors.length > 0) table.pop();
  }
}

test('bounds every gain and finds the best, by the plain verifier', () =>
  forAll(
    fc.tuple(anyGraph(25), seeds),
    ([graph, seed]) => {
      const scaled = scaleProblem(problemOf(graph, budget(100)));
      expectRightThroughChanges(
        scaled,
        seed,
        ({ anchors }, v) => plainGain(scaled, [...anchors, v]) - plainGain(scaled, anchors),
      );
    },
    100,
  ));

// Faults in reuse need room to show. `gainOf` is held to the verifier in the tests of AnchoredCores.
const runs = 500;

test('does the same on larger graphs, by exploring each candidate afresh', () =>
  forAll(
    fc.tuple(anyGraph(400), seeds),
    ([graph, seed]) => {
      expectRightThroughChanges(scaleProblem(problemOf(graph, budget(100))), seed, (selection, v) =>
        selection.gainOf(v),
      );
    },
    runs,
  ));

test('does the same where there are more shells than bands', () =>
  forAll(
    // The fixed seed has a retraction that hides the support which a later vertex had.
    fc.oneof(seeds, fc.constant(2099353896)),
    (seed) => {
      const scaled = scaleProblem(problemOf(randomGraph(300, 20000, seed, 3), budget(100)));
      expect(Math.max(...scaled.coreness)).toBeGreaterThan(32);
      expectRightThroughChanges(scaled, seed, (selection, v) => selection.gainOf(v));
    },
    runs / 20,
  ));
