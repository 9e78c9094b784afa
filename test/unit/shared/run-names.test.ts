import { expect, test } from 'vitest';
import { NO_CURRENCIES } from '../../../src-shared/money';
import { OPEN_PLAN } from '../../../src-shared/plan';
import { defaultName, distinctTitles } from '../../../src-shared/run-names';
import { DEFAULT_SETTINGS } from '../../../src-shared/run-settings';

function titlesOf(
  ...runs: { budget?: number; plan?: object; name?: string; method?: string; seconds?: number }[]
) {
  return distinctTitles(
    runs.map(({ budget = 20, plan, name, ...settings }, at) => {
      const goal = { kind: 'budget', amount: budget };
      const run = {
        settings: { ...DEFAULT_SETTINGS, method: 'search', goal, ...settings },
        plan: { ...OPEN_PLAN, ...NO_CURRENCIES, ...plan },
      };
      return { ...run, id: at + 1, name: name ?? defaultName(run) };
    }),
  );
}

test('a title leaves out what all runs share, and leads with what the fewest do', () => {
  expect(titlesOf({}, { budget: 50 })).toEqual(['Budget 20', 'Budget 50']);
  expect(titlesOf({}, { plan: { rate: 0.7 } }, { method: 'greedy' })).toEqual([
    'Search',
    'Rate 70%, Search',
    'Greedy',
  ]);
});

test('runs of one name are told apart by their other settings, and else by their numbers', () => {
  expect(titlesOf({ seconds: 30 }, { seconds: 600 })).toEqual(['30 s', '10 min']);
  expect(titlesOf({}, {})).toEqual(['Run 1: Search, budget 20', 'Run 2: Search, budget 20']);
});

test('a run alone keeps its name, as does one that the user has named', () => {
  const plan = { costColumn: 'offer', costCurrency: '$#' };
  expect(titlesOf({ budget: 5000, plan }, { name: 'Spring' })).toEqual([
    'Search, budget $5,000',
    'Spring',
  ]);
});
