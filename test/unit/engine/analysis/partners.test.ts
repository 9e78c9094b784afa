import { expect, test } from 'vitest';
import { Partners } from '../../../../src-main/engine/analysis/partners';
import { anyList, attributionOf } from '../../../support/anchor-lists';
import { forAll, graphOf, NOT_SUBMODULAR, range } from '../../../support/graphs';
import { plainPartners } from '../../../support/plain-analyses';

test('partners are those of plain peels', () =>
  forAll(anyList(25), (attribution) => {
    const { problem, anchors } = attribution;
    const partners = new Partners(attribution);
    for (const anchor of anchors) {
      expect(partners.of(anchor).named).toEqual(plainPartners(problem, anchors, anchor));
    }
  }));

test('anchors that lift nobody alone are a group', () => {
  const partners = new Partners(attributionOf(NOT_SUBMODULAR, [4, 3]));
  expect([3, 4].map((anchor) => partners.groupOf(anchor))).toEqual([0, 0]);
});

test('an anchor that does most of its work alone has a partner, and no group', () => {
  // 0 to 3 are a clique. The anchor 7 holds 6, 5 and 4 at its level.
  const ties = '0-1 0-2 0-3 1-2 1-3 2-3 0-4 1-4 4-5 1-5 5-6 2-6 6-7';
  // 8 needs 7 and 9. Apart from all that, 11 needs 10 and 12.
  const more = '3-8 7-8 8-9 10-11 11-12';
  const edges = `${ties} ${more}`.split(' ').map((tie) => tie.split('-').map(Number));
  const partners = new Partners(attributionOf(graphOf(13, edges), [7, 12, 9, 10]));
  expect(partners.of(7).named).toEqual([9]);
  expect([7, 9, 10, 12].map((anchor) => partners.groupOf(anchor))).toEqual([
    undefined,
    undefined,
    0,
    0,
  ]);
});

/** A ring with a leaf on each member: the ring rises only with every leaf anchored. */
function combPartners(teeth: number) {
  const ties = range(teeth).flatMap((v) => [
    [v, (v + 1) % teeth],
    [v, teeth + v],
  ]);
  const leaves = range(teeth).map((v) => teeth + v);
  return { leaves, partners: new Partners(attributionOf(graphOf(2 * teeth, ties), leaves)) };
}

test('a huge group is named for its first member, who stands for it elsewhere', () => {
  const { leaves, partners } = combPartners(100);
  expect(partners.of(leaves[0])).toMatchObject({ named: leaves.slice(1), unnamed: 0 });
  expect(partners.of(leaves[57])).toEqual({ named: [100], closest: [100], unnamed: 98 });
  expect(combPartners(99).partners.of(150).named).toHaveLength(98);
});
