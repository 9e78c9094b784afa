import { randomBytes, randomUUID } from 'node:crypto';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { newDraftPath } from '../../src-main/drafts';
import { checkReplaceable, replaceFile } from '../../src-main/replace-file';
import { InputError } from '../../src-shared/errors';
import { scratch } from '../support/scratch';

test('writes content of many batches whole', async () => {
  const { path, folder } = scratch();
  const lines = Array.from({ length: 100_000 }, (_, index) => `línea ${index}\n`);
  await replaceFile(path('out.txt'), lines);
  expect(readFileSync(path('out.txt'), 'utf8')).toBe(lines.join(''));
  expect(readdirSync(folder)).toEqual(['out.txt']);
});

test('writes bytes of several blocks whole, and nothing has a name until they are', async () => {
  const { path, folder } = scratch();
  const pieces = [1, 2, 3].map(() => randomBytes(6_000_001));
  async function* content() {
    for (const piece of pieces) {
      yield piece;
      expect(await readdir(folder)).toEqual([]);
    }
  }
  await replaceFile(path('out.bin'), content());
  expect(readFileSync(path('out.bin')).equals(Buffer.concat(pieces))).toBe(true);
});

test("clears a draft that has long lain untouched, and spares a live writer's", async () => {
  const { path, write, folder } = scratch();
  const live = basename(newDraftPath(folder));
  // No process here has this id.
  const onOtherComputer = '.holdfast-00000000-2147483646-00000000.tmp';
  const spared = [live, onOtherComputer, 'notes.tmp'];
  for (const name of spared) write(name, 'ids');
  const released = [`.holdfast-${randomUUID()}.tmp`, 'w.holdfast.v1.backup.partial'];
  for (const name of [...released, 'notes.tmp']) utimesSync(write(name, 'ids'), 0, 0);
  await checkReplaceable(path('out.txt'));
  expect(readdirSync(folder).sort()).toEqual(spared.sort());
});

test('a failure halfway leaves the old file and no draft', async () => {
  const { write, folder } = scratch();
  const file = write('out.txt', 'old');
  function* failing() {
    yield 'x'.repeat(1_000_000);
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  await expect(replaceFile(file, failing())).rejects.toThrow(/out\.txt: the disk is full/);
  expect(readFileSync(file, 'utf8')).toBe('old');
  expect(readdirSync(folder)).toEqual(['out.txt']);
});

test('checking writes nothing', async () => {
  const { path, folder } = scratch();
  await checkReplaceable(path('out.txt'));
  expect(readdirSync(folder)).toEqual([]);
});

test('refuses a missing folder, a folder and a database under any name', async () => {
  const { path, write, folder } = scratch();
  const database = write('workspace.csv', 'SQLite format 3\0 and so on');
  await expect(checkReplaceable(path('none/out.csv'))).rejects.toThrow(/folder does not exist/);
  await expect(checkReplaceable(folder)).rejects.toThrow(InputError);
  await expect(replaceFile(database, ['new'])).rejects.toThrow(/is a workspace/);
  expect(readFileSync(database, 'utf8')).toContain('and so on');
});

test.runIf(process.platform !== 'win32')(
  'a private file stays private behind its link',
  async () => {
    const { path, write } = scratch();
    chmodSync(write('list.csv', 'old'), 0o600);
    symlinkSync(path('list.csv'), path('link.csv'));
    await replaceFile(path('link.csv'), ['new']);
    expect(lstatSync(path('link.csv')).isSymbolicLink()).toBe(true);
    expect(readFileSync(path('list.csv'), 'utf8')).toBe('new');
    expect(statSync(path('list.csv')).mode & 0o777).toBe(0o600);
  },
);
