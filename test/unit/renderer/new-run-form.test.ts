import { describe, expect, it } from 'vitest';
import { draftLike, freshDraft, type Draft } from '../../../src-renderer/new-run/draft';
import { describeRun, readDraft } from '../../../src-renderer/new-run/read-draft';
import { runSettings } from '../../../src-shared/api/runs';
import { METHOD_NAMES } from '../../../src-shared/methods';

const graphOf = (facts: object) =>
  ({ vertices: 5000, activity: null, leaveColumn: null, ...facts }) as never;
const FRESH = freshDraft(graphOf({}), 4);

const read = (change: Partial<Draft>) => readDraft({ ...FRESH, ...change }, { id: 1 });

describe('the new run form', () => {
  it.each(METHOD_NAMES)('has defaults that %s accepts', (method) => {
    expect(runSettings.parse(read({ method }).run?.settings).method).toBe(method);
  });

  it('proposes a budget that a small graph can fill', () => {
    expect(freshDraft(graphOf({ vertices: 3 }), 1).amount).toBe('1');
  });

  it('plans by the chances of leaving that the graph shows, until it is told otherwise', () => {
    const planOf = (facts: object, change = {}) =>
      read({ ...freshDraft(graphOf(facts), 1), ...change }).run?.plan;
    const activity = { forecast: {} };
    expect(planOf({})).toMatchObject({ leave: null, leaveColumn: null });
    expect(planOf({ activity })).toMatchObject({ leave: 'forecast', leaveColumn: null });
    expect(planOf({ activity, leaveColumn: 'churn' })).toMatchObject({
      leave: null,
      leaveColumn: 'churn',
    });
    expect(planOf({ activity }, { leave: '0' })).toMatchObject({ leave: null });
    expect(planOf({ activity }, { leave: '12,5' })).toMatchObject({ leave: 0.125 });
  });

  it('applies one limit, and none to a method that ends by itself', () => {
    expect(read({ seconds: '1,5', timeUnit: 'hours' }).run?.settings).toMatchObject({
      seconds: 5400,
      steps: null,
    });
    expect(read({ limit: 'steps', seconds: 'junk' }).run?.settings).toMatchObject({
      seconds: null,
      steps: 1000,
    });
    expect(read({ limit: 'none' }).run?.settings).toMatchObject({ seconds: null, steps: null });
    expect(read({ method: 'greedy', startFrom: [3] }).run).toMatchObject({
      settings: { seconds: null },
      startFrom: [],
    });
  });

  it.each([
    ['amount', ''],
    ['amount', '0'],
    ['amount', '-3'],
    ['amount', '2.5'],
    ['amount', 'ten'],
    ['core', '0'],
    ['core', '2.5'],
    ['core', ''],
    ['rate', '101'],
    ['drift', ''],
    ['seconds', '0'],
    ['seed', '1e12'],
    ['threads', '1.5'],
  ] as const)('refuses %s "%s" at that field', (field, text) => {
    const { run, problems } = read({ [field]: text });
    expect(run).toBeNull();
    expect(problems[field]).toMatch(/^Enter /);
  });

  it('reads money as it is typed, and says how it read it', () => {
    expect(describeRun(read({ amount: '€1.250,50', costColumn: 'cost' }).run!)).toBe(
      'Search: anchors that cost up to 1,250.5 in all, for 30 s.',
    );
  });

  it.each<Partial<Draft>>([
    { seconds: '90', timeUnit: 'minutes', seed: '9', threads: '3' },
    { seconds: '0.5', goalKind: 'target', amount: '400' },
    { method: 'tree-search', limit: 'steps', steps: '77', lambda: '0' },
    { method: 'exact', limit: 'none', amount: '12.5', costColumn: 'cost' },
    { method: 'shapley', samples: '40' },
    { core: '7' },
    { rate: '7.1', drift: '0', scenarios: '24' },
    { rateColumn: 'chance', defaultRate: '50', valueColumn: 'value', defaultValue: '0' },
  ])('is filled in again from the run that it started: %o', (change) => {
    const { run } = read(change);
    expect(readDraft(draftLike(run!, FRESH), { id: 1 }).run).toEqual(run);
  });
});
