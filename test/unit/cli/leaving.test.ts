/** `forecast` and `members`, through the built command. */
import { readFileSync } from 'node:fs';
import { maxBy, sumBy } from 'es-toolkit';
import { describe, expect, test } from 'vitest';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { busyLog, csvOf } from '../../support/dated-logs';
import { flagsOf, outcomeOf, REAL_CASES } from '../../support/real-logs';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';

type Member = { id: string; fallWithout: number; leaveChance: number; quiet: boolean };

const ROWS = busyLog(1);
const idsOf = (members: Member[]) => members.map(({ id }) => id);

function setUp(rows = ROWS) {
  const files = scratch();
  const log = [files.write('log.csv', csvOf(rows)), '--time-column', 'day', '--activity', 'source'];
  return { ...files, log };
}

test('members counts who would fall in a graph without times, and forecast says what it lacks', async () => {
  const club = scratch().write('club.txt', CLUB);
  expect(await json('members', club)).toEqual([
    { id: 'a', degree: 3, coreness: 2, fallWithout: 3 },
    { id: 'b', degree: 3, coreness: 2, fallWithout: 3 },
    { id: 'c', degree: 3, coreness: 2, fallWithout: 1 },
    { id: 'd', degree: 2, coreness: 2, fallWithout: 0 },
    { id: 'e', degree: 1, coreness: 1, fallWithout: 0 },
  ]);
  expectRefusal(await holdfast('forecast', club), /no times.*--time-column/);
});

test('forecast gives its grade, the premise and every member, and says so in words', async () => {
  const { log } = setUp();
  const [found, members, { stdout }] = await Promise.all([
    json('forecast', ...log),
    json('members', ...log),
    holdfast('forecast', ...log),
  ]);
  const number = expect.any(Number);
  expect(found).toMatchObject({
    members,
    quiet: members.filter(({ quiet }) => quiet).length,
    slope: { alone: number, adjusted: number, low: number, high: number },
    leaving: expect.closeTo(sumBy<Member>(members, ({ leaveChance }) => leaveChance)),
  });
  expect(found.tenths).toHaveLength(10);
  expect(found.byCoreness[0]).toEqual({ coreness: 1, members: number, stayed: number });
  const days = ROWS.filter(({ from }) => from === 'm1').map(({ day }) => day);
  expect(members.find(({ id }) => id === 'm1')).toMatchObject({
    lastActive: days.sort().at(-1),
    activeMonths: new Set(days.map((day) => day.slice(0, 7))).size,
  });
  expect(stdout).toContain(`tested on 2025-10 to 2025-12`);
  expect(stdout).toContain(`AUC ${found.auc.toFixed(3)}`);
  expect(stdout).toContain(found.verdict);
});

test('a log that is too short gets no forecast, and still shows who is quiet', async () => {
  const { log } = setUp(ROWS.filter(({ day }) => day >= '2025-09'));
  const { status, stderr } = await holdfast('forecast', ...log);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/no forecast: the log fills 4 months/),
  ]);
  const members = await holdfast('members', ...log, '--json');
  expect(members.stderr).toContain('There is no forecast: the log fills 4 months');
  expect(JSON.parse(members.stdout)).toContainEqual(
    expect.objectContaining({ quiet: true, leaveChance: null }),
  );
});

test('the watch list has those who are not quiet and have not said no, by what is at stake', async () => {
  const { log, path, write } = setUp();
  const [all, watched] = await Promise.all([
    json('members', ...log),
    json('members', ...log, '--watch'),
  ]);
  expect(idsOf(watched).sort()).toEqual(idsOf(all.filter(({ quiet }) => !quiet)).sort());
  const stakes = watched.map(({ leaveChance, fallWithout }) => leaveChance * fallWithout);
  expect(stakes).toEqual(stakes.toSorted((a, b) => b - a));
  expect(stakes[0]).toBeGreaterThan(1);

  const stored = ['--workspace', path('w.holdfast')];
  await json(
    'solve',
    ...log,
    '--budget',
    1,
    ...stored,
    '--exclude',
    write('out.txt', watched[0].id),
  );
  await json('answer', 1, ...stored, '--declined', write('no.txt', watched[1].id));
  const filters = ['--filter', 'active_months >= 2', '--filter', 'leave_chance > 0.2'];
  const fitting = watched.slice(2).filter((own) => own.activeMonths >= 2 && own.leaveChance > 0.2);
  expect(await json('members', ...log, '--watch', ...stored)).toEqual(watched.slice(2));
  await json('members', ...log, '--watch', ...stored, ...filters, '--out', path('watch.csv'));
  const [header, ...lines] = readFileSync(path('watch.csv'), 'utf8').trim().split('\r\n');
  expect(header).toBe(
    'id,label,degree,coreness,fall_without,leave_chance,at_stake,last_active,active_months,quiet',
  );
  expect(lines.map((line) => line.split(',')[0])).toEqual(idsOf(fitting));
  expectRefusal(await holdfast('members', ...log, '--out', log[0]), /would overwrite/);
});

