/**
 * Kills the process outright: halfway through each change that has to be all or nothing, and at
 * seeded moments, of which `check:kills` tries many.
 */
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Random } from '../../../src-main/engine/basics/random';
import { openSolver } from '../../../src-main/engine/solver';
import { QueryContext } from '../../../src-main/campaign/stored/query-context';
import { backupsOf } from '../../../src-main/workspace/backups';
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { Workspace } from '../../../src-main/workspace/workspace';
import { audit } from '../../support/audit';
import { CLI, CLUB, hasStoredList, json, launch, MEMBERS, SAMPLE, start } from '../../support/cli';
import { range } from '../../support/graphs';
import { scratch } from '../../support/scratch';

const SEEDS = range(import.meta.env.MODE === 'fifty' ? 25 : 1);
const SEARCH = [
  SAMPLE,
  '--budget',
  40,
  '--method',
  'search',
  '--threads',
  2,
  '--vertices',
  MEMBERS,
];
/** A search runs about this many statements before its first improvement on greedy. */
const EARLY_STATEMENTS = 120;

async function killAfter(sql: string, count: number, args: (string | number)[]) {
  const killer = new URL('../../support/kill-after.mjs', import.meta.url);
  killer.search = String(new URLSearchParams({ sql, count: String(count) }));
  const { child, ended } = launch(process.execPath, ['--import', killer.href, ...args]);
  const { status, stderr } = await ended;
  // Windows has no signals, and reports such an end as status 1.
  const how = process.platform === 'win32' ? { status, stderr } : child.signalCode;
  expect(how, stderr).toEqual(process.platform === 'win32' ? { status: 1, stderr: '' } : 'SIGKILL');
}

const killSearchAfter = (sql: string, count: number, workspace: string) =>
  killAfter(sql, count, [CLI, 'solve', ...SEARCH, '--time', 30, '--workspace', workspace]);

/** A workspace with earlier work in it, none of which may be lost. */
async function usedWorkspace() {
  const workspace = scratch().path('w.holdfast');
  await json('solve', scratch().write('club.txt', CLUB), '--budget', 2, '--workspace', workspace);
  return { workspace, earlier: audit(workspace)[0] };
}

async function inside<Seen>(path: string, look: (workspace: Workspace) => Seen) {
  const workspace = Workspace.open(path);
  try {
    return await look(workspace);
  } finally {
    workspace.close();
  }
}

/** The last run's list, count of steps and snapshot are of one moment, and it goes on. */
async function expectToResume(path: string) {
  const { id, best, steps, settings } = audit(path).at(-1)!;
  await inside(path, async (workspace) => {
    const [snapshot] = workspace.snapshots.intact(id);
    expect(Boolean(snapshot)).toBe(Boolean(best));
    if (!snapshot) return;
    const problem = new QueryContext(workspace).run(id);
    const solver = await openSolver(problem, settings, { snapshot });
    expect({ gain: solver.best().gain, steps: (await solver.advance(0)).steps }).toEqual({
      gain: best!.gain,
      steps,
    });
  });
  const resumed = await json('resume', id, '--workspace', path, '--time', 0.05);
  expect(resumed).toMatchObject({ status: 'finished', remark: null });
  expect(resumed.steps).toBeGreaterThanOrEqual(steps);
  expect(audit(path).at(-1)!.best!.gain).toBe(resumed.gain);
}

async function expectNothingLeftOver(path: string) {
  expect(await inside(path, ({ db }) => db.all('SELECT * FROM unused_arrays'))).toEqual([]);
  expect(readdirSync(dirname(path))).toEqual(['w.holdfast']);
}

test('a new workspace with half its schema can be made again', async () => {
  const workspace = scratch().path('w.holdfast');
  await killSearchAfter('CREATE TABLE', 1, workspace);
  await json('solve', SAMPLE, '--budget', 2, '--workspace', workspace);
  await expectNothingLeftOver(workspace);
});

