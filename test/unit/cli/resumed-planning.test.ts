import { expect, test } from 'vitest';
import { json } from '../../support/cli';
import { scratch } from '../../support/scratch';
import { edgesOf } from '../../support/shapes';

test('a planning search does not lose a quick list that beats greedy’s', async () => {
  const { path, write } = scratch();
  const lines = edgesOf('grid', 400, 1).map((edge) => edge.join(' '));
  const solve = ['solve', write('grid.txt', lines.join('\n')), '--budget', 15, '--rate', 0.99];
  const quick = await json(...solve, '--time', 0.001);
  const workspace = ['--workspace', path('w.holdfast')];
  await json(...solve, '--scenarios', 8, '--steps', 1, '--threads', 1, ...workspace);
  const { baseline, improvements } = await json('show', 1, ...workspace);
  expect(baseline.gain).toBeLessThan(quick.expectedGain);
  expect(improvements[0].expectedGain).toBe(baseline.gain);
  expect(improvements[1]).toMatchObject({ gain: quick.gain, seconds: improvements[0].seconds });
});
