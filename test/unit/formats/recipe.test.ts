import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import * as memory from '../../../src-main/formats/basics/memory';
import type { ImportOptions } from '../../../src-shared/imports';
import { forAll, range } from '../../support/graphs';
import { read } from '../../support/read-text';

const LOG = `source,target,rating,kind,day
a,b,3,Reply,2025-01-31
b,c,-2,like,2025-02-01 09:00
c,d,10,reply,2025-02-28T23:59
d,e,,like,2025-03-01
`;

test.each([
  [['rating > 0'], 'a|b c|d'],
  [['rating>=10'], 'c|d'],
  [['3 < 3'], 'b|c'],
  [['kind = reply'], 'a|b c|d'],
  [['kind != reply', 'rating <= 0'], 'b|c'],
  [['day = 2025-02'], 'b|c c|d'],
  [['day > 2025-02-28'], 'd|e'],
  [['day <= 31 Jan 2025'], 'a|b'],
  [['day != 2025-02', 'day = 2025'], 'a|b d|e'],
])('the conditions %j keep %s, and nobody else', async (where, kept) => {
  const { edges, vertices } = await read(LOG, { where, keepNegative: true });
  expect(edges.join(' ')).toBe(kept);
  expect(vertices).toBe(new Set(kept.split(/[ |]/)).size);
});

test.each([
  ['rating', /is no condition/],
  ['stars > 1', /no column "stars"/],
  ['kind > 3', /Line 2.*cannot order "Reply"/],
  ['rating > 99', /No row passes --where/],
])('the condition %j is refused', (condition, cause) =>
  expect(read(LOG, { where: [condition] })).rejects.toThrow(cause),
);

test.each([
  ['a,b,"1,250.50"\nb,c,$900', ['3 > 1000'], 'a|b'],
  ['a;b;1.250,5\nb;c;900,25', ['3 > 1000'], 'a|b'],
  ['a,b,1774472709\nb,c,1700000000', ['3 >= 2026-03'], 'a|b'],
  ['a,b,25/03/2026\nb,c,01/04/2026', ['3 < 2026-04'], 'a|b'],
  ['a,b,process.exit(1)\nb,c,x', ['3 = process.exit(1)'], 'a|b'],
])('in %j the condition %j keeps %s', async (rows, where, kept) => {
  expect((await read(rows, { where, format: 'edge-table', header: false })).edges).toEqual([kept]);
});

test('a recipe keeps what a plain reading of its steps does, and accounts for each row', () => {
  const NOBODY = 6;
  const row = fc.record({
    from: fc.nat(5),
    to: fc.uniqueArray(fc.nat(NOBODY), { minLength: 1, maxLength: 2 }),
    month: fc.integer({ min: 1, max: 4 }),
    minutes: fc.integer({ min: -1, max: 4 }),
  });
  const maybe = <Value>(values: fc.Arbitrary<Value>) =>
    fc.option(values, { nil: undefined, freq: 2 });
  const recipe = fc.record({
    least: maybe(fc.nat(2)),
    first: fc.integer({ min: 1, max: 2 }),
    mutual: fc.boolean(),
    minStrength: fc.integer({ min: 1, max: 4 }),
    weightColumn: maybe(fc.constant('minutes')),
  });
  return forAll(
    fc.tuple(fc.array(row, { minLength: 1, maxLength: 60, size: 'max' }), recipe),
    async ([rows, steps]) => {
      const { least, first, ...options } = steps;
      const passing = rows.filter(({ minutes }) => minutes >= (least ?? -1));
      const inSpan = passing.filter(({ month }) => month >= first && month <= 3);
      const arcs = inSpan.flatMap(({ from, to, minutes }) =>
        to.filter((end) => end !== NOBODY).map((end) => ({ from, to: end, minutes })),
      );
      const isTie = (a: number, b: number) => {
        const ways = [
          arcs.filter(({ from, to }) => from === a && to === b),
          arcs.filter(({ from, to }) => from === b && to === a),
        ];
        const strength = ways
          .flat()
          .reduce((sum, { minutes }) => sum + (options.weightColumn ? minutes : 1), 0);
        return (
          a !== b &&
          (!options.mutual || ways.every((way) => way.length > 0)) &&
          strength >= options.minStrength
        );
      };
      const ties = arcs
        .filter(({ from, to }) => isTie(from, to))
        .map(({ from, to }) => [from, to].sort().join('|'));

      const lines = rows.map(
        ({ from, to, month, minutes }) =>
          `${from},${to.join(';').replace(String(NOBODY), 'NULL')},2026-0${month}-15,${minutes}`,
      );
      const reading = read(['from,to,day,minutes', ...lines].join('\n'), {
        ...options,
        split: ';',
        where: least === undefined ? [] : [`minutes >= ${least}`],
        timeColumn: 'day',
        since: `2026-0${first}`,
        until: '2026-03',
      });
      if (ties.length === 0) {
        await expect(reading).rejects.toThrow(`Kept 0 of ${rows.length} row`);
        return;
      }
      const found = await reading;
      expect(found.edges).toEqual([...new Set(ties)].sort());
      expect(found.vertices).toBe(new Set(ties.flatMap((tie) => tie.split('|'))).size);
      expect(found.rows).toMatchObject({
        total: rows.length,
        kept: inSpan.filter(({ from, to }) => to.some((end) => isTie(from, end))).length,
        dropped: { where: rows.length - passing.length, span: passing.length - inSpan.length },
      });
    },
  );
});

