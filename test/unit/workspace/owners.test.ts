import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename } from 'node:path';
import { expect, test, vi } from 'vitest';
import { resumeRun } from '../../../src-main/jobs/run/resume-run';
import { computerId } from '../../../src-main/workspace/computer';
import { scratch } from '../../support/scratch';
import { open, setUp } from '../../support/workspace';

vi.mock('node:os', async (original) => ({ ...(await original()), hostname: vi.fn() }));
vi.mock('../../../src-main/workspace/computer', async (original) => ({
  ...(await original()),
  computerId: vi.fn(),
}));

const [DESK, LAPTOP] = ['de5cde5cde5c', '1a9701a97012'];

function become(host: string, computer: string | null) {
  vi.mocked(hostname).mockReturnValue(host);
  vi.mocked(computerId).mockReturnValue(computer);
}

/** A workspace with a queued run, and its folder as a sync client has copied it. */
async function synced(desk: string | null = DESK) {
  become('Zoë-Desk.local', desk);
  const { files, path, workspace, run } = await setUp();
  const there = scratch();
  cpSync(files.folder, there.folder, { recursive: true });
  const locks = () => readdirSync(there.folder).filter((name) => name.includes('-owner-'));
  function openOn(host: string, computer: string | null, file = there.path(basename(path))) {
    become(host, computer);
    return open(file);
  }
  return { files, workspace, run, locks, openOn };
}

test("another computer's lock and run are left alone, until the run is taken over", async () => {
  const { run, locks, openOn } = await synced();
  openOn('laptop', LAPTOP).close();
  expect(locks()).toEqual([expect.stringMatching(/@zoë-desk__de5cde5cde5c$/)]);

  const laptop = openOn('laptop', LAPTOP);
  expect(laptop.runs.summary(run)).toMatchObject({ status: 'queued', otherHost: 'zoë-desk' });
  expect(() => resumeRun(laptop, run, null)).toThrow(/on another computer, zoë-desk/);
  laptop.takeOver(run);
  expect(locks()).toEqual([]);
  expect(openOn('laptop', LAPTOP).runs.summary(run)).toMatchObject({
    status: 'paused',
    otherHost: null,
  });
});

test('a computer of the same name is still another', async () => {
  const { run, openOn } = await synced();
  expect(openOn('Zoë-Desk', LAPTOP).runs.summary(run).otherHost).toBe('zoë-desk');
});

test.each([
  ['another name', 'dhcp-10-0-0-7.example.org', DESK],
  ['another domain, where the system has no id', 'zoë-desk.example.org', null],
])('a computer knows its own dead lock under %s', async (_, host, computer) => {
  const { run, locks, openOn } = await synced(computer);
  const again = openOn(host, computer);
  expect(again.runs.summary(run).status).toBe('paused');
  again.close();
  expect(locks()).toEqual([]);
});

test('a live run of this computer cannot be taken over', async () => {
  const { workspace, run, openOn } = await synced();
  const other = openOn('dhcp-10-0-0-7', DESK, workspace.path);
  other.takeOver(run);
  expect(other.runs.summary(run)).toMatchObject({ status: 'queued', elsewhere: true });
});

test('a saved copy is free on any computer', async () => {
  const { files, workspace, run, openOn } = await synced();
  workspace.saveCopy(files.path('copy.holdfast'));
  expect(openOn('laptop', LAPTOP, files.path('copy.holdfast')).runs.summary(run).status).toBe(
    'paused',
  );
});

test.each([
  ['0.1.0, which names no host', '0123456789ab', null],
  ['format 6 on this host', '0123456789ab@zoë-desk', null],
  ['format 6 on another host', '0123456789ab@old__desk', 'old__desk'],
])('an owner of release %s, is understood', async (_, owner, otherHost) => {
  const { workspace, run } = await synced();
  const lock = `${workspace.path}-owner-${owner}`;
  writeFileSync(lock, '');
  workspace.db.run('UPDATE runs SET owner = ?', owner);
  workspace.sweep();
  const status = otherHost ? 'queued' : 'paused';
  expect(workspace.runs.summary(run)).toMatchObject({ status, otherHost });
  expect(existsSync(lock)).toBe(otherHost !== null);
});
