/** Where member data may lie, and who may read it there. */
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  utimesSync,
} from 'node:fs';
import { basename } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { backupsOf } from '../../../src-main/workspace/backups';
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { audit } from '../../support/audit';
import { scratch } from '../../support/scratch';
import { open, setUp } from '../../support/workspace';

const FORMAT_1 = readFileSync(
  new URL('../../fixtures/compatibility/format-1.holdfast', import.meta.url),
);

function oldWorkspace() {
  const files = scratch();
  return { files, path: files.write('w (1).holdfast', FORMAT_1) };
}

test('what is deleted cannot be read in the file', async () => {
  const { path, workspace, run, graph } = await setUp();
  const [gone, kept] = ['zelda-gone', 'zelda-kept'].map((id) => ({ id, label: '', answer: null }));
  workspace.answers.add({ id: run, graph }, [gone, kept]);
  workspace.close();
  const reopened = open(path);
  reopened.answers.erase(gone);
  reopened.close();
  expect(readFileSync(path, 'latin1').match(/zelda-(gone|kept)/g)).toEqual(['zelda-kept']);
});

test.skipIf(process.platform === 'win32')("a copy has the original's mode", async () => {
  const { files, path, workspace } = await setUp();
  for (const mode of [0o600, 0o660, 0o400]) {
    chmodSync(path, mode);
    workspace.saveCopy(files.path('copy.holdfast'));
    expect(statSync(files.path('copy.holdfast')).mode & 0o777).toBe(mode);
  }
});

test.skipIf(process.platform === 'win32')(
  'an empty file that becomes a workspace turns private',
  () => {
    const path = scratch().write('w.holdfast', '');
    chmodSync(path, 0o666);
    open(path);
    expect([path, `${path}-wal`].map((file) => statSync(file).mode & 0o777)).toEqual([
      0o600, 0o600,
    ]);
  },
);

test('an earlier backup is kept, and both are found among files of like names', () => {
  const { files, path } = oldWorkspace();
  const earlier = files.write('w (1).holdfast.v1.backup', 'earlier');
  for (const name of ['w (1).holdfast2.v1.backup', 'w (1).holdfast.v1.backup.txt'])
    files.write(name, '');
  const { backup } = open(path).db;
  expect(readFileSync(earlier, 'utf8')).toBe('earlier');
  expect(basename(backup!)).toBe('w (1).holdfast.v1-2.backup');
  expect(backupsOf(path)).toEqual([backup, backup!.replace('v1-2', 'v1')]);
});

test('a migration that fails leaves no backup', () => {
  const { files, path } = oldWorkspace();
  expect(() => open(path, { migrations: [...MIGRATIONS, 'NONSENSE'] })).toThrow(/syntax/);
  expect(readdirSync(files.folder)).toEqual([basename(path)]);
});

test('an older workspace is read and copied with no file in the temporary folder', () => {
  const { files, path } = oldWorkspace();
  const temporary = scratch();
  mkdirSync(temporary.path('holdfast-a1b2c3'));
  const released = temporary.write('holdfast-a1b2c3/migrated.holdfast', FORMAT_1);
  utimesSync(released, 0, 0);
  for (const variable of ['TMPDIR', 'TEMP']) vi.stubEnv(variable, temporary.folder);
  onTestFinished(() => void vi.unstubAllEnvs());

  const workspace = open(path, { ifOlder: 'read' });
  workspace.saveCopy(files.path('copy.holdfast'));
  expect(readdirSync(temporary.folder)).toEqual(['holdfast-a1b2c3']);
  expect(existsSync(released)).toBe(false);
  expect(readdirSync(files.folder)).toEqual(['copy.holdfast', basename(path)]);
  expect(readFileSync(path).equals(FORMAT_1)).toBe(true);
  const runs = workspace.runs.list().map(({ id }) => workspace.runs.get(id));
  workspace.close();
  expect(audit(path)).toEqual(runs.toReversed());
  expect(audit(files.path('copy.holdfast'))).toEqual(runs.toReversed());
});

test('a migration that changes the chunks has them in the migrated copy', () => {
  const migrations = [...MIGRATIONS, 'UPDATE chunks SET checksum = 7'];
  const { db } = open(oldWorkspace().path, { ifOlder: 'read', migrations });
  expect(db.column('SELECT DISTINCT checksum FROM chunks')).toEqual([7]);
});
