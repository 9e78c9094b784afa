import { expect, test } from 'vitest';
import { Random } from '../../../../src-main/engine/basics/random';
import { finish } from '../../../../src-main/engine/basics/work';
import { scaleProblem } from '../../../../src-main/engine/problem/problem';
import { plainGain } from '../../../../src-main/engine/problem/verifier';
import { drawFocus } from '../../../../src-main/engine/search/focus';
import { Proposer } from '../../../../src-main/engine/search/proposer';
import { buildSearchSpace } from '../../../../src-main/engine/search/search-space';
import { Walk } from '../../../../src-main/engine/search/walk';
import { budget, graphOf, problemOf, randomGraph, range } from '../../../support/graphs';

function walkOn(graph, anchors: number[]) {
  const problem = scaleProblem(problemOf(graph), budget(anchors.length));
  const walk = new Walk(finish(buildSearchSpace(problem, [])));
  walk.restart(anchors);
  return { problem, walk };
}

test('a gain in the focus is one that the whole graph has beside the same anchors', () => {
  const anchors = range(12).map((at) => 1500 + 30 * at);
  const { problem, walk } = walkOn(randomGraph(2000, 8000, 1, 1.5), anchors);
  const { space, vertices } = finish(drawFocus(walk, 1, new Random(1)))!;
  expect(space.goal).toEqual(budget(6));
  const inFocus = new Walk(space);
  inFocus.restart([]);
  const added: number[] = [];
  for (let step = 0; step < 6; step++) {
    const gains = vertices.map((_, at) => (inFocus.mayAdd(at) ? inFocus.state.gainOf(at) : 0));
    const best = gains.indexOf(Math.max(...gains));
    inFocus.add(best);
    added.push(vertices[best]);
    const whole = plainGain(problem, [...anchors, ...added]) - plainGain(problem, anchors);
    expect(inFocus.gain).toBeLessThanOrEqual(whole);
    expect(inFocus.gain).toBeGreaterThan(whole / 2);
  }
  expect(finish(drawFocus(walk, 1000, new Random(1)))).toBeNull();
});

test('a relief holds a large fall at its bottleneck, far from the anchor', () => {
  // A path of 60 hangs on a triangle, and the anchor 63 holds its far end. The leaf 64 is five steps in.
  const path = range(60).map((at) => [2 + at, 3 + at] as const);
  const { walk } = walkOn(graphOf(65, [[0, 1], [1, 2], [0, 2], ...path, [62, 63], [57, 64]]), [63]);
  const proposer = new Proposer(walk);
  const reliefs = range(200).map((seed) => {
    expect(walk.remove(63, 12)).toBe(false);
    return proposer.relief(63, new Random(seed)).vertex;
  });
  expect(reliefs).toContain(64);
  expect(reliefs.filter((vertex) => vertex < 48)).toEqual([]);
});

test('a component whose order has worn gets a new one, and its gains stay', () => {
  const { walk } = walkOn(randomGraph(2000, 8000, 2), []);
  const { state, space } = walk;
  const random = new Random(1);
  for (let step = 0; step < 3000; step++) {
    const vertex = random.pick(space.candidates);
    if (state.anchors.length > 15) walk.remove(random.pick(state.anchors));
    else if (walk.mayAdd(vertex)) walk.add(vertex);
  }
  const surveyed = () => {
    const { effort } = state;
    const gains = [...space.candidates].map((v) => (state.has(v) ? 0 : state.gainOf(v)));
    return { gains, effort: state.effort - effort };
  };
  const worn = surveyed();
  finish(state.mendOrder());
  const mended = surveyed();
  expect(mended.gains).toEqual(worn.gains);
  expect(mended.effort).toBeLessThan(worn.effort / 2);
});
