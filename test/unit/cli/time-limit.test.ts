import { expect, test } from 'vitest';
import { holdfast, json, SAMPLE } from '../../support/cli';
import { scratch } from '../../support/scratch';
import { edgesOf } from '../../support/shapes';

/** Gone before any machine has a list, so the run ends with its first. */
const NO_TIME = ['--time', 0.001];
const UNFINISHED = {
  status: 'finished',
  ending: 'time-up',
  baseline: null,
  remark: expect.stringContaining('Greedy has not finished'),
  prospect: { verdict: 'before-greedy' },
};

test('a search that has no time for greedy has a whole list, says so, and carries on', async () => {
  const { path } = scratch();
  const workspace = ['--workspace', path('w.holdfast')];
  const solve = ['solve', SAMPLE, '--budget', 15];
  const first = await json(...solve, ...NO_TIME, ...workspace, '--out', path('a.txt'));
  expect(first).toMatchObject({ ...UNFINISHED, improvements: [{ gain: first.gain }] });
  expect(first.anchors).toHaveLength(15);
  expect((await json('score', SAMPLE, '--anchors', path('a.txt'))).gain).toBe(first.gain);

  const greedy = await json(...solve);
  const resumed = await json('resume', 1, ...workspace, '--time', 3);
  expect(first.gain).toBeLessThan(greedy.gain);
  expect(resumed).toMatchObject({ baseline: { gain: greedy.gain }, remark: null });
  expect(resumed.improvements[0].gain).toBe(greedy.gain);
});

test('a search says whether more time will pay, and keeps its restarts with the run', async () => {
  const { path, write } = scratch();
  const lines = edgesOf('grid', 64, 1).map((edge) => edge.join(' '));
  const workspace = ['--workspace', path('w.holdfast')];
  const solve = ['solve', write('grid.txt', lines.join('\n')), '--budget', 3, '--threads', 1];
  let { prospect } = await json(...solve, '--time', 0.5, ...workspace);
  while (!prospect.restarts) ({ prospect } = await json('resume', 1, ...workspace, '--time', 1));
  expect(prospect.restarts.count).toBeGreaterThan(0);
  expect((await json('show', 1, ...workspace)).prospect).toEqual(prospect);
  const { stdout } = await holdfast('show', 1, ...workspace);
  expect(stdout).toMatch(/The time is up\.\n.*\d+ of .* ended at a gain of \d+/);
  expect(stdout).toContain(prospect.sentence);

  const resumed = await json('resume', 1, ...workspace, ...NO_TIME);
  expect(resumed.prospect.restarts.count).toBeGreaterThanOrEqual(prospect.restarts.count);
});

test('with a number of steps it always finishes greedy', async () => {
  const result = await json('solve', SAMPLE, '--budget', 15, '--steps', 100, ...NO_TIME);
  expect(result).toMatchObject({ baseline: { gain: result.gain }, remark: null });
});

test('a quick list that beats greedy’s is not lost to it', async () => {
  const { path, write } = scratch();
  const lines = edgesOf('grid', 400, 1).map((edge) => edge.join(' '));
  const workspace = ['--workspace', path('w.holdfast')];
  const method = ['--method', 'tree-search', '--lambda', 0];
  const solve = ['solve', write('grid.txt', lines.join('\n')), '--budget', 15, ...method];
  const first = await json(...solve, ...NO_TIME, ...workspace);
  const resumed = await json('resume', 1, ...workspace, '--time', 600);
  expect(resumed.baseline.gain).toBeLessThan(first.gain);
  expect(resumed.improvements).toMatchObject([
    { gain: resumed.baseline.gain },
    { gain: first.gain },
  ]);
});

test('a search that plans keeps to its limit too, and measures the list that it has', async () => {
  const result = await json('solve', SAMPLE, '--budget', 15, '--rate', 0.99, ...NO_TIME);
  expect(result).toMatchObject({ ...UNFINISHED, improvements: [{ gain: result.gain }] });
  expect(result.anchors).toHaveLength(15);
  expect(result.expectedGain).toBeLessThan(result.gain);
});
