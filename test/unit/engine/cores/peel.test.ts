import fc from 'fast-check';
import { expect, test } from 'vitest';
import { finish } from '../../../../src-main/engine/basics/work';
import { ANCHORED, peel, peeling } from '../../../../src-main/engine/cores/peel';
import { plainCoreness } from '../../../../src-main/engine/problem/verifier';
import { anyGraph, forAll, path, range } from '../../../support/graphs';

test('gives the coreness of the definition, with and without anchors', () =>
  forAll(fc.tuple(anyGraph(), fc.array(fc.nat(), { maxLength: 6 })), ([graph, picks]) => {
    const anchors = picks.map((pick) => pick % graph.vertexCount);
    const expected = plainCoreness(graph, anchors).map((k) => Math.min(k, ANCHORED));
    expect([...peel(graph, anchors).coreness]).toEqual(expected);
  }));

test('peels a path in layers from its ends', () => {
  const { layerEnds, order } = peel(path(5));
  expect(layerEnds).toEqual([2, 4, 5]);
  expect([...order]).toEqual([0, 4, 1, 3, 2]);
});

test('keeps its layers across pauses', () => {
  const length = 100_001;
  let steps = 0;
  const { coreness, layerEnds } = finish(peeling(path(length)), () => steps++);
  expect(steps).toBeGreaterThan(2);
  expect(new Set(coreness)).toEqual(new Set([1]));
  expect(layerEnds).toEqual(range(50_001).map((layer) => Math.min(2 * layer + 2, length)));
});
