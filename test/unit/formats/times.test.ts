import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  boundsOf,
  calendarOf,
  movedOn,
  windowAt,
} from '../../../src-main/campaign/graphs/moving-spans';
import { DateOrders } from '../../../src-main/formats/basics/date-orders';
import { dayOf } from '../../../src-main/formats/basics/time';
import { spanOf } from '../../../src-main/formats/table/times/span';
import { TimeCells } from '../../../src-main/formats/table/times/time-cells';
import { TimeZone } from '../../../src-main/formats/table/times/time-zone';
import { option } from '../../../src-shared/options/mentions';
import { forAll, range } from '../../support/graphs';
import { read } from '../../support/read-text';

/** As a column with these cells alone reads the first of them. */
function timeIn(cells: string[], zone?: string) {
  const rows = cells.map((cell, at) => ({ line: at + 1, cells: [cell] }));
  const settings = { zone: new TimeZone(zone), orders: new DateOrders() };
  const time = new TimeCells(0, rows, settings).timeOf(rows[0]);
  return Number.isNaN(time) ? null : new Date(time).toISOString().slice(0, 19);
}

const SPELLINGS = {
  '2026-03-25T21:05:09': `2026-03-25T21:05:09|2026-03-25 21:05:09.123456789|2026-03-25T21:05:09,5Z
    |2026-03-26T00:05:09.0000000+03:00|2026-03-25 16:05:09-05|2026-03-26T02:35:09+0530
    |2026-03-25 21:05:09 +0000 UTC|2026-03-25T22:05:09+01:00[Europe/Paris]|2026-03-25 22:05:09 CET
    |1774472709|1774472709.72|1774472709,72|1774472709123|1774472709123456|1774472709123456789
    |1.774472709e+09|46106.878576|46106,878576|20260325210509|20260325T210509Z|20260325 21:05:09
    |25.03.2026 21:05:09|25/03/26 21:05:09|3/25/2026 9:05:09 PM|3/25/26, 9:05:09\u202fp.m.
    |Wed, 25 Mar 2026 13:05:09 -0800 (PST)|Wed, 25 Mar 2026 21:05:09 GMT|25 Mar 26 16:05:09 EST
    |Wed Mar 25 21:05:09 2026|Wed Mar 25 21:05:09 +0000 2026|Wed Mar 25 22:05:09 CET 2026
    |Wed Mar 25 2026 22:05:09 GMT+0100 (Central European Standard Time)|[25/Mar/2026:21:05:09 +0000]
    |Wednesday, March 25th, 2026 at 9:05:09 pm|25-MAR-26 09.05.09 PM|Mar 25 2026 9:05:09:000PM
    |2026/3/25 下午 9:05:09|2026. 3. 25. 오후 9:05:09|2026年3月25日 午後9時05分09秒|25. Mrz 26 21:05:09|2026-03-25 22:05:09 (CET)
    |2026年3月25日 21:05:09|21:05:09 25.03.2026|25.3.2026 21.05.09`,
  '2026-03-25T21:00:00':
    'March 25, 2026 9 PM|25 mars 2026 à 21h00|2026-03-25T21|202603252100|25. März 2026 um 21:00 Uhr',
  '2026-03-25T00:05:00': '2026/3/25 上午 12:05|3/25/2026 12:05 AM|2026/3/25 0:05',
  '2026-03-25T12:05:00': '3/25/2026 12:05 PM',
  '2026-03-25T00:00:00':
    '2026-03-25|20260325|46106|25-Mar-26|mar. 25 de marzo de 2026|2026-W13-3|2026-03-24 24:00|25 марта 2026 г.',
  '1998-03-25T00:00:00': '25/03/98|98-03-25',
  '2026-09-01T00:00:00': '2026-09|202609|09/2026|Sept 2026|September 2026|Sep-26|2026.09',
  '2026-04-01T00:00:00': '2026-Q2|Q2 2026',
  '2026-01-01T00:00:00': '2026|2026.0',
  '9999-12-31T00:00:00': '9999-12-31|31/12/9999',
};

test.each(Object.entries(SPELLINGS))('the ways to write %s', (time, spellings) => {
  const cells = spellings.split('|').map((cell) => cell.trim());
  expect(cells.map((cell) => [cell, timeIn([cell])])).toEqual(cells.map((cell) => [cell, time]));
});

