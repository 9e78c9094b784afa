/** Each released format leaves a workspace behind. All of them have to open, resume and export. */
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { latestAnswersOn } from '../../../src-main/campaign/consents/answers';
import { exportList } from '../../../src-main/campaign/export/export-list';
import { QueryContext } from '../../../src-main/campaign/stored/query-context';
import { assumptionsJson } from '../../../src-main/cli/list-view';
import { withFlags } from '../../../src-main/cli/wording';
import { resumeRun } from '../../../src-main/jobs/run/resume-run';
import { executeRun } from '../../../src-main/jobs/run/run-job';
import { executeStoredRun } from '../../../src-main/jobs/run/stored-run';
import { MIGRATIONS } from '../../../src-main/workspace/migrate';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import { Workspace } from '../../../src-main/workspace/workspace';
import { withLabels } from '../../../src-renderer/text/labels';
import { METHODS } from '../../../src-shared/methods';
import { isAssuming, summaryOf } from '../../../src-shared/plan';
import { audit } from '../../support/audit';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { edgesOf } from '../../support/read-text';
import { scratch } from '../../support/scratch';
import { ONE_CORE } from '../../support/threads';
import { open } from '../../support/workspace';

const FOLDER = resolve(import.meta.dirname, '../../fixtures/compatibility');
const NAMES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.holdfast'))
  .map((name) => basename(name, '.holdfast'));

