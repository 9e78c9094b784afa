import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLI, CLUB, expectRefusal, holdfast, json, launch, SAMPLE } from '../../support/cli';
import { runOnOtherComputer } from '../../support/other-computer';
import { scratch } from '../../support/scratch';

/** Root may write anywhere, so the child gives up that right. */
function asOrdinaryUser(...args: (string | number)[]) {
  const command = [process.execPath, CLI, ...args];
  if (process.getuid?.() === 0) command.unshift('setpriv', '--bounding-set=-dac_override');
  return launch(String(command[0]), command.slice(1)).ended;
}

test.skipIf(process.platform === 'win32')(
  'a read-only folder is named and left alone',
  async () => {
    const { path, write } = scratch();
    const solve = ['solve', write('club.txt', CLUB), '--budget', 2];
    const workspace = path('archive/w #1?.holdfast');
    mkdirSync(path('archive'));
    await json(...solve, '--workspace', workspace);
    const before = readFileSync(workspace);
    chmodSync(path('archive'), 0o555);
    onTestFinished(() => chmodSync(path('archive'), 0o755));

    expectRefusal(await asOrdinaryUser(...solve, '--out', path('archive/a.csv')), /not allowed/);
    expectRefusal(await asOrdinaryUser(...solve, '--workspace', workspace), /read-only/);
    expectRefusal(await asOrdinaryUser(...solve, '--workspace', `${workspace}2`), /read-only/);
    const exported = await asOrdinaryUser(
      'export',
      1,
      '--workspace',
      workspace,
      '--out',
      path('a.csv'),
    );
    expect(exported).toMatchObject({ status: 0, stderr: '' });
    expect(readdirSync(path('archive'))).toEqual(['w #1?.holdfast']);
    expect(readFileSync(workspace).equals(before)).toBe(true);
  },
);

test('paths may have spaces and other scripts, and a closed workspace may move', async () => {
  const { path, write } = scratch();
  const [here, there] = [path('Мои сети 100%'), path("网络 #2 d'été 🙂")];
  mkdirSync(here);
  const file = write('Мои сети 100%/شبكة ١.txt', CLUB);
  const { anchors } = await json(
    'solve',
    file,
    '--budget',
    2,
    '--workspace',
    `${here}/春 &.holdfast`,
  );
  rmSync(file);
  renameSync(here, there);
  await json('export', 1, '--workspace', `${there}/春 &.holdfast`, '--out', `${there}/λίστα 1.txt`);
  expect(readFileSync(`${there}/λίστα 1.txt`, 'utf8').trim().split('\n')).toEqual(anchors);
});

test.skipIf(process.platform === 'win32')(
  'a read-only workspace is read without a trace',
  async () => {
    const { folder, path } = scratch();
    await json('solve', SAMPLE, '--budget', 2, '--workspace', path('w.holdfast'));
    chmodSync(path('w.holdfast'), 0o444);
    expect(await asOrdinaryUser('show', 1, '--workspace', path('w.holdfast'))).toMatchObject({
      status: 0,
    });
    expect(readdirSync(folder)).toEqual(['w.holdfast']);
  },
);

test.skipIf(process.platform === 'win32')(
  'a read-only workspace of format 1 is read too, and stays as it is',
  async () => {
    const { folder, path } = scratch();
    const released = new URL('../../fixtures/compatibility/format-1.holdfast', import.meta.url);
    const stored = ['--workspace', path('w.holdfast')];
    copyFileSync(released, path('w.holdfast'));
    chmodSync(path('w.holdfast'), 0o444);
    const shown = await asOrdinaryUser('show', 2, ...stored, '--json');
    expect(shown).toMatchObject({ status: 0, stderr: '' });
    expectRefusal(await asOrdinaryUser('resume', 4, ...stored), /read-only/);
    expect(readdirSync(folder)).toEqual(['w.holdfast']);
    expect(readFileSync(path('w.holdfast')).equals(readFileSync(released))).toBe(true);

    chmodSync(path('w.holdfast'), 0o644);
    expect(await json('show', 2, ...stored)).toEqual(JSON.parse(shown.stdout));
  },
);

test.each(['OneDrive - Acme/Documents', 'Team/Plans'])(
  'warns once of the synced folder %s',
  async (name) => {
    const { path, write } = scratch();
    for (const variable of ['HOME', 'XDG_CONFIG_HOME', 'APPDATA'])
      vi.stubEnv(variable, path('home'));
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const folder of [name, 'Team/.stfolder']) mkdirSync(path(folder), { recursive: true });
    const solveIn = async (folder: string) =>
      (
        await holdfast(
          'solve',
          write('club.txt', CLUB),
          '--budget',
          2,
          '--workspace',
          path(`${folder}/w.holdfast`),
        )
      ).stderr;
    expect(await solveIn('.')).toBe('');
    expect(await solveIn(name)).toMatch(/^w.holdfast is in a synced folder/);
    expect(await solveIn(name)).toBe('');
  },
);

test("another computer's run is resumed only with --take-over", async () => {
  const workspace = scratch().path('w.holdfast');
  await json('solve', SAMPLE, '--budget', 5, '--steps', 10, '--workspace', workspace);
  const lock = runOnOtherComputer(workspace, 1);
  const resume = ['resume', 1, '--workspace', workspace, '--time', 0.05];
  expectRefusal(await holdfast(...resume), /another computer, desk-7.*--take-over/);
  expect(await json('runs', '--workspace', workspace)).toMatchObject([
    { status: 'running', otherHost: 'desk-7' },
  ]);
  expect(existsSync(lock)).toBe(true);
  expect(await json(...resume, '--take-over')).toMatchObject({ status: 'finished' });
  expect(existsSync(lock)).toBe(false);
});