test('what is no time is not read as one', () => {
  const cells = `soon|2026-02-30|31/31/2026|2026-13|2026-03-25 25:00|2026-03-25 10:61|Mar 25|Mar 25 21:05:09
    |21:05|0|17|1234|-5|0000-00-00 00:00:00|2026-03-25 or so|2026-03-25T21:05:09+99:99|1e400
    |0001-01-01T00:00:00|01/01/0001|2026-03-25 10:00 IST|2026-03-25 10:00 (IST)|639100695090000000`;
  const read = cells.split('|').filter((cell) => timeIn([cell.trim()]) !== null);
  expect(read).toEqual([]);
  expect(timeIn(['2026', '1774472709', '1774472710'])).toBeNull();
});

test('an instant is taken in the zone as the platform takes it, and a local time as written', () => {
  const zones = fc.constantFrom(
    'America/New_York',
    'Europe/London',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
  );
  const aroundChanges = fc
    .tuple(fc.constantFrom('2026-03-08', '2026-03-29', '2026-04-04', '2026-10-25'), fc.nat(172_800))
    .map(([day, seconds]) => Date.parse(day) / 1000 + seconds);
  return forAll(fc.tuple(zones, aroundChanges), ([timeZone, seconds]) => {
    const date = new Date(1000 * seconds);
    const local = date.toLocaleString('sv', { timeZone });
    for (const cell of [String(seconds), date.toISOString(), date.toUTCString(), local])
      expect(timeIn([cell], timeZone), cell).toBe(local.replace(' ', 'T'));
  });
});

describe('the order of day and month', () => {
  const log = (...dates: string[]) =>
    ['from,to,day', ...dates.map((day, at) => `a${at},b${at},${day}`)].join('\n');
  const inMarch = { timeColumn: 'day', since: '2026-03', until: '2026-03' };

  test.each([
    ['25/12/2026', ['a1|b1']],
    ['12/25/2026', ['a0|b0']],
  ])('is settled by %s, however late it comes', async (last, edges) => {
    const filler = Array<string>(1500).fill('05/05/2026');
    expect((await read(log('03/01/2026', '01/03/2026', ...filler, last), inMarch)).edges).toEqual(
      edges,
    );
  });

  test.each([
    [
      ['03/01/2026', '04/04/2026'],
      {},
      /Line 2.*2026-01-03 or 2026-03-01.*01-03, use --date-order dmy.*03-01, use --date-order mdy/,
    ],
    [['26-03-01', '26-03-20'], {}, /--date-order dmy.*--date-order ymd/],
    [['25/03/2026', '03/25/2026'], {}, /Line 3.*as "25\/03\/2026" on line 2 is/],
    [['03/25/2026'], { dateOrder: 'dmy' }, /Line 2.*no date with the day first.*--date-order/],
  ] as const)('of %j with %j is refused', (dates, options, cause) =>
    expect(read(log(...dates), { ...inMarch, ...options })).rejects.toThrow(cause),
  );

  test('is taken as given', async () => {
    expect(
      (await read(log('26-03-01', '26-04-20'), { ...inMarch, dateOrder: 'ymd' })).edges,
    ).toEqual(['a0|b0']);
  });
});

