import { readdirSync, readFileSync, realpathSync, renameSync, statSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { peel } from '../../../src-main/engine/cores/peel';
import { toSolution } from '../../../src-main/engine/cores/scoring';
import { Solver } from '../../../src-main/engine/solver';
import { resumeRun } from '../../../src-main/jobs/run/resume-run';
import { executeStoredRun } from '../../../src-main/jobs/run/stored-run';
import { MOST_IMPROVEMENTS } from '../../../src-main/workspace/anchor-set-store';
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { SNAPSHOTS_KEPT } from '../../../src-main/workspace/snapshot-store';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import { Workspace } from '../../../src-main/workspace/workspace';
import { audit } from '../../support/audit';
import { budget, graphOf, problemOf, randomGraph, range } from '../../support/graphs';
import { scratch } from '../../support/scratch';
import { addGraph, GRAPH, open, setUp } from '../../support/workspace';

describe('the file', () => {
  test('is one file once closed, and opens whole after a move', async () => {
    const { files, path, workspace, run } = await setUp();
    const { solution } = await executeStoredRun(workspace, run);
    workspace.close();
    expect(readdirSync(files.folder)).toEqual(['spring 東京.holdfast']);
    renameSync(path, files.path('moved.holdfast'));
    expect(() => Workspace.open(path)).toThrow(/is not there/);
    expect(audit(files.path('moved.holdfast'))).toMatchObject([{ best: { gain: solution.gain } }]);
  });

  test('is migrated after a backup, and is then refused untouched by this version', async () => {
    const { path, workspace } = await setUp();
    workspace.close();
    open(path, { migrations: [...MIGRATIONS, 'CREATE TABLE later (x)'] }).close();
    const bytes = readFileSync(path);
    expect(() => Workspace.open(path)).toThrow(/newer version/);
    expect(readFileSync(path).equals(bytes)).toBe(true);
    expect(audit(`${path}.v${MIGRATIONS.length}.backup`)).toHaveLength(1);
  });

  test('stays as it was when a migration fails', async () => {
    const { path, workspace } = await setUp();
    workspace.close();
    expect(() =>
      Workspace.open(path, { migrations: [...MIGRATIONS, 'DELETE FROM runs; NONSENSE'] }),
    ).toThrow();
    expect(audit(path)).toHaveLength(1);
  });

  test('says when another program has it locked', async () => {
    const { path, workspace, graph } = await setUp();
    const other = openSqlite(path);
    other.exec('BEGIN IMMEDIATE');
    expect(() => workspace.graphs.rename(graph, 'new')).toThrow(/locked by another program/);
    other.close();
    workspace.graphs.rename(graph, 'new');
    expect(workspace.graphs.get(graph).name).toBe('new');
  });

  test('takes its first write while another program is in a long read', async () => {
    const { files, path, workspace, graph } = await setUp();
    workspace.saveCopy(files.path('copy.holdfast'));
    workspace.close();
    for (const file of [path, files.path('copy.holdfast')]) {
      const reader = openSqlite(file);
      reader.exec('BEGIN; SELECT * FROM graphs');
      const writer = open(file);
      writer.graphs.rename(graph, 'new');
      expect(writer.graphs.get(graph).name).toBe('new');
      reader.close();
    }
  });

  test('opens and is copied on a drive where the system cannot name a real path', async () => {
    const { files, path, workspace } = await setUp();
    const native = vi.spyOn(realpathSync, 'native').mockImplementation(() => {
      throw Object.assign(new Error('illegal operation on a directory'), { code: 'EISDIR' });
    });
    onTestFinished(() => native.mockRestore());
    expect(open(path).path).toBe(workspace.path);
    workspace.saveCopy(files.write('copy.holdfast', 'an earlier copy'));
    expect(audit(files.path('copy.holdfast'))).toHaveLength(1);
  });

  test('shrinks when a graph is deleted', async () => {
    const { path, workspace } = await setUp();
    const large = await addGraph(workspace, randomGraph(20_000, 100_000, 1));
    workspace.close();
    const before = statSync(path).size;
    const reopened = open(path);
    reopened.deleteGraph(large);
    reopened.close();
    expect(statSync(path).size).toBeLessThan(before - 800_000);
  });
});

describe("someone else's workspace", () => {
  test.each([
    [
      'a changed byte',
      'UPDATE chunks SET data = zeroblob(length(data)) WHERE array = (SELECT neighbors FROM graphs)',
    ],
    ['a missing chunk', 'DELETE FROM chunks WHERE array = (SELECT offsets FROM graphs)'],
    ['a count that is too high', 'UPDATE graphs SET edges = 4000000000000'],
    ['the wrong array', 'UPDATE graphs SET neighbors = coreness'],
  ])('is called damaged for %s', async (_, sql) => {
    const { workspace, graph } = await setUp();
    workspace.db.exec(sql);
    expect(() => workspace.graphs.readTopology(graph)).toThrow(/is damaged/);
  });

  test.each([7, -1, 0, 2])(
    'is called damaged when vertex 0 has the false neighbor %i',
    async (neighbor) => {
      const workspace = open(scratch().path('w.holdfast'));
      const graph = graphOf(3, [[0, 1]]);
      const { coreness } = peel(graph);
      graph.neighbors[0] = neighbor;
      const id = await addGraph(workspace, graph, coreness);
      expect(() => workspace.graphs.readTopology(id)).toThrow(/is damaged/);
    },
  );

  test('is called damaged for an anchor outside the graph', async () => {
    const { workspace, run } = await setUp();
    const solution = {
      ...toSolution(problemOf(GRAPH, budget(1)), [1]),
      anchors: [GRAPH.vertexCount],
    };
    const id = workspace.anchorSets.add(
      { run, origin: 'what-if', name: null, seconds: 0 },
      solution,
    );
    expect(() => workspace.anchorSets.read(id)).toThrow(/is damaged/);
  });
});

describe('a run', () => {
  test('has one owner, and is paused when the owner has gone', async () => {
    const { path, workspace, run } = await setUp();
    const other = open(path);
    expect(() => resumeRun(other, run, null)).toThrow(/another/i);
    workspace.close();
    expect(other.runs.summary(run).status).toBe('paused');
    resumeRun(other, run, null);
    expect((await executeStoredRun(other, run)).status).toBe('finished');
  });

  test.each([
    [
      'fails its checksum',
      (workspace: Workspace, run: number) =>
        workspace.db.insert('snapshots', { run, checksum: 1, data: Buffer.from('{}') }),
    ],
    [
      'makes no sense',
      (workspace: Workspace, run: number) =>
        workspace.snapshots.add(run, Buffer.from('{"version":1}')),
    ],
  ])('goes on from the snapshot before one that %s', async (_, damage) => {
    const { workspace, run } = await setUp();
    const before = await executeStoredRun(workspace, run);
    damage(workspace, run);
    resumeRun(workspace, run, 0.05);
    const after = await executeStoredRun(workspace, run);
    expect(after).toMatchObject({ status: 'finished', remark: null });
    expect(after.steps).toBeGreaterThanOrEqual(before.steps);
    expect(after.solution.gain).toBeGreaterThanOrEqual(before.solution.gain);
  });

  test('keeps its best list when every snapshot is damaged, and says so', async () => {
    const { workspace, run } = await setUp();
    const before = await executeStoredRun(workspace, run);
    workspace.db.exec('UPDATE snapshots SET checksum = 0');
    resumeRun(workspace, run, 0.05);
    const after = await executeStoredRun(workspace, run);
    expect(after.remark).toMatch(/No snapshot/);
    expect(after.solution.gain).toBeGreaterThanOrEqual(before.solution.gain);
  });

  test('says that every snapshot was damaged even if it is paused at once', async () => {
    const { workspace, run } = await setUp();
    await executeStoredRun(workspace, run);
    workspace.db.exec('UPDATE snapshots SET checksum = 0');
    resumeRun(workspace, run, 0.05);
    // Its first slice does next to nothing and is its last, so it has not found greedy's list again.
    const { advance } = Solver.prototype;
    const pause = new AbortController();
    vi.spyOn(Solver.prototype, 'advance').mockImplementationOnce(function (this: Solver) {
      pause.abort();
      return advance.call(this, 0);
    });
    expect((await executeStoredRun(workspace, run, { signal: pause.signal })).remark).toMatch(
      /No snapshot/,
    );
  });

  test('pauses with a message on a full disk, and resumes when there is room', async () => {
    const { workspace, run } = await setUp();
    workspace.db.exec('PRAGMA max_page_count = 1');
    expect(await executeStoredRun(workspace, run)).toMatchObject({
      status: 'paused',
      message: expect.stringMatching(/disk is full/),
    });
    workspace.db.exec('PRAGMA max_page_count = 100000');
    resumeRun(workspace, run, null);
    expect((await executeStoredRun(workspace, run)).ending).toBe('steps-done');
  });

  test('stays small however much it saves, and keeps its first and its best list', async () => {
    const { workspace, run } = await setUp();
    const { anchorSets, snapshots, db } = workspace;
    const solution = toSolution(problemOf(GRAPH, budget(1)), [1]);
    db.write(() => {
      for (const seconds of range(MOST_IMPROVEMENTS + 50)) {
        anchorSets.add({ run, origin: 'method', name: null, seconds }, solution);
        snapshots.add(run, Buffer.from(String(seconds)));
      }
      anchorSets.thin(run, 1);
    });
    const times = anchorSets.ofRun(run).map(({ seconds }) => seconds);
    expect([times.length, times[0], times.at(-1)]).toEqual([
      MOST_IMPROVEMENTS,
      0,
      MOST_IMPROVEMENTS + 49,
    ]);
    expect(snapshots.intact(run)).toHaveLength(SNAPSHOTS_KEPT);
  });
});
