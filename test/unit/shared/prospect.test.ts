import { expect, test } from 'vitest';
import { agreementSentence, prospectOf } from '../../../src-shared/prospect';
import { settingsFor, type Ending } from '../../../src-shared/run-settings';
import type { Score } from '../../../src-shared/solution';
import { budget, target } from '../../support/graphs';

const BEST = { gain: 1000, cost: 20 };
const SEARCH = {
  settings: settingsFor('search', budget(20)),
  ending: 'time-up' as Ending | null,
  seconds: 100,
  baseline: { gain: 700, cost: 20 } as Score | null,
  restarts: null,
};

const ended = (latest: Score[], count = latest.length) => ({ count, latest });
const atGains = (gains: number[]) => ended(gains.map((gain) => ({ gain, cost: 20 })));
const times = (count: number, gain: number) => new Array<number>(count).fill(gain);

test.each([
  ['restarts-agree', 90, [1000, 950, 1000, 1000]],
  ['improving', 90, [1000, 950, 900, 1000]],
  ['stalled', 10, [1000, 1000, 1000]],
  ['restarts-differ', 10, [1000, 950, 900, 1000]],
  // They agree with each other, on a gain that is known to be beatable.
  ['restarts-differ', 10, times(6, 950)],
  ['restarts-differ', 30, [...times(3, 1000), ...times(9, 950)]],
  ['stalled', 10, [...times(3, 1000), ...times(9, 950)]],
  ['restarts-close', 10, [998, 996, 995, 900]],
  ['improving', 90, null],
  ['stalled', 50, null],
  ['stalled', 10, null],
])('%s, with the last improvement at %i s of 100 and restarts at %j', (verdict, last, gains) => {
  const prospect = prospectOf({ ...SEARCH, restarts: gains && atGains(gains) }, BEST, [1, last]);
  expect(prospect).toMatchObject({ verdict, lastImprovement: last });
});

test('half of the time without an improvement says little, while that is only seconds', () => {
  expect(prospectOf({ ...SEARCH, seconds: 20 }, BEST, [1, 8])?.verdict).toBe('too-early');
  expect(prospectOf({ ...SEARCH, seconds: 120 }, BEST, [1, 58])?.sentence).toBe(
    'Only much more time is likely to pay: nothing better has come in the last 1 min 2 s of 2 min.',
  );
});

test('greedy’s own list is no improvement, and a quick list no ground for a verdict', () => {
  expect(prospectOf(SEARCH, BEST, [99])).toMatchObject({
    verdict: 'too-early',
    lastImprovement: null,
  });
  expect(prospectOf({ ...SEARCH, baseline: null }, BEST, [1])?.verdict).toBe('before-greedy');
});

test('there is none where more time changes nothing', () => {
  expect(prospectOf({ ...SEARCH, ending: 'proven-optimal' }, BEST, [1])).toBeNull();
  const greedy = { ...SEARCH, settings: settingsFor('greedy', budget(20)), ending: null };
  expect(prospectOf(greedy, BEST, [1])).toBeNull();
});

test('under a target, restarts agree by cost, and one that misses it agrees with none', () => {
  const latest = [
    { gain: 1010, cost: 20 },
    { gain: 1200, cost: 23 },
    { gain: 990, cost: 19 },
    { gain: 1000, cost: 20 },
    { gain: 1003, cost: 20 },
  ];
  const run = {
    ...SEARCH,
    settings: settingsFor('search', target(1000)),
    restarts: ended(latest, 80),
  };
  const { verdict, restarts } = prospectOf(run, BEST, [1, 2])!;
  expect(verdict).toBe('restarts-agree');
  expect(agreementSentence(restarts!)).toBe(
    '3 of the last 5 restarts ended at a cost of 20, and the others up to 23.',
  );
});
