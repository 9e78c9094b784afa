/** Each member's activity, and who is quiet, against plain counts of a log's rows. */
import { countBy } from 'es-toolkit';
import { describe, expect, test } from 'vitest';
import { readWithActivity } from '../../../../src-main/campaign/activity';
import { Random } from '../../../../src-main/engine/basics/random';
import { formatDayNumber, formatMonth, NO_DAY } from '../../../../src-shared/calendar';
import type { ImportOptions } from '../../../../src-shared/imports';
import { listAt } from '../../../../src-shared/lists';
import { idOf } from '../../../../src-shared/network';
import { busyLog, csvOf, dayIn, readLog, type LogRow } from '../../../support/dated-logs';
import { range } from '../../../support/graphs';
import { read } from '../../../support/read-text';
import { scratch } from '../../../support/scratch';

const BOTH = { activity: 'both' } as const;

async function quietIn(rows: LogRow[], options: ImportOptions = {}) {
  const { network, activity } = await readLog(rows, { ...BOTH, ...options });
  const quiet = range(activity.quiet.length).filter((v) => activity.quiet[v]);
  return quiet.map((v) => idOf(network.ids, v));
}

test.each(['source', 'both'] as const)('by %s, all that is kept is as counted', async (ends) => {
  for (const seed of range(4)) {
    const rows = busyLog(seed, 700, [-6, 14]);
    const span = { since: '2025-01', until: '2025-12', where: ['points > 0'] };
    const { network, activity, summary } = await readLog(rows, { ...span, activity: ends });
    const daysOf = (id: string) =>
      rows
        .filter(
          ({ from, to, points }) => points! > 0 && (from === id || (ends === 'both' && to === id)),
        )
        .map(({ day }) => day)
        .filter((day) => day.startsWith('2025'))
        .sort();
    const all = range(network.graph.vertexCount).map((v) => daysOf(idOf(network.ids, v)));
    const written = (day: number) => (day === NO_DAY ? '' : formatDayNumber(day));
    const found = all.map((_, v) => ({
      first: written(activity.firstDays[v]),
      months: [...listAt(activity.months, v)].map((n, at) => (at % 2 ? n : formatMonth(n))),
      recent: activity.recentRows[v],
      cells: network.columns.slice(0, 3).map(({ cells }) => cells.at(v)),
    }));
    const plain = all.map((days) => {
      const months = Object.entries(countBy(days, (day) => day.slice(0, 7)));
      const recent = days.filter((day) => day >= '2025-10').length;
      const cells = [days.at(-1) ?? '', String(months.length), recent > 0 ? 'no' : 'yes'];
      return { first: days[0] ?? '', months: months.flat(), recent, cells };
    });
    expect(found).toEqual(plain);
    const june = plain.filter(({ months }) => months.includes('2025-06'));
    const without = (others: string[]) =>
      june.filter(({ months }) => others.every((month) => !months.includes(month))).length;
    expect(summary.months[5]).toMatchObject({
      active: june.length,
      joined: without(['2025-03', '2025-04', '2025-05']),
      left: without(['2025-07', '2025-08', '2025-09']),
    });
    expect(summary.months.slice(9).map(({ left }) => left)).toEqual([null, null, null]);
  }
});

describe('the same events give the same activity and forecast', () => {
  const rows = busyLog(4, 600, [-6, 12]).filter(({ from, to }) => from !== to);
  const span = { timeColumn: 'day', since: '2025-01', activity: 'source' } as const;

  async function activityIn(text: string, options = {}) {
    const { network } = await readWithActivity(scratch().write('log', text), {
      ...span,
      ...options,
    });
    const { summary, ...ofMembers } = network.activity!;
    expect(summary.forecast).not.toBeNull();
    return { ...ofMembers, turnover: summary.months, staying: summary.premise?.byCoreness };
  }

  test('as replies, whose parents are older than the span and come last', async () => {
    const replies = rows.map(({ from, to, day }, at) => `${at},${from},post-${to},${day}`);
    const posts = range(600).map((member) => `post-m${member},m${member},,2020-01-01`);
    const found = await activityIn(['id,author,parent_id,day', ...replies, ...posts].join('\n'));
    expect(found).toEqual(await activityIn(csvOf(rows)));
  });

  test('as JSON records', async () => {
    const records = rows.map((row) => JSON.stringify(row));
    expect(await activityIn(records.join('\n'))).toEqual(await activityIn(csvOf(rows)));
  });

  test('as mail, where a row with copies is still one row', async () => {
    const mails = rows.map(({ from, to, day }) => `${from},${to},${to};${from},${day}`);
    const found = await activityIn(['from,to,cc,day', ...mails].join('\n'), { split: ';' });
    expect(found).toEqual(await activityIn(csvOf(rows)));
  });
});

