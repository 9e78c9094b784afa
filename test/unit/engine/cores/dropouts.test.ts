import { expect, test } from 'vitest';
import { ANCHORED } from '../../../../src-main/engine/cores/peel';
import { plainCoreness } from '../../../../src-main/engine/problem/verifier';
import { anyList } from '../../../support/anchor-lists';
import { forAll, range } from '../../../support/graphs';

test('each drop lowers just those whom a plain peel lowers, again after a rewind', () =>
  forAll(anyList(), ({ problem: { graph }, anchors, dropouts }) => {
    const vertices = range(graph.vertexCount);
    const start = dropouts.mark();
    for (const order of [anchors, anchors.toReversed()]) {
      let was = plainCoreness(graph, order);
      order.forEach((anchor, index) => {
        const is = plainCoreness(graph, order.slice(index + 1));
        const fallen = dropouts.drop([anchor]).sort((a, b) => a - b);
        expect(fallen).toEqual(vertices.filter((v) => is[v] < was[v]));
        expect([...dropouts.coreness]).toEqual(is.map((level) => Math.min(level, ANCHORED)));
        was = is;
      });
      dropouts.rewind(start);
    }
  }));

test('anchors that drop out together leave the coreness of a plain peel', () =>
  forAll(
    anyList(60, 40),
    ({ problem: { graph }, anchors, dropouts, corenessAfter }) => {
      const start = dropouts.mark();
      for (let left = anchors; left.length > 0;) {
        dropouts.drop(left.slice(left.length >> 1));
        left = left.slice(0, left.length >> 1);
        const expected = plainCoreness(graph, left).map((level) => Math.min(level, ANCHORED));
        expect([...dropouts.coreness]).toEqual(expected);
      }
      dropouts.rewind(start);
      expect(dropouts.coreness).toEqual(corenessAfter);
    },
    400,
  ));
