import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { computerId } from '../../../src-main/workspace/computer';
import {
  CLI,
  CLUB,
  expectRefusal,
  hasStoredList,
  holdfast,
  json,
  launch,
  SAMPLE,
  start,
} from '../../support/cli';
import { scratch } from '../../support/scratch';

const SEARCH = ['solve', SAMPLE, '--budget', 15, '--method', 'search', '--threads', 2];

/** Starts a run, and waits until it has stored a list. */
async function underWay(workspace: string, ...args: (string | number)[]) {
  const running = start(...args, '--workspace', workspace, '--json');
  await running.until(() => hasStoredList(workspace));
  return running;
}

/** The command, with a script that runs ahead of it. */
function startAfter(script: string, ...args: (string | number)[]) {
  const url = `data:text/javascript,${encodeURIComponent(script)}`;
  return launch(process.execPath, ['--import', url, CLI, ...args]);
}

/** An export over an old file, which stands still once it has made that call on a file. */
async function exportHeldAfter(call: 'appendFile' | 'sync') {
  const { folder, write } = scratch();
  const inputs = scratch();
  const list = ['--anchors', inputs.write('list.txt', 'd\ne\n'), '--out', write('a.csv', 'old')];
  const command = ['score', inputs.write('club.txt', CLUB), ...list];
  const running = startAfter(
    `import { open } from 'node:fs/promises';
    const file = await open(process.execPath);
    const handles = Object.getPrototypeOf(file);
    await file.close();
    const call = handles.${call};
    handles.${call} = async function (...values) {
      await call.apply(this, values);
      console.error('Held');
      await new Promise(() => setInterval(() => this, 1000));
    };`,
    ...command,
  );
  await running.until(() => running.output.stderr.includes('Held'));
  expect(running.output.stderr).toContain('Held');
  const contents = () =>
    readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, 'utf8'));
  return { running, command, contents };
}

test('an export that is killed while it gathers its content leaves only the old file', async () => {
  const { running, contents } = await exportHeldAfter('appendFile');
  await running.end('SIGKILL');
  expect(contents()).toEqual(['old']);
});

test("an export's draft is spared while its writer lives, and cleared once it is killed", async () => {
  const { running, command, contents } = await exportHeldAfter('sync');
  await json(...command);
  expect(contents()).toHaveLength(2);
  await running.end('SIGKILL');
  await json(...command);
  expect(contents()).toHaveLength(1);
});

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

  test('takes the draft of an export along', async () => {
    const { running, contents } = await exportHeldAfter('sync');
    await running.end('SIGINT');
    expect(running.child.signalCode).toBe('SIGINT');
    expect(contents()).toEqual(['old']);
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

test.skipIf(computerId() === null)(
  "a run stays this computer's when the host name changes",
  async () => {
    const workspace = scratch().path('w.holdfast');
    const running = startAfter(
      `import os from 'node:os';
    import { syncBuiltinESMExports } from 'node:module';
    os.hostname = () => 'dhcp-10-0-0-7';
    syncBuiltinESMExports();`,
      ...[...SEARCH, '--workspace', workspace],
    );
    await running.until(() => hasStoredList(workspace));
    const runs = () => json('runs', '--workspace', workspace);
    expect(await runs()).toMatchObject([{ status: 'running', otherHost: null }]);
    await running.end('SIGKILL');
    expect(await runs()).toMatchObject([{ status: 'paused', otherHost: null }]);
  },
);

test('a finished search takes further time', async () => {
  const stored = ['--workspace', scratch().path('w.holdfast')];
  const first = await json(...SEARCH, '--time', 0.1, ...stored);
  const second = await json('resume', 1, '--time', 0.2, ...stored);
  expect(second.seconds).toBeGreaterThanOrEqual(first.seconds + 0.199);
  expect(second.improvements.slice(0, first.improvements.length)).toEqual(first.improvements);
});