test("the analyst's own score stands in for the forecast, if it holds chances", async () => {
  const { log, write } = setUp();
  const table = ['--vertices', write('crm.csv', 'id,churn,age\nm1,25%,30\nm2,0.5,40\nm3,,50\n')];
  const chancesOf = (members: Member[]) =>
    ['m1', 'm2', 'm3'].map((id) => members.find((member) => member.id === id)!.leaveChance);
  const usual = chancesOf(await json('members', ...log));
  const own = [...table, '--leave-column', 'churn'];
  expect(chancesOf(await json('members', ...log, ...own))).toEqual([0.25, 0.5, usual[2]]);
  expect(chancesOf((await json('forecast', ...log, ...own)).members)).toEqual([
    0.25,
    0.5,
    usual[2],
  ]);
  expect(chancesOf(await json('members', log[0], ...own))).toEqual([0.25, 0.5, null]);
  const { status, stderr } = await holdfast('members', ...log, ...table, '--leave-column', 'age');
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/"age" of "m1" is "30", which is no chance/),
  ]);
});

test("one member's page has their months, groups, cells and answers, and who would fall", async () => {
  const { log, path, write } = setUp(ROWS.map((row) => ({ ...row, to: `club ${row.to}` })));
  const flags = [...log, '--groups', '--vertices', write('crm.csv', 'id,plan\nm1,Plus\nm2,Free\n')];
  const stored = ['--workspace', path('w.holdfast')];
  await json('solve', ...flags, '--budget', 1, ...stored);
  await json('answer', 1, ...stored, '--declined', write('no.txt', 'm1'));
  const page = await json('members', ...flags, '--member', 'm1', ...stored);
  const own = ROWS.filter(({ from }) => from === 'm1');
  expect(page).toMatchObject({
    ...(await json('members', ...flags)).find(({ id }) => id === 'm1'),
    columns: { plan: 'Plus' },
    answers: [{ answer: 'declined', run: 1 }],
  });
  expect(page.fallers).toHaveLength(page.fallWithout);
  expect(sumBy<{ rows: number }>(page.months, ({ rows }) => rows)).toBe(own.length);
  expect(new Set(page.groups.map(({ name }) => name))).toEqual(
    new Set(own.map(({ to }) => `club ${to}`)),
  );
  expect((await holdfast('members', ...flags, '--member', 'm1')).stdout).toMatch(
    /Chance of leaving.*by the forecast[^]*Last active on 2025/,
  );
});

describe.runIf(hasShared())('on real files', () => {
  test.each([
    ['brightkite.txt.gz', 218_922, { id: '40', fallWithout: 1011 }],
    ['email-Enron.txt.gz', 179_982, { id: '271', fallWithout: 1364 }],
  ])('those who fall in %s are as published', async (name, total, highest) => {
    const members: Member[] = await json('members', sharedPath('graphs', name));
    expect(sumBy(members, ({ fallWithout }) => fallWithout)).toBe(total);
    expect(maxBy(members, ({ fallWithout }) => fallWithout)).toMatchObject(highest);
  });

  test.each(REAL_CASES)('the forecast holds on $log up to $until', async (own) => {
    const { quiet, members } = await json('forecast', ...flagsOf(own));
    const { auc, left, forecast } = outcomeOf(own, members);
    expect(quiet).toBe(own.quiet);
    expect(auc).toBeGreaterThanOrEqual(own.auc - 0.005);
    expect(Math.abs(forecast - left)).toBeLessThanOrEqual(0.05);
  });
});
