/** The quiet are not asked, and what a workspace keeps of activity. */
import { copyFileSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { storedProfile } from '../../../src-main/campaign/insights/member-profile';
import { QueryContext } from '../../../src-main/campaign/stored/query-context';
import { whyNoActivity } from '../../../src-shared/leaving';
import { METHODS } from '../../../src-shared/methods';
import { audit } from '../../support/audit';
import { chains } from '../../support/chains';
import { holdfast, json } from '../../support/cli';
import { busyLog, csvOf } from '../../support/dated-logs';
import { scratch } from '../../support/scratch';
import { open } from '../../support/workspace';

/** The end of a chain lifts all of it. The longest chain's members were last seen in June. */
function setUp() {
  const files = scratch();
  const [, ...ties] = chains({ a: 5, b: 4, c: 3 });
  const rows = [5, 6, 7, 8, 9].flatMap((month) =>
    ties.filter((tie) => month <= 6 || !/\ba\d/.test(tie)).map((tie) => `${tie},2025-0${month}-28`),
  );
  const file = files.write('log.csv', ['from,to,day', ...rows].join('\n'));
  const stored = ['--workspace', files.path('w.holdfast')];
  return { ...files, file, stored, log: [file, '--time-column', 'day'] };
}

test('no method asks the quiet, and the run says how many that leaves out', async () => {
  const { file, log } = setUp();
  const methods = [
    '--methods',
    Object.keys(METHODS).join(','),
    '--steps',
    20,
    '--leave',
    0.1,
    '--rank-by',
    'active_months',
  ];
  const [compared, told, asked, undated, nobody] = await Promise.all([
    json('compare', ...log, '--budget', 2, ...methods),
    holdfast('solve', ...log, '--budget', 2),
    json('solve', ...log, '--budget', 2, '--ask-quiet'),
    json('solve', file, '--budget', 2),
    json('solve', ...log, '--budget', 2, '--activity', 'none'),
  ]);
  expect(compared).toHaveLength(Object.keys(METHODS).length);
  for (const { method, anchors, barred } of compared) {
    expect(anchors.join(), method).toMatch(/^[^a]+$/);
    expect(barred.quiet).toBe(5);
  }
  expect(told.stdout).toContain(
    'This run does not ask 5 members who have gone quiet. To ask the quiet too, add --ask-quiet.',
  );
  for (const { anchors } of [asked, undated, nobody]) expect(anchors).toEqual(['a5', 'b4']);
});

test('being quiet never bars an anchor who is given, kept or has accepted', async () => {
  const { log, stored, write } = setUp();
  const list = write('a5.txt', 'a5');
  expect(await json('score', ...log, '--anchors', list)).toMatchObject({ gain: 5 });
  expect(await json('solve', ...log, '--budget', 2, '--keep', list)).toMatchObject({
    anchors: ['a5', 'b4'],
    barred: { quiet: 4 },
  });
  expect((await json('solve', ...log, '--budget', 2, ...stored)).anchors).toEqual(['b4', 'c3']);
  await json('answer', 1, ...stored, '--accepted', list, '--declined', write('b4.txt', 'b4'));
  expect((await json('replace', 1, ...stored)).anchors).toEqual(['a5', 'b3']);
  expect((await json('solve', ...log, '--budget', 1, ...stored)).anchors).toEqual(['a5']);
});

test('a run in which only the quiet are left to ask is refused, with the cure', async () => {
  const { log } = setUp();
  const ended = await holdfast('solve', ...log, '--budget', 1, '--only-where', 'quiet = yes');
  expect(ended).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/gone quiet.*--ask-quiet/),
  });
});

test('activity is in filters and exports, and an exclusion by it opts nobody out', async () => {
  const { log, stored, path } = setUp();
  const flags = [...log, '--budget', 1, '--ask-quiet', ...stored];
  const filtered = await json('solve', ...flags, '--exclude-where', 'last_active < 2025-07');
  expect(filtered.anchors).toEqual(['b4']);
  expect(await json('do-not-contact', ...stored)).toEqual([]);
  expect((await json('solve', ...flags)).anchors).toEqual(['a5']);
  await json('export', 2, ...stored, '--out', path('list.json'));
  expect(JSON.parse(readFileSync(path('list.json'), 'utf8')).anchors[0].columns).toEqual({
    last_active: '2025-06-28',
    active_months: '2',
    quiet: 'yes',
    leave_chance: '',
  });
});

test('a member who is added without a tie is not quiet, and the others keep their own activity', async () => {
  const { log, write } = setUp();
  const added = ['--vertices', write('t.csv', 'id,plan\na0,Free\nb1,Plus\n'), '--add-members'];
  const [before, after] = await Promise.all([
    json('members', ...log),
    json('members', ...log, ...added),
  ]);
  expect(after).toEqual([
    expect.objectContaining({ id: 'a0', quiet: false, lastActive: null }),
    ...before,
  ]);
});

test('a workspace keeps the activity and the forecast, until a member is erased', async () => {
  const { path, write } = scratch();
  const log = [write('log.csv', csvOf(busyLog(1))), '--time-column', 'day'];
  await json('solve', ...log, '--budget', 1, '--workspace', path('w.holdfast'));
  const profileOf = (id: string) =>
    storedProfile(new QueryContext(open(path('w.holdfast'))), { graph: 1, id });
  const [erased, other] = [profileOf('m1'), profileOf('m2')];
  const { leaveChance, activeMonths, stages } = await json('members', ...log, '--member', 'm1');
  expect(erased).toMatchObject({
    leaving: { chance: leaveChance, stages },
    activity: { activeMonths },
  });

  await json('delete', '--member', 'm1', '--workspace', path('w.holdfast'));
  expect(profileOf('m1')).toMatchObject({
    leaving: null,
    activity: { rows: 0, days: null },
    cells: ['', '', '', ''],
  });
  expect(profileOf('m2')).toEqual(other);
  audit(path('w.holdfast'));
});

test.each(['format-1', 'format-6'])('an update brings activity to a graph of %s', async (name) => {
  const { file, path, stored } = setUp();
  copyFileSync(
    resolve(import.meta.dirname, `../../fixtures/compatibility/${name}.holdfast`),
    stored[1],
  );
  const flags = ['--no-recipe', '--time-column', 'day'];
  const { graph } = await json('update', 1, file, ...stored, ...flags);
  const { graphs } = open(path('w.holdfast'));
  expect(graphs.get(graph).activity).toMatchObject({ quiet: 5 });
  for (const old of graphs.list().filter(({ id }) => id !== graph)) {
    expect(old.activity).toBeNull();
    expect(whyNoActivity(old)).toMatch(
      old.recipe?.timeColumn ? /An update.*will bring/ : /no times/,
    );
  }
});

test('a backtest asks nobody who was quiet at its cut, unless told to', async () => {
  const { file, write } = setUp();
  const october = readFileSync(file, 'utf8') + '\nhub,left,2025-10-31';
  const flags = [write('later.csv', october), '--time-column', 'day', '--until', '2025-09'];
  const quick = ['--budget', 1, '--steps', 1, '--drifts', 0.1, '--scenarios', 2];
  const [usual, asked] = await Promise.all([
    json('backtest', ...flags, ...quick),
    json('backtest', ...flags, ...quick, '--ask-quiet'),
  ]);
  expect([usual[1].anchors, asked[1].anchors]).toEqual([['b4'], ['a5']]);
});
