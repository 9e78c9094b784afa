import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { KernelState } from '../../../../src-main/engine/search/kernel-state';
import { scenarioTrialRunner } from '../../../../src-main/engine/scenario-search/scenario-trial';
import { kernelMaker } from '../../../../src-main/engine/scenario-search/scenario-kernel';
import { stackedSpaces } from '../../../../src-main/engine/scenario-search/stacked-kernel';
import { SummedGains } from '../../../../src-main/engine/scenario-search/summed-gains';
import { sum } from '../../../support/definitions';
import { budget, clusteredGraph, forAll, problemOf, range, seeds } from '../../../support/graphs';
import {
  anyUncertainProblem,
  assuming,
  plainReplicates,
  scaled,
  someAnchors,
} from '../../../support/scenarios';

function setUp(posed, shortlist: number[], seed: number, scenarios: number) {
  const problem = scaled(posed);
  const stream = { purpose: 'choosing', seed, round: 0, replicates: 2 } as const;
  const maker = kernelMaker({ kind: 'kernels', problem, stream, shortlist });
  const kernels = range(scenarios).flatMap((index) => finish(maker(index)));
  const replicates = plainReplicates(problem, stream, scenarios);
  const plainSum = (candidates: readonly number[]) =>
    sum(
      replicates.map((gainOf) =>
        gainOf([...problem.keep, ...candidates.map((at) => shortlist[at])]),
      ),
    );
  return { kernels, plainSum };
}

/** With the kept, too few to lift anyone further than a kernel follows. */
function fewCandidates(problem, seed: number) {
  return someAnchors(problem, seed, 4).filter((v) => !problem.campaign.keep.includes(v));
}

test('summed gains are the plain gains summed, as anchors are added', () =>
  forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 40 }), seeds),
    ([problem, seed]) => {
      const shortlist = fewCandidates(problem, seed);
      const { kernels, plainSum } = setUp(problem, shortlist, seed, 3);
      const gains = finish(SummedGains.build(kernels));
      const added: number[] = [];
      for (const next of new Random(seed).shuffle(range(shortlist.length))) {
        expect([...gains.sums]).toEqual(
          shortlist.map((_, at) => plainSum([...added, at]) - plainSum(added)),
        );
        added.push(next);
        finish(gains.add(next));
        expect(gains.gain).toBe(plainSum(added));
      }
    },
    150,
  ));

/** The gain of 25 anchors that are chosen with few kernels renewed each round, over exact greedy's. */
function lazyOverExact(seed: number) {
  const problem = assuming(problemOf(clusteredGraph(600, seed), budget(25)), {
    rates: 0.6,
    drift: 0.02,
  });
  const { kernels, plainSum } = setUp(problem, range(600), 1, 16);
  const lazy = finish(SummedGains.build(kernels));
  const states = kernels.map((kernel) => new KernelState(kernel, []));
  const chosen = range(25).map(() => {
    const exact = range(600).map((at) =>
      sum(states.map((state) => (state.has(at) ? 0 : state.gainOf(at)))),
    );
    for (const state of states) state.add(exact.indexOf(Math.max(...exact)));
    const best = finish(lazy.best((_, gain) => gain))!;
    finish(lazy.add(best));
    return best;
  });
  expect(lazy.gain).toBe(plainSum(chosen));
  return lazy.gain / sum(states.map(({ gain }) => gain));
}

// Gain is not submodular, so one other choice can move a whole list by a few per cent either way.
test('where only some kernels are renewed each round, lists gain within 2% of exact greedy’s on average', () => {
  const ratios = range(8).map(lazyOverExact);
  expect(sum(ratios) / ratios.length).toBeGreaterThan(0.98);
  expect(Math.min(...ratios)).toBeGreaterThan(0.95);
});

test('a trial ends within the budget, at a set whose gain it knows exactly', () =>
  forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 14 }), seeds),
    ([posed, seed]) => {
      const problem = { ...posed, campaign: { ...posed.campaign, keep: [] } };
      const shortlist = range(problem.graph.vertexCount);
      const { kernels, plainSum } = setUp(problem, shortlist, seed, 6);
      const costs = new Float64Array(shortlist.length).fill(1);
      const runner = scenarioTrialRunner(
        finish(stackedSpaces({ kernels, scenarios: 6 }, costs, 3)).spaces,
      );
      const plan = { seed, index: 0, start: [0], steps: 300, temperature: 0.05, groups: [] };
      const { anchors, gain } = finish(runner(plan));
      expect(anchors.length).toBeLessThanOrEqual(3);
      // There are three walks, of two scenarios each.
      expect(3 * gain).toBeCloseTo(plainSum(anchors), 6);
      expect(3 * gain + 1e-6).toBeGreaterThanOrEqual(plainSum([0]));
    },
    40,
  ));
