import { expect, test } from 'vitest';
import { arePartners } from '../../../../src-renderer/run/anchors/partner-groups';
import { tableText } from '../../../../src-renderer/run/anchors/table-text';
import { sizeNearest } from '../../../../src-renderer/run/shown-list';
import type { AnchorSet } from '../../../../src-shared/api/runs';
import { sizeWithin } from '../../../../src-shared/yardsticks';

const set = { costCurve: [0.1, 0.1 + 0.2, 0.1 + 0.2, 5] } as AnchorSet;

test('a budget pays for a prefix, free anchors included, despite rounding', () => {
  expect([0.05, 0.1, 0.3, 4.9, 99, NaN].map((budget) => sizeWithin(set, budget))).toEqual([
    0, 1, 3, 3, 4, 0,
  ]);
});

test('a click picks the nearest prefix, never the empty one', () => {
  expect([-3, 0.29, 2, 3].map((cost) => sizeNearest(set, cost))).toEqual([1, 3, 3, 4]);
});

test('the members of a huge partner group are partners, though they do not name one another', () => {
  const row = (id: string, group: string | null, morePartners: number, ...partners: string[]) => ({
    id,
    group,
    morePartners,
    partners,
  });
  const huge = row('a', 'A', 300);
  const others = [row('b', 'A', 300), row('c', 'B', 300), row('d', null, 0, 'a'), huge];
  expect(others.map((other) => arePartners(huge, other))).toEqual([true, false, true, false]);
  expect(arePartners(row('e', 'C', 0), row('f', 'C', 0))).toBe(false);
});

test('a copied table keeps its cells apart and starts no formula', () => {
  const columns = [{ key: 'cell', title: '=title', value: (cell: string | number | null) => cell }];
  expect(tableText(columns, ['+4670', -3, null, 'a\t"b"'])).toBe(
    `'=title\n'+4670\n-3\n\n"a\t""b"""`,
  );
});
