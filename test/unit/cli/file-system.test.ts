import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backupsOf } from '../../../src-main/workspace/backups';
import { realPath } from '../../../src-main/workspace/location';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import {
  CLI,
  CLUB,
  expectRefusal,
  hasStoredList,
  holdfast,
  json,
  launch,
  SAMPLE,
} from '../../support/cli';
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

/** The command in a shell, after a line that sets its limits. */
function limitedBy(line: string, ...args: (string | number)[]) {
  return launch('bash', ['-c', `${line}; exec "$@"`, 'bash', process.execPath, CLI, ...args]);
}

function releasedWorkspace(format: number) {
  const files = scratch();
  const released = new URL(
    `../../fixtures/compatibility/format-${format}.holdfast`,
    import.meta.url,
  );
  const workspace = files.write('w.holdfast', readFileSync(released));
  return { ...files, workspace, stored: ['--workspace', workspace] };
}

test('of the processes that open an old workspace at once, one makes the backup and says so', async () => {
  const { folder, workspace, stored } = releasedWorkspace(1);
  // While this lock is held, each of them finds the old format.
  const holder = openSqlite(workspace);
  holder.exec('PRAGMA journal_mode = WAL; BEGIN IMMEDIATE');
  const announce = `import Database from '${import.meta.resolve('better-sqlite3')}';
    const { transaction } = Database.prototype;
    Database.prototype.transaction = function (work) {
      Database.prototype.transaction = transaction;
      console.log();
      return transaction.call(this, work);
    };`;
  const preload = ['--import', `data:text/javascript,${encodeURIComponent(announce)}`];
  const all = [1, 2, 3, 4].map(() =>
    launch(process.execPath, [...preload, CLI, 'runs', ...stored, '--json']),
  );
  for (const each of all) await each.until(() => each.output.stdout);
  const early = readdirSync(folder).filter((name) => /backup|tmp/.test(name));
  holder.close();
  const ended = await Promise.all(all.map((each) => each.ended));

  expect(early).toEqual([]);
  expect(ended).toMatchObject(all.map(() => ({ status: 0, stdout: ended[0].stdout })));
  expect(ended.map(({ stderr }) => stderr).filter(Boolean)).toEqual([
    expect.stringContaining(`kept in ${realPath(workspace)}.v1.backup.`),
  ]);
  expect(readdirSync(folder)).toEqual(['w.holdfast', 'w.holdfast.v1.backup']);
  // SQLite's header has the format at this place.
  expect(readFileSync(`${workspace}.v1.backup`).readInt32BE(60)).toBe(1);
});

describe.skipIf(process.platform === 'win32')('whatever the umask', () => {
  const modesIn = (folder: string) =>
    readdirSync(folder).map((name) => (statSync(`${folder}/${name}`).mode & 0o777).toString(8));

  test.each(['000', '277'])("a new workspace is its owner's alone, under %s", async (umask) => {
    const { folder, path } = scratch();
    const solve = ['solve', SAMPLE, '--budget', 5, '--method', 'search', '--threads', 1];
    const running = limitedBy(`umask ${umask}`, ...solve, '--workspace', path('w.holdfast'));
    await running.until(() => hasStoredList(path('w.holdfast')));
    await running.end('SIGKILL');
    // The workspace, its lock, -shm and -wal.
    expect(modesIn(folder)).toEqual(['600', '600', '600', '600']);
  });

  test.each([
    ['600', '000'],
    ['664', '077'],
  ])("a backup has the original's mode %s, under %s", async (mode, umask) => {
    const { folder, workspace, stored } = releasedWorkspace(1);
    chmodSync(workspace, mode);
    await limitedBy(`umask ${umask}`, 'runs', ...stored).ended;
    expect(modesIn(folder)).toEqual([mode, mode]);
  });
});

// A limit on the size of files stands in for the disk: a small export fits, and the log does not.
describe.skipIf(process.platform === 'win32')('on a full disk', () => {
  const withRoom = (kibibytes: number, ...args: (string | number)[]) =>
    limitedBy(`ulimit -f ${kibibytes}`, ...args).ended;

  test('a run still writes --out', async () => {
    const { path } = scratch();
    const solve = ['solve', SAMPLE, '--budget', 15, '--threads', 1];
    const stored = ['--workspace', path('w.holdfast')];
    await json(...solve, ...stored);
    // There is room to start the run, and none for the first list that it saves.
    const ended = await withRoom(
      120,
      ...solve,
      '--time',
      60,
      ...stored,
      '--out',
      path('a.txt'),
      '--json',
    );
    expect(ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/disk .* full/) });
    const { anchors } = JSON.parse(ended.stdout);
    expect(anchors).toHaveLength(15);
    expect(readFileSync(path('a.txt'), 'utf8').trim().split('\n')).toEqual(anchors);
  });

  test.each([
    ['of this format', 6, 8, true],
    ['of an older format', 1, 8, false],
    ['whose backup does not fit', 1, 100, false],
  ])('a closed workspace %s is listed and exported', async (_, format, room, isOpenedFirst) => {
    const { folder, path, stored } = releasedWorkspace(format);
    if (isOpenedFirst) await json('runs', ...stored);
    const before = backupsOf(path('w.holdfast'));
    const listed = await withRoom(room, 'runs', ...stored, '--json');
    expect(listed).toMatchObject({ status: 0, stderr: '' });
    expect(await withRoom(room, 'export', 2, ...stored, '--out', path('a.txt'))).toMatchObject({
      status: 0,
    });
    expectRefusal(await withRoom(room, 'resume', 4, ...stored, '--time', 0.05), /disk .* full/);
    expect(backupsOf(path('w.holdfast'))).toEqual(before);

    const { anchors, answers } = await json('show', 2, ...stored);
    const declined = answers.find(({ answer }) => answer === 'declined');
    expect(readFileSync(path('a.txt'), 'utf8').trim().split('\n')).toEqual(
      anchors.filter((id) => id !== declined.id),
    );
    expect(await json('runs', ...stored)).toEqual(JSON.parse(listed.stdout));
    expect(readdirSync(folder).filter((name) => !name.endsWith('.backup'))).toEqual([
      'a.txt',
      'w.holdfast',
    ]);
  });
});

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
