import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANCHORED, peel } from '../../../src-main/engine/peel';
import { plainCoreness } from '../../../src-main/engine/verifier';
import { anyGraph, forAll, path } from '../../support/graphs';

test('gives the coreness of the definition, with and without anchors', () =>
  forAll(fc.tuple(anyGraph(), fc.array(fc.nat(), { maxLength: 6 })), ([graph, picks]) => {
    const anchors = picks.map((pick) => pick % graph.vertexCount);
    const expected = plainCoreness(graph, anchors).map((k) => Math.min(k, ANCHORED));
    expect([...peel(graph, anchors).coreness]).toEqual(expected);
  }));

test('peels a path in layers from its ends', () => {
  const { layer, order } = peel(path(5));
  expect([...layer]).toEqual([1, 2, 3, 2, 1]);
  expect([...order]).toEqual([0, 4, 1, 3, 2]);
});