test('members are tied exactly if they share enough groups that are small enough', () => {
  const memberships = fc.array(fc.tuple(fc.nat(9), fc.nat(5)), {
    minLength: 1,
    maxLength: 50,
    size: 'max',
  });
  return forAll(
    fc.tuple(memberships, fc.integer({ min: 2, max: 10 }), fc.integer({ min: 1, max: 3 })),
    async ([rows, maxGroup, minStrength]) => {
      const groups = range(6)
        .map((group) => new Set(rows.filter(([, own]) => own === group).map(([member]) => member)))
        .filter(({ size }) => size <= maxGroup);
      const ties = range(10).flatMap((a) =>
        range(10)
          .filter(
            (b) =>
              a < b && groups.filter((group) => group.has(a) && group.has(b)).length >= minStrength,
          )
          .map((b) => `${a}|${b}`),
      );
      const reading = read(['member,group', ...rows].join('\n'), {
        groups: true,
        maxGroup,
        minStrength,
      });
      if (ties.length === 0) await expect(reading).rejects.toThrow(/group.* leaves no tie/);
      else expect(await reading).toMatchObject({ edges: ties, rows: { total: rows.length } });
    },
  );
});

test('a group of everyone is refused before any tie is made, and costs nothing where two must be shared', async () => {
  const rows = range(100_000).map((member) => `m${member},everyone`);
  const file = ['member,group', ...rows, 'm1,chess', 'm2,chess'].join('\n');
  await expect(read(file, { groups: true })).rejects.toThrow(
    /"everyone" \(100,000 members\).*--max-group/,
  );
  expect((await read(file, { groups: true, minStrength: 2 })).edges).toEqual(['m1|m2']);
});

test('groups that overlap are judged by their ties, and not by their pairs', async () => {
  const weekly = [
    'member,meeting',
    ...range(50).flatMap((week) => range(5).map((member) => `m${member},w${week}`)),
  ].join('\n');
  const room = vi.spyOn(memory, 'mostEdges').mockReturnValue(10);
  expect((await read(weekly, { groups: true })).edges).toHaveLength(10);
  await expect(read(`${weekly}\nm0,x\nm9,x`, { groups: true })).rejects.toThrow(
    /about 11 ties, and there is memory for 10\./,
  );
  room.mockRestore();
});

