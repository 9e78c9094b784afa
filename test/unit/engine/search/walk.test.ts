import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { costOf, scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import { Walk } from '../../../../src-main/engine/search/walk';
import { anyProblem, forAll, range, seeds } from '../../../support/graphs';
import { kernelOf } from '../../../support/kernels';

const ascending = (vertices: readonly number[]) => vertices.toSorted((a, b) => a - b);

test('takes back any run of changes, and then knows every gain as a plain peel does', () =>
  forAll(
    fc.tuple(anyProblem({ maxSize: 30 }), seeds),
    ([problem, seed]) => {
      const scaled = scaleProblem(problem);
      const { eligible, keep } = scaled;
      const random = new Random(seed);
      const isCandidate = eligible.map((may, v) => may | +keep.includes(v));
      const walk = new Walk({
        ...scaled,
        kernel: kernelOf(scaled, isCandidate, Infinity),
      });
      const { state } = walk;
      const choices = range(eligible.length).filter((v) => eligible[v]);
      const truth = (...more: number[]) => plainGain(scaled, [...keep, ...state.anchors, ...more]);
      walk.restart([]);

      for (let move = 0; move < 8 && choices.length > 0; move++) {
        const before = ascending(state.anchors);
        for (let change = random.below(12); change >= 0; change--) {
          const removes = state.anchors.length > 0 && random.fraction() < 0.5;
          const vertex = random.pick(removes ? state.anchors : choices);
          if (state.has(vertex)) walk.remove(vertex, random.pick([0, 2, Infinity, Infinity]));
          else walk.add(vertex);
          // Moves look ahead between their changes.
          if (!state.has(choices[0])) state.gainOf(choices[0]);
        }
        if (random.fraction() < 0.4) walk.commit();
        else {
          walk.rollBack();
          expect(ascending(state.anchors)).toEqual(before);
        }
        finish(state.mendOrder());
        expect(walk.gain).toBe(truth());
        expect(walk.cost).toBe(costOf(scaled, [...keep, ...state.anchors]));
        const open = choices.filter((v) => !state.has(v));
        expect(open.map((v) => walk.gain + state.gainOf(v))).toEqual(open.map((v) => truth(v)));
      }
    },
    120,
  ));
