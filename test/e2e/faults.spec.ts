import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFile, mkdir, readdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { runOnOtherComputer } from '../support/other-computer';
import { importFile, showRun, writeLines } from './seed';
import { button } from './steps';
import { expect, test } from './support/fixtures';
import { ROOT, type Holdfast } from './support/holdfast';
import {
  CLI,
  commandLine,
  defaultWorkspace,
  expectStatus,
  expectSteps,
  expectToResume,
  SAMPLE,
  startSearch,
  stored,
} from './support/searches';

/** The processes of this app that do its runs. */
function runWorkers(holdfast: Holdfast) {
  return holdfast.electron.evaluate(({ app }) =>
    app
      .getAppMetrics()
      .filter(({ name }) => name === 'Holdfast run')
      .map(({ pid }) => pid),
  );
}

async function killWorker(holdfast: Holdfast) {
  const workers = await runWorkers(holdfast);
  expect(workers).toHaveLength(1);
  process.kill(workers[0], 'SIGKILL');
}

/** The next worker is the real one, in a process that first runs these lines. */
async function prepareNextWorker(holdfast: Holdfast, lines: string[], execArgv: string[] = []) {
  const script = await writeLines(holdfast, 'worker.cjs', [
    "import(require('node:url').pathToFileURL(process.argv[2]).href);",
    ...lines,
  ]);
  await holdfast.electron.evaluate(
    ({ utilityProcess }, [entry, ...flags]) => {
      const { fork } = utilityProcess;
      utilityProcess.fork = (path, _, options) => {
        utilityProcess.fork = fork;
        return fork(entry, [path], { ...options, execArgv: flags });
      };
    },
    [script, ...execArgv],
  );
}

/** Lines by which a worker runs the statement as soon as it is at work. */
function onceAtWork(statement: string) {
  return [
    'const { parentPort } = process;',
    'const post = parentPort.postMessage.bind(parentPort);',
    'parentPort.postMessage = (message) => {',
    '  post(message);',
    '  parentPort.postMessage = post;',
    `  setTimeout(function sabotage() { ${statement} });`,
    '};',
  ];
}

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function expectPausedWithItsLists(
  holdfast: Holdfast,
  before: Awaited<ReturnType<typeof stored>>,
) {
  const after = await expectStatus(holdfast, before.id, 'paused');
  expect(after.anchorSets.slice(0, before.anchorSets.length)).toEqual(before.anchorSets);
  expect(after.best).toEqual(after.anchorSets.at(-1));
  return after;
}

test('loses nothing when the worker, and then the app, is killed in mid-search', async ({
  holdfast,
}) => {
  const run = await startSearch(holdfast);
  await showRun(holdfast, run);
  const status = () => holdfast.page.getByRole('status', { name: 'Status' });

  let before = await stored(holdfast, run);
  await killWorker(holdfast);
  await expect(status()).toHaveText('Paused');
  const { message } = await expectPausedWithItsLists(holdfast, before);
  await expect(holdfast.page.getByText(message!)).toBeVisible();

  await holdfast.request('runs.resume', { run, seconds: null });
  await expectSteps(holdfast, run);
  const [worker] = await runWorkers(holdfast);
  before = await stored(holdfast, run);
  await holdfast.kill();
  await expect.poll(() => isAlive(worker), 'the worker ends with its app').toBe(false);
  await holdfast.relaunch();
  await expect(status()).toHaveText('Paused');
  await expectPausedWithItsLists(holdfast, before);
  await expectToResume(holdfast, run);
});

test('lives on when a worker crashes or runs out of memory, and says which', async ({
  holdfast,
}) => {
  const run = await startSearch(holdfast);
  await holdfast.request('runs.pause', { run });
  const before = await expectStatus(holdfast, run, 'paused');

  await prepareNextWorker(holdfast, onceAtWork("throw new TypeError('Bad id zelda7');"));
  await holdfast.request('runs.resume', { run, seconds: null });
  await expect.poll(async () => (await stored(holdfast, run)).message).toMatch(/Bad id zelda7/);
  expect((await expectPausedWithItsLists(holdfast, before)).message).not.toMatch(/memory/);
  const log = await readFile(join(holdfast.folder, 'user-data/logs/holdfast.log'), 'utf8');
  expect(log).toMatch(/TypeError\n +at .*sabotage/);
  expect(log).not.toContain('zelda');

  const glutton = onceAtWork('for (const kept = []; ; ) kept.push(Array(100000).fill(0.5));');
  await prepareNextWorker(holdfast, glutton, ['--js-flags=--max-old-space-size=128']);
  await holdfast.request('runs.resume', { run, seconds: null });
  await expect.poll(async () => (await stored(holdfast, run)).message).toMatch(/memory/);
  await expectPausedWithItsLists(holdfast, before);
  await expectToResume(holdfast, run);
});

