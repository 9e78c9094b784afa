import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { costOf, scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainCoreness, plainGain } from '../../../../src-main/engine/problem/verifier';
import { Proposer } from '../../../../src-main/engine/search/proposer';
import { narrowedSpace } from '../../../../src-main/engine/search/search-space';
import { Walk } from '../../../../src-main/engine/search/walk';
import { neighborsOf } from '../../../../src-shared/graph';
import { anyProblem, forAll, range, seeds, type PosedProblem } from '../../../support/graphs';
import { kernelOf } from '../../../support/kernels';

/** A walk whose gains are exact, with about half of the candidates anchored. */
function halfAnchored(problem: PosedProblem, random: Random) {
  const scaled = scaleProblem(problem, problem.goal);
  const { eligible, keep } = scaled;
  const isCandidate = eligible.map((may, v) => may | +keep.includes(v));
  const candidates = Int32Array.from(range(eligible.length).filter((v) => eligible[v]));
  const kernel = kernelOf(scaled, isCandidate, Infinity);
  const walk = new Walk({ ...scaled, kernel, candidates, promising: candidates });
  walk.restart([...candidates].filter(() => random.fraction() < 0.5));
  return { scaled, walk };
}

test('a narrowed space gives any of its sets the gain of a plain peel, and the same cost', () =>
  forAll(fc.tuple(anyProblem({ maxSize: 40 }), seeds), ([problem, seed]) => {
    const random = new Random(seed);
    const { scaled, walk } = halfAnchored(problem, random);
    const vertices = [...scaled.keep, ...walk.state.anchors];
    const narrow = new Walk(finish(narrowedSpace(walk.space, vertices, walk.state.margin)));
    for (const share of [0, 0.3, 0.7, 1]) {
      const places = [...narrow.space.candidates].filter(() => random.fraction() < share);
      const anchors = [...scaled.keep, ...places.map((place) => vertices[place])];
      narrow.restart(places);
      expect([narrow.gain, narrow.cost]).toEqual([
        plainGain(scaled, anchors),
        costOf(scaled, anchors),
      ]);
    }
  }));

test('under a core, a removal weakens every anchor next to a member who fell out of it', () =>
  forAll(fc.tuple(anyProblem({ maxSize: 30, weighted: false }), seeds), ([problem, seed]) => {
    const random = new Random(seed);
    const campaign = { ...problem.campaign, core: 2 + random.below(3) };
    const { scaled, walk } = halfAnchored({ ...problem, campaign }, random);
    const { graph, keep, coreness } = scaled;
    if (walk.state.anchors.length === 0) return;
    const inCore = () => {
      const anchors = [...keep, ...walk.state.anchors];
      return plainCoreness(graph, anchors).map((k) => k >= campaign.core);
    };
    const before = inCore();
    const dropped = random.pick(walk.state.anchors);
    walk.remove(dropped);
    const after = inCore();
    const weakened = new Set<number>();
    new Proposer(walk).collectWeakened(weakened);

    const fell = (v: number) => v !== dropped && before[v] && !after[v];
    const outsiders = walk.state.anchors.filter((anchor) => coreness[anchor] < campaign.core);
    const expected = outsiders.filter((anchor) => neighborsOf(graph, anchor).some(fell));
    expect([...weakened]).toEqual(expect.arrayContaining(expected));
  }));