describe.each(NAMES)('the workspace of %s', (name) => {
  const held = JSON.parse(readFileSync(join(FOLDER, `${name}.json`), 'utf8'));
  // SQLite's header has the format at this place.
  const format = readFileSync(join(FOLDER, `${name}.holdfast`)).readInt32BE(60);

  function setUp() {
    const { path } = scratch();
    copyFileSync(join(FOLDER, `${name}.holdfast`), path('w.holdfast'));
    return { path, file: path('w.holdfast') };
  }

  test('holds what it held, and every gain rescores', () => {
    const runs = audit(setUp().file).map(({ id, settings, status, best, parent }) => {
      return { run: id, method: settings.method, status, gain: best?.gain ?? 0, parent };
    });
    expect(held).toMatchObject(runs);
  });

  test('has lost no answer, and a late refusal prevails over the copies of a yes', async () => {
    const stored = ['--workspace', setUp().file];
    const answered = held.filter(({ answers }) => answers.length > 0);
    const declined = answered
      .flatMap(({ answers }) => answers)
      .flatMap(({ id, answer }) => (answer === 'declined' ? id : []));
    expect(declined).not.toEqual([]);
    for (const { run, answers } of answered) {
      const shown = await json('show', run, ...stored);
      expect(shown.answerHistory).toEqual(
        expect.arrayContaining(answers.map((given) => expect.objectContaining(given))),
      );
      const latest = answers.map(({ id, answer }) => ({
        id,
        answer: declined.includes(id) ? 'declined' : answer,
      }));
      expect(shown.answers).toEqual(expect.arrayContaining(latest));
    }
  });

  test("has its runs' exclusions on the do-not-contact list, which outlasts their graphs", async () => {
    const { file } = setUp();
    const stored = ['--workspace', file];
    for (const { graph } of await json('graphs', ...stored))
      await json('delete', '--graph', graph, ...stored);
    const listed = (await json('do-not-contact', ...stored)).flatMap(({ ids }) => ids);
    const later = ['m2', 'stranger', 'm9', 'm144'].map((name) => `${name}@example.org`);
    expect(listed).toEqual(expect.arrayContaining(['0001', ...(format >= 6 ? later : [])]));
    expect(listed).not.toContain('m134@example.org');
  });

  test('lets no export overwrite its member table or its list of opt-outs', async () => {
    const { file, path } = setUp();
    audit(file);
    writeFileSync(path('barred.txt'), '0001');
    writeFileSync(path('members.csv'), 'id,name,cost,value\n0001,Zoë 1,1.5,2\n');
    for (const input of ['barred.txt', 'members.csv'])
      expectRefusal(
        await holdfast('export', 2, '--workspace', file, '--out', path(input)),
        /would overwrite/,
      );
  });

  test('exports each list, with its labels and costs', async () => {
    const { path, file } = setUp();
    const context = new QueryContext(Workspace.open(file));
    for (const { run, gain, anchors } of held.filter((entry) => entry.anchors.length > 0)) {
      const { id: anchorSet, size } = context.workspace.runs.summary(run).best!;
      await exportList(context, { list: { anchorSet, size }, path: path(`${run}.json`) }, ONE_CORE);
      const exported = JSON.parse(readFileSync(path(`${run}.json`), 'utf8'));
      expect(exported).toMatchObject({ gain, anchors: anchors.map((id) => ({ id })) });
    }
    context.workspace.close();
    await json('export', 2, '--workspace', file, '--out', path('campaign.csv'));
    expect(readFileSync(path('campaign.csv'), 'utf8')).toMatch(/anchor_cost.*\r\nZoë \d+,0\d{3},/);
  });

  test('lets a run be launched, without those who declined back then', async () => {
    const stored = ['--workspace', setUp().file];
    const hasRefusal = ({ answers, anchors }) =>
      answers.some(({ id, answer }) => answer === 'declined' && anchors.includes(id));
    const { run, anchors } = held.find(hasRefusal);
    const { answers } = await json('show', run, ...stored);
    const declined = answers.flatMap(({ id, answer }) => (answer === 'declined' ? id : []));
    const { asked } = await json('launch', run, ...stored, '--holdout', 0);
    expect(asked).toEqual(anchors.filter((id) => !declined.includes(id)));
  });

  test('has each plan as it was stated, and notes that either host can word', () => {
    const { file } = setUp();
    const old = openSqlite(file);
    const assumptions = {
      rate: { column: 'value', default: 0.071 },
      drift: 0.1 + 0.2,
      scenarios: null,
    };
    const notes = ['If it is a header, use --header. If "a--split" is one id, use --no-header.'];
    const plans = () =>
      old
        .prepare('SELECT plan FROM run_inputs ORDER BY run')
        .pluck()
        .all()
        .map((plan) => JSON.parse(plan));
    old
      .prepare(
        "UPDATE run_inputs SET plan = json_set(plan, '$.assumptions', json(?)) WHERE run = 2",
      )
      .run(JSON.stringify(assumptions));
    old
      .prepare("UPDATE graphs SET report = json_set(report, '$.notes', json(?))")
      .run(JSON.stringify(notes));
    const stated = plans();
    old.close();

    const { runs, graphs } = open(file);
    stated.forEach(({ assumptions: assumed, ...rest }, at) => {
      const { plan } = runs.get(held[at].run);
      expect(plan).toMatchObject(rest);
      expect(isAssuming(plan) ? assumptionsJson(plan) : null).toEqual(assumed ?? null);
      expect(runs.summary(held[at].run).plan).toEqual(summaryOf(plan));
    });
    const { notes: migrated } = graphs.list()[0].report;
    expect(migrated.map(withFlags)).toEqual(notes);
    expect(migrated.map(withLabels)).toEqual([
      'If it is a header, use “First row: Column names”. If "a--split" is one id, use “First row: Data”.',
    ]);
  });

  test('has no core, and takes a search that has one', async () => {
    const { path, file } = setUp();
    const stored = ['--workspace', file];
    const hasRestarts = format >= 6;
    expect(audit(file).filter(({ plan }) => plan.core !== null)).toEqual([]);
    expect(audit(file).some(({ restarts }) => restarts !== null)).toBe(hasRestarts);
    writeFileSync(path('club.txt'), CLUB);
    const { run } = await json(
      'solve',
      path('club.txt'),
      '--budget',
      2,
      '--core',
      3,
      '--steps',
      50,
      ...stored,
    );
    expect(audit(file).at(-1)).toMatchObject({
      id: run,
      plan: { core: 3 },
      restarts: { latest: expect.any(Array) },
    });
  });

  test('is backed up as it was, and takes a run with assumptions', async () => {
    const { file } = setUp();
    const stored = ['--workspace', file];
    const { run, expectedGain } = await json(
      'replace',
      2,
      ...stored,
      '--rate',
      0.5,
      '--scenarios',
      8,
    );
    expect(expectedGain).toBeGreaterThan(0);
    expect(await json('show', run, ...stored)).toMatchObject({ expectedGain, parent: 2 });
    expect(audit(file)).toHaveLength(held.length + 1);
    const isBackedUp = format < MIGRATIONS.length;
    if (isBackedUp) expect(audit(`${file}.v${format}.backup`)).toHaveLength(held.length);
  });

  test('takes an update, which has its table and its answers, even once the old graph is deleted', async () => {
    const { path, file } = setUp();
    const before = new QueryContext(Workspace.open(file));
    const { summary, network } = before.run(2);
    const { columns, labelColumn } = before.workspace.graphs.get(summary.graph);
    const answers = latestAnswersOn(before, summary.graph);
    writeFileSync(path('newer.csv'), ['source|target', ...edgesOf(network)].join('\n'));
    before.workspace.close();

    const stored = [path('newer.csv'), '--workspace', file];
    expect(await json('follow-up', 2, ...stored)).toMatchObject({
      laterGain: summary.best!.gain,
      tiesLost: 0,
    });
    const { graph } = await json('update', summary.graph, ...stored);
    const after = new QueryContext(Workspace.open(file));
    after.workspace.deleteGraph(summary.graph);
    await after.workspace.reclaim();
    expect(after.workspace.graphs.get(graph)).toMatchObject({
      columns,
      labelColumn,
      previous: null,
    });
    expect(answers.size).toBe(2);
    expect(latestAnswersOn(after, graph)).toEqual(answers);
    after.workspace.close();
  });

  test('resumes each paused run from its snapshot', async () => {
    const { file } = setUp();
    const context = new QueryContext(Workspace.open(file));
    const { workspace } = context;
    const paused = held.filter((entry) => entry.status === 'paused');
    expect(paused.length).toBeGreaterThanOrEqual(16);
    for (const { run, method, gain } of paused) {
      const problem = context.run(run);
      const { settings } = problem.summary;
      resumeRun(workspace, run, null);
      const { status, remark, solution } = await executeStoredRun(workspace, run);
      expect(status, method).toBe('finished');
      expect(remark ?? '', method).not.toMatch(/snapshot/);
      // A search that plans may give up some of the gain on today's graph for a higher expected one.
      const expected = METHODS[settings.method].plans && problem.summary.best?.expectation;
      if (expected)
        expect(solution.expectation!.expectedGain, method).toBeGreaterThanOrEqual(
          expected.expectedGain,
        );
      else expect(solution.gain, method).toBeGreaterThanOrEqual(gain);
      // A search may come to take other paths; every other method has one right answer.
      if (METHODS[settings.method].anytime) continue;
      const unpaused = await executeRun(problem, settings);
      expect(solution, method).toEqual(unpaused.solution);
    }
    workspace.close();
    audit(file);
  });
});

test('an old yes ends an old refusal only where its run knew of the refusal', async () => {
  const file = scratch().write('w.holdfast', readFileSync(join(FOLDER, 'format-6.holdfast')));
  const sqlite = openSqlite(file);
  const accept = sqlite.prepare("INSERT OR REPLACE INTO answers VALUES (?, ?, 'accepted')");
  // Run 25 was told that m134 had declined. Run 1 is of another graph, and older than run 2's no.
  accept.run(25, 'm134@example.org');
  accept.run(1, '0112');
  sqlite.close();
  const answersOf = async (run: number) => (await json('show', run, '--workspace', file)).answers;
  expect(await answersOf(25)).toContainEqual({ id: 'm134@example.org', answer: 'accepted' });
  expect(await answersOf(2)).toContainEqual({ id: '0112', answer: 'declined' });
  // Theirs was given on a graph that has been deleted.
  expect(await answersOf(25)).toContainEqual({ id: 'm96@example.org', answer: 'declined' });
});