test.each<[ImportOptions, RegExp]>([
  [
    { timeColumn: 'day', since: '2027' },
    /span of --since \(since 2027\): the rows run from 2025-01-31 to 2025-03-01/,
  ],
  [
    { timeColumn: 'day', until: '2025-02', mutual: true },
    /--mutual leaves no tie.*1 outside the span and 2 whose tie was not returned/,
  ],
  [{ minStrength: 2 }, /--min-strength leaves no tie/],
  [{ timeColumn: 'kind' }, /Line 2: "Reply" is no time.*--time-column/],
  [{ timeColumn: 'when' }, /no column "when"/],
  [{ weightColumn: 'kind' }, /Line 2: the weight "Reply" is no number/],
  [{ since: '2025' }, /Give --time-column/],
  [{ timeZone: 'UTC' }, /Give --time-column/],
  [{ minStrength: 1.5 }, /whole number/],
  [{ groups: true, mutual: true }, /--mutual does not go with --groups/],
  [{ groups: true, weightColumn: 'rating' }, /Leave out --weight-column/],
])('%j is refused', (options, cause) => expect(read(LOG, options)).rejects.toThrow(cause));

test('to a condition the year 1 is no date, and the year 9999 the latest', async () => {
  const log = 'from,to,left\na,b,2026-03-01\nb,c,0001-01-01T00:00:00\nc,d,9999-12-31\n';
  expect((await read(log, { where: ['left > 2026-04'] })).edges).toEqual(['c|d']);
});

test('one cell in a hundred may be no time, and any may be empty', async () => {
  const log = (good: number) =>
    `${LOG}e,f,1,like,soon\nf,g,1,like,\ng,h,1,like,0001-01-01\n${'a,b,1,like,2025-01-31\n'.repeat(good)}`;
  const options = { timeColumn: 'day', since: '2025', keepNegative: true };
  await expect(read(log(94), options)).rejects.toThrow('Line 6: "soon" is no time');
  const found = await read(log(95), options);
  expect(found.notes.join()).toMatch(/1 cell .* no time: line 6 \("soon"\)/);
  expect(found.skipped.map(({ line }) => line)).toEqual([6, 7, 8]);
  expect(found.rows).toMatchObject({
    total: 102,
    kept: 99,
    dropped: { skipped: 3 },
    lastDay: '2025-03-01',
  });
});

test.each([
  ['1767430800,7,8\n1774472709,8,9', '1'],
  ['7 8 2026-01-03 10:00:00 +0000\n8 9 2026-02-28 23:30:00 -0100', '3'],
  ['when,who,whom\n2026-01-03,7,8\n2026-03-25,8,9', 'When'],
])('the times of %j are no end of a tie', async (rows, timeColumn) => {
  expect((await read(rows, { timeColumn, since: '2026-03' })).edges).toEqual(['8|9']);
});

test('a name above the time column shows the first row to be a header', async () => {
  const rows = 'who,whom,when\nAl,Bo,Jan 3 2026\nBo,Cy,Mar 25 2026';
  expect((await read(rows, { timeColumn: '3' })).edges).toEqual(['Al|Bo', 'Bo|Cy']);
});

test.each(['2026-01-03T10:00:00Z', 'Jan 3 2026 at 10:00 UTC'])(
  '%s names no column',
  async (time) => {
    const found = await read(`Al,Bo,${time}\nBo,Cy,${time}`, { timeColumn: '3' });
    expect(found.edges).toEqual(['Al|Bo', 'Bo|Cy']);
  },
);

test('weights that add up to the least strength reach it', async () => {
  const rows = 'from,to,share\na,b,0.7\nb,a,0.2\na,b,0.1\nb,c,0.99';
  expect((await read(rows, { weightColumn: 'share', minStrength: 1 })).edges).toEqual(['a|b']);
});

test('a graph format takes the steps that it can, refuses the others, and owns up to unused times', async () => {
  const gexf = (type: string) => `<gexf><graph defaultedgetype="${type}" mode="dynamic"><edges>
    <edge source="a" target="b" start="2020"/><edge source="b" target="a"/><edge source="b" target="c"/>
    </edges></graph></gexf>`;
  const found = await read(gexf('directed'), { mutual: true });
  expect(found.edges).toEqual(['a|b']);
  expect(found.notes.join()).toMatch(/times in this file were not used/);
  await expect(read(gexf('undirected'), { mutual: true })).rejects.toThrow(
    /needs ties with a direction/,
  );
  await expect(read(gexf('directed'), { timeColumn: 'start' })).rejects.toThrow(/needs a table/);
});
