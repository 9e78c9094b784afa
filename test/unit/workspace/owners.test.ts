import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { basename } from 'node:path';
import { expect, test, vi } from 'vitest';
import { resumeRun } from '../../../src-main/jobs/run/resume-run';
import { scratch } from '../../support/scratch';
import { open, setUp } from '../../support/workspace';

vi.mock('node:os', async (original) => ({ ...(await original()), hostname: vi.fn() }));

/** A workspace with a queued run, and its folder as a sync client has copied it. */
async function synced() {
  vi.mocked(hostname).mockReturnValue('Zoë-Desk.local');
  const { files, path, workspace, run } = await setUp();
  const there = scratch();
  cpSync(files.folder, there.folder, { recursive: true });
  const locks = () => readdirSync(there.folder).filter((name) => name.includes('-owner-'));
  function openOn(host: string, file = there.path(basename(path))) {
    vi.mocked(hostname).mockReturnValue(host);
    return open(file);
  }
  return { files, workspace, run, locks, openOn };
}

test("another computer's lock and run are left alone, until the run is taken over", async () => {
  const { run, locks, openOn } = await synced();
  openOn('laptop').close();
  expect(locks()).toEqual([expect.stringMatching(/@zoë-desk$/)]);

  const laptop = openOn('laptop');
  expect(laptop.runs.summary(run)).toMatchObject({ status: 'queued', otherHost: 'zoë-desk' });
  expect(() => resumeRun(laptop, run, null)).toThrow(/on another computer, zoë-desk/);
  laptop.takeOver(run);
  expect(locks()).toEqual([]);
  expect(openOn('laptop').runs.summary(run)).toMatchObject({ status: 'paused', otherHost: null });
});

test('a computer knows its own dead lock, also on another network', async () => {
  const { run, locks, openOn } = await synced();
  const again = openOn('zoë-desk.example.org');
  expect(again.runs.summary(run).status).toBe('paused');
  again.close();
  expect(locks()).toEqual([]);
});

test('a live run of this computer cannot be taken over', async () => {
  const { workspace, run, openOn } = await synced();
  const other = openOn('Zoë-Desk', workspace.path);
  other.takeOver(run);
  expect(other.runs.summary(run)).toMatchObject({ status: 'queued', elsewhere: true });
});

test('a saved copy is free on any computer', async () => {
  const { files, workspace, run, openOn } = await synced();
  workspace.saveCopy(files.path('copy.holdfast'));
  expect(openOn('laptop', files.path('copy.holdfast')).runs.summary(run).status).toBe('paused');
});

test('the dead lock of release 0.1.0, which names no host, is cleared', async () => {
  const { workspace, run } = await synced();
  const lock = `${workspace.path}-owner-0123456789ab`;
  writeFileSync(lock, '');
  workspace.db.run("UPDATE runs SET owner = '0123456789ab'");
  workspace.sweep();
  expect(workspace.runs.summary(run).status).toBe('paused');
  expect(existsSync(lock)).toBe(false);
});
