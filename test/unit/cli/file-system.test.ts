import { chmodSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, CLUB, expectRefusal, json, launch } from '../../support/cli';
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
    const workspace = path('archive/w.holdfast');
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
    expect(readdirSync(path('archive'))).toEqual(['w.holdfast']);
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
