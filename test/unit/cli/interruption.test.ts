import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { expectRefusal, hasStoredList, holdfast, json, SAMPLE, start } from '../../support/cli';
import { scratch } from '../../support/scratch';

const SEARCH = ['solve', SAMPLE, '--budget', 15, '--method', 'search', '--threads', 2];

/** Starts a run, and waits until it has stored a list. */
async function underWay(workspace: string, ...args: (string | number)[]) {
  const running = start(...args, '--workspace', workspace, '--json');
  await running.until(() => hasStoredList(workspace));
  return running;
}

// Windows has no way to send Ctrl-C to one child.
describe.skipIf(process.platform === 'win32')('Ctrl-C', () => {
  test('saves, prints and exports the best list so far, and exits 130', async () => {
    const { path } = scratch();
    const workspace = path('w.holdfast');
    const running = await underWay(workspace, ...SEARCH, '--out', path('best.txt'));
    // npm passes on the Ctrl-C that its child has had from the terminal already.
    running.child.kill('SIGINT');
    const { status, stdout, stderr } = await running.end('SIGINT');
    const best = JSON.parse(stdout);
    expect(status).toBe(130);
    expect(stderr).toContain('holdfast resume 1 --workspace');
    expect(best).toMatchObject({ run: 1, status: 'paused', ending: null });
    expect(best.gain).toBeGreaterThanOrEqual(best.baseline.gain);
    expect(readFileSync(path('best.txt'), 'utf8').trim().split('\n')).toEqual(best.anchors);
    expect(await json('runs', '--workspace', workspace)).toMatchObject([
      { status: 'paused', gain: best.gain },
    ]);
  });

  test('prints what there is without a workspace too', async () => {
    const running = start(...SEARCH, '--json');
    await running.until(() => running.output.stderr.includes('Press Ctrl-C'));
    const { status, stdout } = await running.end('SIGINT');
    expect(status).toBe(130);
    expect(JSON.parse(stdout)).toMatchObject({ run: null, method: 'search', status: 'paused' });
  });

  test.each(['search', 'tree-search'])('then resume changes nothing in %s', async (method) => {
    const { path } = scratch();
    const solve = ['solve', SAMPLE, '--budget', 15, '--method', method, '--threads', 2];
    const pace = (await json(...solve, '--time', 0.3)).steps;
    // On a fast machine a run can end before the signal comes; then a longer one is tried.
    for (let steps = Math.max(1, pace); ; steps *= 2) {
      const workspace = path(`${steps}.holdfast`);
      const running = await underWay(workspace, ...solve, '--steps', steps);
      const paused = JSON.parse((await running.end('SIGINT')).stdout);
      if (paused.status !== 'paused') {
        expect(paused.ending).toBe('steps-done');
        continue;
      }
      const resumed = await json('resume', 1, '--workspace', workspace);
      const { anchors, gain, curve, steps: done } = await json(...solve, '--steps', steps);
      expect(resumed).toMatchObject({ status: 'finished', anchors, gain, curve, steps: done });
      return;
    }
  });
});

test('one process owns a run; once it is killed the run is paused, and resumes', async () => {
  const { path } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const running = await underWay(path('w.holdfast'), ...SEARCH);
  expectRefusal(await holdfast('resume', 1, ...stored), /another Holdfast process/);
  await json('export', 1, ...stored, '--out', path('so-far.csv'));
  const [live] = await json('runs', ...stored);
  expect(live.status).toBe('running');

  await running.end('SIGKILL');
  const [left] = await json('runs', ...stored);
  expect(left.status).toBe('paused');
  expect(left.gain).toBeGreaterThanOrEqual(live.gain);
  const resumed = await json('resume', 1, ...stored, '--time', 0.1);
  expect(resumed).toMatchObject({ status: 'finished', ending: 'time-up' });
  expect(resumed.gain).toBeGreaterThanOrEqual(left.gain);
});

test('a finished search takes further time', async () => {
  const stored = ['--workspace', scratch().path('w.holdfast')];
  const first = await json(...SEARCH, '--time', 0.1, ...stored);
  const second = await json('resume', 1, '--time', 0.2, ...stored);
  expect(second.seconds).toBeGreaterThanOrEqual(first.seconds + 0.199);
  expect(second.improvements.slice(0, first.improvements.length)).toEqual(first.improvements);
});