describe('being quiet counts back from the last month that the log fills', () => {
  const rows = busyLog(1);
  const { from, to } = rows.find(({ day }) => day >= '2025-12')!;
  const stray = (day: string) => [...rows, { from, to, day }];

  test.each<[string, LogRow[], ImportOptions]>([
    ['a mistyped year', stray('2052-12-01'), {}],
    ['a row a few months on', stray('2026-06-15'), {}],
    ['a late end of the span', rows, { until: '2027' }],
    ['a month that has only begun', [...stray('2026-01-01'), { from, to, day: '2026-01-02' }], {}],
  ])('%s changes nobody', async (_, log, options) => {
    const quiet = await quietIn(rows);
    expect(quiet.length).toBeGreaterThan(20);
    expect(await quietIn(log, options)).toEqual(quiet);
    expect((await readLog(log, { ...BOTH, ...options })).summary.forecast).not.toBeNull();
  });

  test('more months ahead make fewer quiet', async () => {
    const recent = new Set(
      rows.filter(({ day }) => day >= '2025-07').flatMap((row) => [row.from, row.to]),
    );
    const quiet = await quietIn(rows);
    expect(await quietIn(rows, { ahead: 6 })).toEqual(quiet.filter((id) => !recent.has(id)));
  });

  test('nobody is quiet in a log by years, unless a year counts as gone', async () => {
    const yearly = busyLog(2, 300, [-36, 12]).map((row) => ({ ...row, day: row.day.slice(0, 4) }));
    expect(await quietIn(yearly)).toEqual([]);
    expect((await readLog(yearly, BOTH)).summary.whyNoForecast).toMatch(/only every 12 months/);
    expect((await quietIn(yearly, { ahead: 12 })).length).toBeGreaterThan(20);
  });

  test('one whose only rows have no time is not taken for quiet', async () => {
    expect(await quietIn([...rows, { from: 'undated', to: 'alike', day: '' }])).toEqual(
      await quietIn(rows),
    );
  });
});

describe('whom a row shows to be active', () => {
  const rows = busyLog(3, 200);
  const random = new Random(1);
  const mailed = rows.map((row) => ({ ...row, from: `${row.from}@a.org`, to: `${row.to}@a.org` }));
  const friendships = range(900).map((at) => ({
    from: `m${at % 300}`,
    to: `m${(at + 1 + Math.floor(at / 300)) % 300}`,
    day: dayIn(random.below(12), random),
  }));
  const mirrored = friendships.flatMap((row) => [row, { ...row, from: row.to, to: row.from }]);
  const replies = range(300).map((at) => `${at},a${at % 70},${at >> 1},${dayIn(at % 12, random)}`);

  test.each([
    ['mail', csvOf(mailed), 'source', /sender or author.*--activity both/],
    ['replies', ['id,author,parent_id,day', ...replies].join('\n'), 'source', /sender or author/],
    ['a table of pairs', csvOf(rows), 'both', /both of its members.*--activity source/],
    ['friendships made', csvOf(friendships), 'none', /hardly ever.*--activity both/],
    ['friendships that are listed at both ends', csvOf(mirrored), 'none', /hardly ever/],
  ])('in %s is settled, and a note says how', async (_, text, activity, note) => {
    const found = await read(text, { timeColumn: 'day' });
    expect(found.activity).toBe(activity);
    expect(found.notes.join(' ')).toMatch(note);
  });

  test('is part of the recipe once it is given', async () => {
    const found = await read(csvOf(friendships), { timeColumn: 'day', activity: 'source' });
    expect(found).toMatchObject({ activity: 'source', recipe: { activity: 'source' } });
    expect(found.notes.join(' ')).not.toMatch(/--activity/);
  });
});
