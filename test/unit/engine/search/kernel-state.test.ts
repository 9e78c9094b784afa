import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import { KernelState } from '../../../../src-main/engine/search/kernel-state';
import { anyProblem, forAll, range, seeds } from '../../../support/graphs';
import { kernelOf } from '../../../support/kernels';

/** Adds, removes and restores at random, and hands over the kernel's gain and the true one each time. */
function wander(depth: number, compare: (gain: number, truth: number) => void) {
  return forAll(fc.tuple(anyProblem({ maxSize: 40 }), seeds), ([problem, seed]) => {
    const scaled = scaleProblem(problem);
    const { eligible, keep } = scaled;
    const random = new Random(seed);
    const isCandidate = eligible.map((may, v) => may | +keep.includes(v));
    const state = new KernelState(kernelOf(scaled, isCandidate, depth), keep);
    const truth = (...more: number[]) => plainGain(scaled, [...keep, ...state.anchors, ...more]);
    const choices = range(eligible.length).filter((v) => eligible[v]);
    for (let step = 0; step < 25 && choices.length > 0; step++) {
      const vertex = random.pick(choices);
      if (!state.has(vertex)) {
        compare(state.gain + state.gainOf(vertex), truth(vertex));
        state.add(vertex);
      } else if (state.remove(vertex, random.pick([1, 3, Infinity])) && random.fraction() < 0.3) {
        state.restore(vertex);
      }
      if (step === 15) state.clear();
      compare(state.gain, truth());
    }
  });
}

test('at full depth its gains are those of a plain peel', () =>
  wander(Infinity, (gain, truth) => expect(gain).toBe(truth)));

test('at a limited depth it never overstates', () =>
  wander(1, (gain, truth) => expect(gain).toBeLessThanOrEqual(truth)));