test.each([
  ['a graph', 'INSERT INTO chunks', 2, { graphs: 1, columns: 0 }],
  ['a table', 'INSERT INTO vertex_columns', 2, { graphs: 2, columns: 0 }],
  ['a run', 'INSERT INTO runs', 1, { graphs: 2, columns: 7 }],
])('half of %s never shows, and its space comes back', async (_, sql, count, expected) => {
  const { workspace, earlier } = await usedWorkspace();
  await killSearchAfter(sql, count, workspace);
  expect(audit(workspace)).toEqual([earlier]);
  const graphs = await inside(workspace, (opened) => opened.graphs.list());
  expect({ graphs: graphs.length, columns: graphs.at(-1)!.columns.length }).toEqual(expected);
  await expectNothingLeftOver(workspace);
});

test.each(['UPDATE runs SET seconds', 'INSERT INTO snapshots'])(
  'a save that is cut short after %s leaves the one before',
  async (sql) => {
    const workspace = scratch().path('w.holdfast');
    await killSearchAfter(sql, 2, workspace);
    expect(audit(workspace)).toMatchObject([{ status: 'paused', anchorSets: [{ size: 40 }] }]);
    await expectToResume(workspace);
    await expectNothingLeftOver(workspace);
  },
);

test.each([
  ['its backup', 'VACUUM main INTO', false],
  ['its first step', 'DELETE FROM anchor_sets', true],
])('a migration that is cut short after %s changes nothing', async (_, sql, hasBackup) => {
  const steps = [
    'CREATE TABLE moved AS SELECT * FROM anchor_sets; DELETE FROM anchor_sets',
    'INSERT INTO anchor_sets SELECT * FROM moved; DROP TABLE moved',
  ];
  const { workspace, earlier } = await usedWorkspace();
  const later = ['../../support/run-module.mjs', 'later-version.ts'].map((name) =>
    join(import.meta.dirname, name),
  );
  await killAfter(sql, 1, [...later, workspace, ...steps]);
  const backup = `${workspace}.v${MIGRATIONS.length}.backup`;
  expect(existsSync(backup)).toBe(hasBackup);
  const left = readdirSync(dirname(workspace)).map((name) => join(dirname(workspace), name));
  expect(new Set(left.map((file) => statSync(file).mode))).toEqual(
    new Set([statSync(workspace).mode]),
  );
  expect(audit(workspace)).toEqual([earlier]);
  const kept = readdirSync(dirname(workspace));
  expect(kept).toEqual(hasBackup ? ['w.holdfast', basename(backup)] : ['w.holdfast']);
  expect(audit(workspace, [...MIGRATIONS, ...steps])).toEqual([earlier]);
  expect(audit(backup)).toEqual([earlier]);
  expect(backupsOf(workspace)).toHaveLength(hasBackup ? 2 : 1);
});

test.for(SEEDS)('after any statement, seed %i', async (seed) => {
  const { workspace, earlier } = await usedWorkspace();
  await killSearchAfter('', 1 + new Random(seed).below(EARLY_STATEMENTS), workspace);
  const runs = audit(workspace);
  expect(runs[0]).toEqual(earlier);
  if (runs.length > 1) await expectToResume(workspace);
  await expectNothingLeftOver(workspace);
});

test.for(SEEDS)('at any moment of a search, seed %i', async (seed) => {
  const workspace = scratch().path('w.holdfast');
  const running = start('solve', ...SEARCH, '--workspace', workspace);
  await running.until(() => hasStoredList(workspace));
  await sleep(new Random(seed).below(800));
  const { stderr } = await running.end('SIGKILL');
  expect(running.child.signalCode, stderr).toBe('SIGKILL');
  expect(audit(workspace)).toMatchObject([{ status: 'paused', best: { size: 40 } }]);
  await expectToResume(workspace);
  await expectNothingLeftOver(workspace);
});
