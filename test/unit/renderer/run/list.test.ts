import { expect, test } from 'vitest';
import { tableText } from '../../../../src-renderer/run/anchors/table-text';
import { sizeNearest } from '../../../../src-renderer/run/shown-list';
import { againstGreedy } from '../../../../src-renderer/text/run-sentences';
import type { AnchorSet } from '../../../../src-shared/api/runs';
import type { Goal } from '../../../../src-shared/goal';
import { OPEN_PLAN } from '../../../../src-shared/plan';
import { DEFAULT_SETTINGS } from '../../../../src-shared/run-settings';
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

test('a search is measured against greedy by its goal', () => {
  const run = (kind: Goal['kind']) => ({
    settings: { ...DEFAULT_SETTINGS, method: 'search' as const, goal: { kind, amount: 200 } },
    baseline: { gain: 200, cost: 10 },
    plan: OPEN_PLAN,
  });
  expect(againstGreedy(run('budget'), { gain: 215, cost: 10 })).toBe(
    'That is 7.5% more than greedy’s 200.',
  );
  expect(againstGreedy(run('budget'), { gain: 200, cost: 10 })).toBe(
    'That is the same as greedy finds.',
  );
  expect(againstGreedy(run('target'), { gain: 200, cost: 8 })).toBe(
    'Greedy needs 10 anchors to reach the target.',
  );
});

test('a copied table keeps its cells apart and starts no formula', () => {
  const columns = [{ key: 'cell', title: '=title', value: (cell: string | number | null) => cell }];
  expect(tableText(columns, ['+4670', -3, null, 'a\t"b"'])).toBe(
    `'=title\n'+4670\n-3\n\n"a\t""b"""`,
  );
});
