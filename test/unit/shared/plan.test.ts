import { expect, test } from 'vitest';
import { campaignPlan } from '../../../src-shared/api/schemas';
import type { Aspect } from '../../../src-shared/options/settings';
import {
  keyOf,
  OPEN_PLAN,
  planFacts,
  summaryOf,
  tagsOf,
  type CampaignPlan,
} from '../../../src-shared/plan';

const planWith = (settings: Partial<CampaignPlan>) => ({ ...OPEN_PLAN, ...settings });

test('a stored plan that lacks a setting has its default, and one with a value out of range is refused', () => {
  expect(campaignPlan.parse({ core: 3 })).toEqual(planWith({ core: 3 }));
  for (const wrong of [{ core: 0 }, { core: 1.5 }, { rate: 1.1 }, { decimalMark: ';' }, { cor: 3 }])
    expect(campaignPlan.safeParse(wrong).success).toBe(false);
});

test("a run's summary and its name state the settings that are in use", () => {
  expect([planFacts(OPEN_PLAN), tagsOf(OPEN_PLAN)]).toEqual([[], []]);
  const plan = planWith({ core: 4, costColumn: 'fee', defaultCost: 0, drift: 0.05 });
  expect(planFacts(plan)).toEqual([
    ['What counts', 'Being brought into the 4-core'],
    ['Costs from', 'fee (0 where blank)'],
    ['Chance of leaving', '0%'],
    ['Acceptance rate', '100%'],
    ['Drift', '5%'],
  ]);
  expect(tagsOf({ ...plan, rate: 1 })).toEqual(['4-core', 'drift 5%']);
  expect(planFacts(planWith({ rateColumn: 'odds', defaultRate: 0.5 }))).toEqual([
    ['Chance of leaving', '0%'],
    ['Acceptance rate', 'From odds (50% where blank)'],
    ['Drift', '0%'],
  ]);
});

test('a summary has no id, and words whose rise counts as the plan does', () => {
  const part = { kind: 'ids' as const, source: 'Pasted', ids: ['ann', 'bo'], absent: ['cy'] };
  const summary = summaryOf(planWith({ count: [part], keep: [part], exclude: [part] }));
  expect(JSON.stringify(summary)).not.toMatch(/\b(ann|bo|cy)\b/);
  expect(planFacts(summary)).toEqual([['Whose rise counts', '2 members (Pasted)']]);
});

test.each<[Partial<CampaignPlan>, Aspect[]]>([
  [{ core: 3 }, ['followers']],
  [{ valueColumn: 'worth' }, ['gain']],
  [{ count: [{ kind: 'ids', source: 'Pasted', ids: ['ann'] }] }, ['gain']],
  [{ costColumn: 'fee' }, ['cost']],
  [{ drift: 0.10001 }, ['expectation']],
  [{ rate: 1, scenarios: 8 }, []],
])('a run with %j differs from another in %j', (settings, aspects) => {
  const other = planWith({ drift: 0.1 });
  const all = ['followers', 'gain', 'cost', 'expectation'] as const;
  const differs = (aspect: Aspect) =>
    keyOf(other, aspect) !== keyOf({ ...other, ...settings }, aspect);
  expect(all.filter(differs)).toEqual(aspects);
});