describe('spans', () => {
  test.each([
    [{ since: '2026', until: '2026' }, '2026-01', '2026-12'],
    [{ since: 'March 2026', until: '31.03.2026' }, '2026-03', '2026-03'],
    [{ since: '02/03/2026', dateOrder: 'mdy', until: '2026-02-27' }, '2026-02-03', '2026-02-27'],
    [
      { since: '2026-03-01T02:00+03:00', until: '2026-03-01 10:30' },
      '2026-02-28T23:00:00',
      '2026-03-01T10:30:59',
    ],
  ] as const)('%j runs from %s to %s', (bounds, since, until) => {
    expect(boundsOf(spanOf(bounds))).toEqual({ since, until });
  });

  test.each([
    [{ since: 'spring' }, `${option('since')} needs a year, a month or a day`],
    [{ until: '2026-02-30' }, `${option('until')} needs`],
    [{ since: '2026-04', until: '2026-03' }, /comes after/],
    [{ since: '02/03/2026' }, /could be 2026-03-02 or 2026-02-03/],
    [{ since: '2026', timeZone: 'BST' }, /one place.*Europe\/London/],
    [{ since: '2026', timeZone: 'Mars/Base' }, /no time zone "Mars\/Base"/],
  ])('%j is refused', (bounds, cause) => expect(() => spanOf(bounds)).toThrow(cause));

  test.each([
    [{ since: '2025', until: '2025' }, '2026-02-27', { since: '2025-03', until: '2026-02' }],
    [{ since: '2025-10', until: '2025-12' }, '2026-03-02', { since: '2025-12', until: '2026-02' }],
    [{ until: '2025-12' }, '2026-03-02', { until: '2026-03' }],
    [
      { since: '2025-12-10', until: '2025-12-19' },
      '2026-01-05',
      { since: '2025-12-27', until: '2026-01-05' },
    ],
    [{ since: '2025-10', until: '2025-12' }, '2025-12-30', undefined],
  ])('%j moves on to a log that ends on %s', (bounds, lastDay, moved) => {
    const span = spanOf(bounds);
    // One row with a mistyped year does not count.
    const { end: logEnd } = calendarOf([
      ['2025-01-15', 500],
      [lastDay, 9],
      ['2062-01-05', 1],
    ]);
    const found = movedOn(span, span.end, logEnd);
    expect(found && boundsOf(found)).toEqual(moved);
  });

  test.each(['2026-05-20', '2026-09-01', '2027-03-02'])(
    'a lone row on %s does not move the end of a log',
    (day) => {
      const days = range(60).map((at): [string, number] => [dayOf(Date.UTC(2026, 1, 1 + at)), 2]);
      expect(dayOf(calendarOf([...days, [day, 1]]).end - 1)).toBe('2026-04-01');
      expect(dayOf(calendarOf([...days, [day, 40]]).end - 1)).toBe(day);
    },
  );

  test.each([
    ['2025-01-01 2025-04-01 2025-07-01', 3, '2025-09-30'],
    ['2025-03-31 2025-06-30 2025-09-30', 3, '2025-09-30'],
    ['2025-01-01 2025-02-01 2025-04-01', 1, '2025-04-30'],
    ['2025-01-01 2025-04-02 2025-07-01', 0, '2025-07-01'],
  ])('a log of %s has periods of %i months, and ends on %s', (days, months, lastDay) => {
    const timeline = days.split(' ').map((day): [string, number] => [day, 10]);
    expect([calendarOf(timeline).period, dayOf(calendarOf(timeline).end - 1)]).toEqual([
      months,
      lastDay,
    ]);
  });

  test('a window moves by whole months, whatever their lengths', () => {
    const first = spanOf({ until: '2026-01' });
    expect(boundsOf(windowAt(first, 1, 3))).toEqual({ since: '2025-12', until: '2026-02' });
    expect(boundsOf(windowAt(first, 2))).toEqual({ until: '2026-03' });
  });
});

test('a time that is read from its bytes is the same as from its text, or is left to that', async () => {
  const written = fc
    .tuple(
      fc.noBias(fc.integer({ min: 2e8, max: 4e9 })),
      fc.constantFrom('T', ' ', 'unix'),
      fc.constantFrom('', 'Z', '.5', '.123456Z', '.', '+02:00'),
    )
    .map(([seconds, mark, tail]) =>
      mark === 'unix'
        ? `${seconds}${tail}`
        : new Date(1000 * seconds).toISOString().slice(0, 19).replace('T', mark) + tail,
    );
  const slips = fc.option(
    fc.tuple(fc.integer({ min: 2, max: 20 }), fc.constantFrom(...'0369:-x ')),
    { freq: 2 },
  );
  const zones = fc.constantFrom(undefined, 'Europe/Paris', '-03:30');
  let fast = 0;
  await forAll(
    fc.tuple(written, slips, zones),
    ([sound, slip, zone]) => {
      const cell = slip ? sound.slice(0, slip[0]) + slip[1] + sound.slice(slip[0] + 1) : sound;
      const settings = { zone: new TimeZone(zone), orders: new DateOrders() };
      const times = new TimeCells(0, [{ line: 1, cells: [sound] }], settings);
      const time = times.timeInBytes(Buffer.from(`,${cell},`), 1, 1 + cell.length, 2);
      if (Number.isNaN(time)) return;
      fast++;
      expect(time).toBe(times.timeOf({ line: 2, cells: [cell] }));
    },
    2000,
  );
  expect(fast).toBeGreaterThan(400);
});
