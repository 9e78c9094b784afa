import { expect, test } from 'vitest';
import { readForm } from '../../../src-renderer/backtest/backtest-form';
import { barsOf } from '../../../src-renderer/import/timeline-bars';
import { asMeant, typedRecipe } from '../../../src-renderer/import/typed-recipe';
import { draftOf } from '../../../src-renderer/new-run/typed-plan';
import { OPEN_PLAN } from '../../../src-shared/plan';

test.each([
  ['2026-01-01', ['2025-12-30', '2025-12-31', '2026-01-01']],
  ['2026-04-01', ['2025-12', '2026-01', '2026-02', '2026-03', '2026-04']],
])('rows until %s have a bar for each of %j', (last, periods) => {
  const bars = barsOf(
    [
      ['2025-12-30', 2],
      [last, 5],
    ],
    (day) => day === last,
  );
  expect(bars.map(({ period }) => period)).toEqual(periods);
  expect([bars[0], bars.at(-1)]).toMatchObject([
    { inside: 0, outside: 2 },
    { inside: 5, outside: 0 },
  ]);
});

test.each([
  ['2026-02', '2026-02', 1],
  ['2024', '2025', 24],
  ['2025-11-15', '2026-02-14', 3],
  [undefined, '2026-02', null],
  ['March 2026', '2026-04', undefined],
])('a backtest from %s until %s has a window of %s', (since, until, window) => {
  const { settings } = readForm(
    { ...draftOf(OPEN_PLAN), budget: '5', ahead: '3', seconds: '1' },
    { timeColumn: 't', since, until },
  );
  expect(settings?.window).toBe(window);
});

test('a stored recipe comes through its fields unchanged', () => {
  const recipe = {
    missing: ['', 'NA'],
    where: ["kind = 'a b'"],
    weightColumn: 'w',
    minStrength: 0.5,
  };
  expect(asMeant(typedRecipe(recipe))).toEqual(recipe);
});
