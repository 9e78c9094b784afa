import { expect, test } from 'vitest';
import { spanThatWorks } from '../../../src-renderer/backtest/backtest-form';
import type { Timeline } from '../../../src-shared/imports';
import { range } from '../../support/graphs';

const dayAt = (month: number, day: number) =>
  new Date(Date.UTC(2024, month, day)).toISOString().slice(0, 10);
const daily = (days: number): Timeline => range(days).map((day) => [dayAt(0, 1 + day), 10]);
/** To the end of 2025, and then for ten days more. */
const [WHOLE, BEGUN] = [daily(731), daily(741)];

test.each<[string, Timeline, object, object]>([
  ['no span', WHOLE, {}, { until: '2025-09' }],
  [
    'the last year',
    WHOLE,
    { since: '2025', until: '2025' },
    { since: '2024-10', until: '2025-09' },
  ],
  ['an open end', BEGUN, { since: '2025-07' }, { since: '2025-04', until: '2025-09' }],
  [
    'days',
    WHOLE,
    { since: '2025-06-01', until: '2025-11-30' },
    { since: '2025-04', until: '2025-09' },
  ],
  [
    'a span that works already',
    WHOLE,
    { since: '2024-03', until: '2025-02' },
    { since: '2024-03', until: '2025-02' },
  ],
  ['a log of two months', daily(60), {}, { until: '2024-01' }],
  [
    'quarters by their first days',
    range(8).map((at) => [dayAt(3 * at, 1), 10]),
    { since: '2025' },
    { since: '2024-10', until: '2025-09' },
  ],
  [
    'quarters by their last days',
    range(8).map((at) => [dayAt(3 * at + 3, 0), 10]),
    {},
    { until: '2025-09' },
  ],
])(
  'a backtest starts with a cut that leaves months to test on, for %s',
  (_, timeline, span, cut) => {
    expect(spanThatWorks(span, timeline, 3)).toEqual(cut);
  },
);
