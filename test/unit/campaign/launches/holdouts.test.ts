/** The small version of `npm run bench -- holdouts`, on a generated log. */
import { expect, test } from 'vitest';
import { outreachOf } from '../../../../src-main/campaign/launches/outreach';
import { QueryContext } from '../../../../src-main/campaign/stored/query-context';
import { json } from '../../../support/cli';
import { busyLog, csvOf } from '../../../support/dated-logs';
import { scratch } from '../../../support/scratch';
import { tryHoldouts } from '../../../support/holdouts';
import { open } from '../../../support/workspace';

test('intervals keep their level, the estimate is unbiased, and the detectable lift is found', async () => {
  const { write, path } = scratch();
  const log = busyLog(3, 2500, [0, 15]);
  const stored = ['--workspace', path('w.holdfast')];
  const span = ['--time-column', 'day', '--until', '2025-12', '--activity', 'both'];
  await json('solve', write('log.csv', csvOf(log)), ...span, '--budget', 120, ...stored);
  await json('launch', 1, '--date', '2026-01-01', ...stored);
  const outreach = outreachOf(new QueryContext(open(stored[1])), 1);
  const rows = log
    .filter(({ day }) => day >= '2026')
    .map(({ from, to, day }) => `${from},${to},${day}`);

  const found = await tryHoldouts(
    outreach,
    { rows, launchTime: '2026-01-01', path: path('later.csv') },
    150,
  );
  // Over 150 holdouts, a share near 90% has a standard error of 2.5 points, and one near 80% of 3.3.
  for (const own of Object.values(found)) {
    expect(own.coversWithOutreach).toBe(own.covers);
    expect(Math.abs(own.covers - 0.9)).toBeLessThan(0.06);
    expect(Math.abs(own.coversPlanted - 0.9)).toBeLessThan(0.08);
    expect(Math.abs(own.bias)).toBeLessThan(0.1 * own.planted);
    expect(Math.abs(own.found - 0.8)).toBeLessThan(0.12);
  }
}, 180_000);