test('tells of a backup, and clears the draft of a copy whose worker is killed', async ({
  holdfast,
}) => {
  const workspace = join(holdfast.folder, 'Old.holdfast');
  await copyFile(join(ROOT, 'test/fixtures/compatibility/format-1.holdfast'), workspace);
  await holdfast.chooseInDialog(workspace);
  await holdfast.menu('open-workspace');
  await expect(holdfast.page.getByRole('log')).toContainText(`${workspace}.v1.backup`);

  const copies = join(holdfast.folder, 'Copies');
  await mkdir(copies);
  await prepareNextWorker(holdfast, [
    "require('node:fs').renameSync = () => process.kill(process.pid, 'SIGKILL');",
    "require('node:module').syncBuiltinESMExports();",
  ]);
  await holdfast.chooseInDialog(join(copies, 'Copy.holdfast'));
  await expect(holdfast.request('workspace.saveCopy', {})).rejects.toThrow(/ended unexpectedly/);
  expect(await readdir(copies)).toEqual([]);
});

test('shows the page again after it crashes, while the search goes on', async ({ holdfast }) => {
  const run = await startSearch(holdfast);
  await showRun(holdfast, run);
  const workers = await runWorkers(holdfast);
  const window = await holdfast.window();
  await window.evaluate(
    ({ webContents }) =>
      new Promise<void>((loaded) => {
        webContents.once('did-finish-load', () => loaded());
        process.kill(webContents.getOSProcessId(), 'SIGKILL');
      }),
  );

  // Playwright gives up on a page that has crashed, so the new one is read from the main process.
  const status = `document.querySelector('[aria-label=Status]')?.textContent`;
  await expect
    .poll(() => window.evaluate((it, code) => it.webContents.executeJavaScript(code), status))
    .toBe('Running');
  expect(await runWorkers(holdfast)).toEqual(workers);
});

test('shares a workspace with the command line, and saves a copy during a run', async ({
  holdfast,
}) => {
  const run = await startSearch(holdfast);
  const workspace = ['--workspace', defaultWorkspace(holdfast)];

  await test.step('the command line sees the run, cannot take it, and adds its own', async () => {
    expect(await commandLine('runs', ...workspace)).toMatchObject([{ run, status: 'running' }]);
    await expect(commandLine('resume', run, ...workspace)).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/another Holdfast process/),
    });
    const added = await commandLine('solve', SAMPLE, '--budget', 3, ...workspace);
    expect(await stored(holdfast, added.run)).toMatchObject({ best: { gain: added.gain } });
  });

  await test.step('a copy holds the run as paused, while the original goes on', async () => {
    const copy = join(holdfast.folder, 'Copy.holdfast');
    const { best } = await stored(holdfast, run);
    await holdfast.chooseInDialog(copy);
    await holdfast.menu('save-copy');
    await expect(holdfast.page.getByText('Saved a copy as Copy.holdfast.')).toBeVisible();
    await expectSteps(holdfast, run);
    const runs = await commandLine('runs', '--workspace', copy);
    expect(runs).toContainEqual(expect.objectContaining({ run, status: 'paused' }));
    const resumed = await commandLine('resume', run, '--workspace', copy, '--time', 0.2);
    expect(resumed.gain).toBeGreaterThanOrEqual(best!.gain);
  });

  await test.step('the window follows the run to the command line, and takes it back', async () => {
    await showRun(holdfast, run);
    await holdfast.request('runs.pause', { run });
    const status = holdfast.page.getByRole('status', { name: 'Status' });
    await expect(status).toHaveText('Paused');
    const args = [CLI, 'resume', String(run), ...workspace, '--time', '120'];
    const other = spawn(process.execPath, args, { stdio: 'ignore' });
    const exited = once(other, 'exit');
    try {
      await expect(status).toContainText('Running');
      await expect(holdfast.request('runs.resume', { run, seconds: null })).rejects.toThrow(
        /another Holdfast process/,
      );
    } finally {
      other.kill('SIGKILL');
      await exited;
    }
    await expect(status).toHaveText('Paused');
    await expectToResume(holdfast, run);
  });
});

