/** Kills the process outright at seeded moments: once in each phase, or ten times by `check:kills`. */
import { copyFileSync, existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Random } from '../../../src-main/engine/random';
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import { audit } from '../../support/audit';
import { hasStoredList, json, launch, SAMPLE, start, type Launched } from '../../support/cli';
import { range } from '../../support/graphs';
import { scratch } from '../../support/scratch';

const SEEDS = range(import.meta.env.MODE === 'fifty' ? 10 : 1);
const SEARCH = ['--budget', 15, '--method', 'search', '--threads', 2];
const EDGES = 100_000;
/** The neighbors alone, so a graph is still being stored when this much is written. */
const GRAPH_BYTES = 8 * EDGES;
const BLANK_WORKSPACE_BYTES = 100_000;
const FILLER_BYTES = 2_000_000;

/** Stopped halfway, it would leave the anchor sets deleted. */
const MIGRATION = `
  PRAGMA cache_size = 10;
  CREATE TABLE moved AS SELECT * FROM anchor_sets;
  DELETE FROM anchor_sets;
  CREATE TABLE filler AS SELECT zeroblob(${FILLER_BYTES});
  INSERT INTO anchor_sets SELECT * FROM moved;
  DROP TABLE moved;`;

function bytesBeside(workspace: string) {
  const folder = dirname(workspace);
  const sizeOf = (name: string) => statSync(join(folder, name), { throwIfNoEntry: false })?.size;
  return readdirSync(folder).reduce((sum, name) => sum + (sizeOf(name) ?? 0), 0);
}

/** Bytes mark the same moment on a slow machine as on a fast one, which a timer would not. */
async function killAfterWriting(bytes: number, workspace: string, running: Launched) {
  const mark = bytesBeside(workspace) + bytes;
  await running.until(() => bytesBeside(workspace) > mark || running.output.stdout);
  await kill(running);
}

async function kill(running: Launched) {
  const { stderr } = await running.end('SIGKILL');
  expect(running.child.signalCode, stderr).toBe('SIGKILL');
}

/** A workspace with earlier work in it, none of which may be lost. */
async function usedWorkspace() {
  const workspace = scratch().path('w.holdfast');
  await json('solve', SAMPLE, ...SEARCH, '--time', 0.05, '--workspace', workspace);
  return { workspace, earlier: audit(workspace)[0] };
}

async function searching(workspace: string) {
  const running = start('solve', SAMPLE, ...SEARCH, '--workspace', workspace);
  await running.until(() => hasStoredList(workspace));
  return running;
}

async function expectResumable(workspace: string) {
  const last = audit(workspace).at(-1)!;
  const resumed = await json('resume', last.id, '--workspace', workspace, '--time', 0.05);
  expect(resumed.status).toBe('finished');
  expect(resumed.gain).toBeGreaterThanOrEqual(last.best?.gain ?? 1);
  expect(audit(workspace).at(-1)!.best!.gain).toBe(resumed.gain);
  expect(readdirSync(dirname(workspace))).toEqual(['w.holdfast']);
}

test.for(SEEDS)('while a new workspace gets its schema, seed %i', async (seed) => {
  const workspace = scratch().path('w.holdfast');
  const running = start('solve', SAMPLE, ...SEARCH, '--workspace', workspace);
  await killAfterWriting(new Random(seed).below(BLANK_WORKSPACE_BYTES), workspace, running);
  await json('solve', SAMPLE, ...SEARCH, '--time', 0.05, '--workspace', workspace);
  await expectResumable(workspace);
});

test.for(SEEDS)('while a graph is imported, seed %i', async (seed, { annotate }) => {
  const random = new Random(seed);
  const edges = range(EDGES).map(() => `${random.below(EDGES / 4)} ${random.below(EDGES / 4)}\n`);
  const file = scratch().write('large.txt', edges.join(''));
  const { workspace, earlier } = await usedWorkspace();
  const running = start('solve', file, ...SEARCH, '--workspace', workspace);
  await killAfterWriting(random.below(GRAPH_BYTES), workspace, running);
  const runs = audit(workspace);
  await annotate(runs.length === 1 ? 'Killed before the run was made.' : 'Killed in the run.');
  expect(runs[0]).toEqual(earlier);
  await expectResumable(workspace);
});

test.for(SEEDS)('in mid-search, seed %i', async (seed) => {
  const workspace = scratch().path('w.holdfast');
  const running = await searching(workspace);
  await sleep(new Random(seed).below(800));
  await kill(running);
  expect(audit(workspace)).toMatchObject([{ status: 'paused', best: { size: 15 } }]);
  await expectResumable(workspace);
});

// Windows has no way to send Ctrl-C to one child.
test.skipIf(process.platform === 'win32').for(SEEDS)(
  'while a snapshot is written, seed %i',
  async (seed, { annotate }) => {
    const workspace = scratch().path('w.holdfast');
    const running = await searching(workspace);
    await sleep(new Random(seed).below(300));
    const lastWrite = () => statSync(`${workspace}-wal`, { throwIfNoEntry: false })?.mtimeMs;
    const before = lastWrite();
    running.child.kill('SIGINT');
    // A pause writes a snapshot, in less time than a timer takes.
    for (const giveUp = Date.now() + 10_000; lastWrite() === before && Date.now() < giveUp;);
    const { status } = await running.end('SIGKILL');
    await annotate(status === null ? 'Killed while it paused.' : 'It had paused already.');
    expect(audit(workspace)).toMatchObject([{ status: 'paused', best: { size: 15 } }]);
    await expectResumable(workspace);
  },
);

test.for(SEEDS)('while a later version migrates, seed %i', async (seed, { annotate }) => {
  const { workspace, earlier } = await usedWorkspace();
  const programs = ['../../support/run-module.mjs', 'later-version.ts'];
  const later = programs.map((name) => join(import.meta.dirname, name));
  const running = launch(process.execPath, [...later, workspace, MIGRATION]);
  const bytes = new Random(seed).below(statSync(workspace).size + FILLER_BYTES);
  await killAfterWriting(bytes, workspace, running);

  const backup = `${workspace}.v${MIGRATIONS.length}.backup`;
  const sqlite = openSqlite(workspace);
  const migrated = sqlite.pragma('user_version', { simple: true }) !== MIGRATIONS.length;
  sqlite.close();
  await annotate(migrated ? 'Killed after the migration.' : 'Killed before it was complete.');
  if (existsSync(backup)) expect(audit(backup)).toEqual([earlier]);
  const older = scratch().path('w.holdfast');
  copyFileSync(migrated ? backup : workspace, older);
  await expectResumable(older);
  expect(audit(workspace, [...MIGRATIONS, MIGRATION])).toEqual([earlier]);
});
