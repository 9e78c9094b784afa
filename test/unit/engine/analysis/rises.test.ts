import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Attribution } from '../../../../src-main/engine/analysis/attribution';
import { reportingStream } from '../../../../src-main/engine/analysis/expectation';
import { expectedRoles, membersKept } from '../../../../src-main/engine/analysis/rises';
import { finish } from '../../../../src-main/engine/basics/work';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import {
  plainCoreness,
  plainScenarioGain,
  plainTies,
} from '../../../../src-main/engine/problem/verifier';
import { sum } from '../../../support/definitions';
import { anyProblem, forAll, graphOf, range, seeds } from '../../../support/graphs';
import { plainSubsets } from '../../../support/plain-analyses';
import {
  anyUncertainProblem,
  assuming,
  momentsOf,
  plainReplicates,
  scaled,
  someAnchors,
} from '../../../support/scenarios';

const SCENARIOS = 128;

test('what each member is expected to add sums to the plain gain on the same scenarios', () =>
  forAll(
    fc.tuple(anyUncertainProblem({ maxSize: 16 }), seeds),
    ([posed, seed]) => {
      const [problem, anchors] = [scaled(posed), someAnchors(posed, seed, 5)];
      const replicates = plainReplicates(
        problem,
        { ...reportingStream(), replicates: 1 },
        SCENARIOS,
      );
      const { gains } = finish(expectedRoles(problem, anchors));
      expect(sum([...gains])).toBeCloseTo(
        sum(replicates.map((gainOf) => gainOf(anchors))) / SCENARIOS,
        6,
      );
    },
    40,
  ));

test('the members kept are those of full enumeration', () =>
  forAll(
    fc.tuple(anyProblem({ maxSize: 14 }), seeds),
    ([posed, seed]) => {
      const { graph } = posed;
      const [anchors, everyone] = [someAnchors(posed, seed, 4), range(graph.vertexCount)];
      const leaveChances = Float64Array.from(everyone, (v) => (v < 5 ? 0.4 : 0));
      const usual = Float64Array.from(everyone, (v) => (v % 5) / 4);
      const corenessWithout = (gone: number[], anchored: number[]) => {
        const isThere = (v: number) => !gone.includes(v) || anchored.includes(v);
        const ties = plainTies(graph).filter((tie) => tie.every(isThere));
        return plainCoreness(graphOf(graph.vertexCount, ties as never), anchored);
      };
      const outcomes = plainSubsets(everyone, (v) => leaveChances[v]).map(({ picked, chance }) => {
        const more = everyone
          .filter((v) => !anchors.includes(v))
          .map((v) => {
            // Whether they themselves stay is for the response to say.
            const others = picked.filter((u) => u !== v);
            const [before, after] = [corenessWithout(others, []), corenessWithout(others, anchors)];
            const logOdds =
              Math.log((1 - usual[v]) / usual[v]) +
              1.5 * (Math.log1p(after[v]) - Math.log1p(before[v]));
            return 1 / (1 + Math.exp(-logOdds)) - (1 - usual[v]);
          });
        return { value: sum(more), chance };
      });
      const { mean, deviation } = momentsOf(outcomes);
      const responses = [1.5, 0].map((slope) => ({ leaveChances: usual, slope }));
      const [kept, none] = finish(
        membersKept(scaled(assuming(posed, { leaveChances })), anchors, responses),
      );
      expect(Math.abs(kept - mean)).toBeLessThan(
        0.05 * mean + (4 * deviation) / Math.sqrt(SCENARIOS) + 1e-9,
      );
      expect(none).toBe(0);
    },
    60,
  ));

test('an anchor who would leave is worth what the list loses in that scenario', () =>
  forAll(fc.tuple(anyProblem({ maxSize: 30 }), seeds), ([posed, seed]) => {
    const [anchor, ...others] = someAnchors(posed, seed, 5);
    const problem = scaleProblem(posed);
    const gainOf = plainScenarioGain(problem, plainTies(posed.graph), new Set([anchor]));
    const attribution = new Attribution(posed, [anchor, ...others]).ifLeaves(anchor);
    const [whole, without] = [gainOf([anchor, ...others]), gainOf(others)];
    expect(attribution.gain * problem.unitsPerValue).toBeCloseTo(whole);
    expect(attribution.gainLost(anchor) * problem.unitsPerValue).toBeCloseTo(whole - without);
  }));