test('warns once of a synced folder, and takes a run from another computer only when asked', async ({
  holdfast,
}) => {
  await mkdir(join(holdfast.folder, 'Dropbox'));
  const workspace = join(holdfast.folder, 'Dropbox', 'Spring.holdfast');
  const elsewhere = join(holdfast.folder, 'Spring.holdfast');
  const { run } = await commandLine(
    'solve',
    SAMPLE,
    '--budget',
    5,
    '--steps',
    10,
    '--workspace',
    elsewhere,
  );
  await rename(elsewhere, workspace);
  runOnOtherComputer(workspace, run);
  await holdfast.relaunch(workspace);
  await expect(holdfast.page.getByRole('log')).toContainText(
    'Spring.holdfast is in a synced folder',
  );

  await holdfast.relaunch();
  const { page } = holdfast;
  await showRun(holdfast, run);
  await expect(page.getByText('Running on desk-7')).toBeVisible();
  await expect(page.getByRole('log')).toBeEmpty();
  await button(page, 'Take over…').click();
  await button(page.getByRole('dialog'), 'Take over').click();
  await expect(page.getByRole('status', { name: 'Status' })).toHaveText('Paused');
});

for (const event of ['query-session-end', 'shutdown']) {
  test(`asks the system to wait at ${event}, and saves the search`, async ({ holdfast }) => {
    const run = await startSearch(holdfast);
    const exited = once(holdfast.electron.process(), 'exit');
    const answer = await holdfast.electron.evaluate(({ BrowserWindow, powerMonitor }, name) => {
      let waits = false;
      const sender = name === 'shutdown' ? powerMonitor : BrowserWindow.getAllWindows()[0];
      sender.emit(name, { preventDefault: () => (waits = true) });
      const heard = powerMonitor.eventNames().filter((each) => !/Listener$/.test(String(each)));
      return { waits, shutdownIsFirst: heard[0] === 'shutdown' };
    }, event);
    expect(answer).toEqual({ waits: true, shutdownIsFirst: false });
    await exited;
    // A run that was cut short would have a message.
    expect(await commandLine('runs', '--workspace', defaultWorkspace(holdfast))).toMatchObject([
      { run, status: 'paused', message: null },
    ]);
  });
}

test('keeps a log, reachable from Help, that holds no vertex data', async ({ holdfast }) => {
  const edges = (await readFile(SAMPLE, 'utf8')).replace(/\d+/g, 'zelda$&');
  const graph = await importFile(holdfast, await writeLines(holdfast, 'club.csv', [edges]));
  const run = await startSearch(holdfast, { graph });
  await killWorker(holdfast);
  await expectStatus(holdfast, run, 'paused');
  const broken = '<graphml><graph><node id="zelda1"></zelda2></graphml>';
  await expect(
    importFile(holdfast, await writeLines(holdfast, 'broken.graphml', [broken])),
  ).rejects.toThrow();
  await expect(
    holdfast.request('anchorSets.save', { run, name: 'Mine', anchors: ['zelda9'] }),
  ).rejects.toThrow(/zelda9/);
  await holdfast.electron.evaluate(() => void Promise.reject(new RangeError('Bad id\nzelda3')));

  const shown = await holdfast.electron.evaluateHandle(({ shell }) => {
    const paths: string[] = [];
    shell.showItemInFolder = (path) => void paths.push(path);
    return paths;
  });
  await holdfast.menu('show-log');
  const log = await readFile((await shown.jsonValue())[0], 'utf8');
  expect(log).toMatch(/RangeError/);
  expect(log).toMatch(new RegExp(`run ${run}\\b`, 'i'));
  expect(log).not.toContain('zelda');
});
