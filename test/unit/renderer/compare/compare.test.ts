import { expect, test } from 'vitest';
import {
  curveOf,
  measuresOf,
  resultOf,
  resultText,
  titlesOf,
} from '../../../../src-renderer/compare/measures';
import { overlapOf } from '../../../../src-renderer/compare/overlap';
import type { AnchorSet, RunSummary } from '../../../../src-shared/api/runs';
import { OPEN_PLAN } from '../../../../src-shared/plan';
import { DEFAULT_SETTINGS } from '../../../../src-shared/run-settings';

function run(fields: object) {
  const plain = {
    id: 1,
    name: 'Run',
    status: 'finished',
    ending: 'budget-spent',
    comparison: null,
  };
  const best = { gain: 70, headCount: 7 };
  const settings = { ...DEFAULT_SETTINGS, method: 'greedy', goal: { kind: 'budget', amount: 5 } };
  return { ...plain, best, settings, plan: OPEN_PLAN, ...fields } as RunSummary;
}

test('shared anchors come first, each with its rank in every list', () => {
  expect(
    overlapOf([
      ['a', 'b', 'c'],
      ['d', 'c'],
    ]),
  ).toEqual([
    { id: 'c', ranks: [3, 2], lists: 2 },
    { id: 'a', ranks: [1, null], lists: 1 },
    { id: 'd', ranks: [null, 1], lists: 1 },
    { id: 'b', ranks: [2, null], lists: 1 },
  ]);
});

test('runs with unlike costs and values are compared by anchors and heads', () => {
  const set = { curve: [70], headCurve: [7], costCurve: [25] } as AnchorSet;
  const weighted = run({ plan: { ...OPEN_PLAN, costColumn: 'fee', valueColumn: 'revenue' } });
  expect(curveOf(set, measuresOf([weighted, weighted])).at(-1)).toEqual([25, 70]);
  expect(curveOf(set, measuresOf([weighted, run({})])).at(-1)).toEqual([1, 7]);
});

test('the partial list of a method that timed out is no result', () => {
  const late = run({ ending: 'timed-out' });
  expect(resultOf(late, measuresOf([late]))).toBeNull();
  expect(resultText(late, measuresOf([late]))).toBe('timed out');
});

test('runs of one name get titles that differ', () => {
  expect(titlesOf([run({}), run({ id: 2 }), run({ id: 3, name: 'Other' })])).toEqual([
    'Run 1: Run',
    'Run 2: Run',
    'Other',
  ]);
});
