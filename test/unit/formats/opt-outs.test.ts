/** Whom a list of opt-outs takes in. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { readList } from '../../../src-main/campaign/lists/read-list';
import { areNear } from '../../../src-main/campaign/members/near-match';
import { nearMatchesIn } from '../../../src-main/campaign/members/opt-outs';
import { idOf, membersIn } from '../../../src-shared/network';
import { CONVERSATION, EXPORTS } from '../../support/community-exports';
import { range } from '../../support/graphs';
import { membersCalled, read } from '../../support/read-text';
import { scratch } from '../../support/scratch';

const optingOut = (text: string, ids: string[]) =>
  readList({ text }, membersCalled(ids), { saysNo: 'exclusion' });

const SPELLINGS = [
  ['flo', 'FLO'],
  ['flo', '@Flo'],
  ['flo', 'u/flo'],
  ['flo', 'flo#0042'],
  ['Ivy Ash', 'Ivy\u00a0Ash'],
  ['ivy', 'i\u200bvy'],
  ['José', 'jose'],
  ['José', 'Jose\u0301'],
  ['Müller', 'Mueller'],
  ['Strauß', 'STRAUSS'],
  ["O'Neil", 'O’Neil'],
  ['0052', '52'],
  ['52', '52.0'],
  ['1234567', '1,234,567'],
  ['+14155550123', '(415) 555-0123'],
  ['+44 20 7946 0958', '020 7946 0958'],
  ['+442079460958', '0044 (0)20 7946 0958'],
  ['+4915112345678', '15112345678'],
  ['ivy@example.org', 'Ivy Ash <IVY@Example.org>'],
  ['ivy@example.org', 'mailto:ivy@example.org'],
  ['ivy@example.org', 'ivy+news@example.org'],
  ['ivyash@gmail.com', 'ivy.ash@googlemail.com'],
  ['0031x00000AbCdEAAV', '0031x00000AbCdE'],
];

describe.each(SPELLINGS)('%j and %j', (one, other) => {
  test('are one person, whichever the graph has', async () => {
    for (const [id, entry] of [
      [one, other],
      [other, one],
    ]) {
      const list = await optingOut(`jon\n${entry}\n`, [id, 'jon', 'kai']);
      expect(list).toMatchObject({ ids: ['jon', id], unknown: [] });
    }
  });

  test('are one person on the first line too, which is no heading then', async () => {
    expect((await optingOut(`${other}\njon\n`, [one, 'jon', 'kai'])).ids).toEqual([one, 'jon']);
  });
});

test.each([
  ['flo', 'floe'],
  ['52', '520'],
  ['1234567', '11234567'],
  ['10.1.11.1', '10.11.1.1'],
  ['+14155550123', '+12125550123'],
  ['ivy@example.org', 'ivy@example.com'],
  ['ivyash@example.org', 'ivy.ash@example.org'],
  ['0031x00000abcDEAAY', '0031x00000AbCdE'],
])('%j and %j are two people', async (id, entry) => {
  const list = await optingOut(`jon\n${entry}\n`, [id, 'jon', 'kai']);
  expect(list).toMatchObject({ ids: ['jon'], unknown: [entry] });
});

test('an exact match does not spare its look-alikes, and the list says whom it took in', async () => {
  expect(await optingOut('flo', ['flo', 'Flo', 'kai'])).toMatchObject({
    ids: ['flo', 'Flo'],
    findings: [expect.stringMatching(/"flo" for "Flo"/)],
  });
});

test('the index of near matches finds those that a pass over all members does', () => {
  const piece = fc.constantFrom(...'a A ä ae e é ß ss 0 00 52 .0 + 1 44 - @ x.org'.split(' '), ' ');
  const text = fc.oneof(
    fc.constantFrom(...SPELLINGS.flat()),
    fc
      .array(piece, { minLength: 1, maxLength: 4 })
      .map((pieces) => pieces.join(''))
      .filter((joined) => joined.trim() !== ''),
  );
  const property = fc.property(fc.array(text, { minLength: 40 }), text, (texts, entry) => {
    const { ids } = membersCalled(texts);
    const plain = range(ids.length).filter((vertex) => areNear(idOf(ids, vertex), entry));
    expect(nearMatchesIn(ids, entry).toSorted((a, b) => a - b)).toEqual(plain);
  });
  fc.assert(property, { seed: 26, numRuns: 2000 });
});

test.each([
  ['1234567890123450000', '1234567890123456789'],
  ['1.23457E+18', '1234567890123456789'],
  ['1,23457E+11', '123456789012'],
])('%j is refused as rounded', async (entry, id) => {
  await expect(optingOut(`jon\n${entry}\n`, [id, 'jon', '7'])).rejects.toThrow(/has rounded ids/);
});

test('a row without an id goes by another of its cells, or is reported', async () => {
  const text = 'id,email\njon,jon@example.org\n,ivy@example.org\nkai,\n,stranger@example.org\n';
  expect(await optingOut(text, ['ivy@example.org', 'jon', 'kai'])).toMatchObject({
    ids: ['jon', 'ivy@example.org', 'kai'],
    unknown: ['line 5, which has no id'],
  });
});

test('every sheet of a workbook is read', async () => {
  const sheets = [
    { sheet: 'Mail', data: [['id'], ['ivy']] },
    {
      sheet: 'Phone',
      data: [
        ['id', 'when'],
        ['JON', 'May'],
        ['stranger', 'June'],
      ],
    },
  ];
  const path = scratch().write('out.xlsx', await writeExcelFile(sheets).toBuffer());
  const members = membersCalled(['ivy', 'jon', 'kai']);
  expect(await readList({ path }, members, { saysNo: 'exclusion' })).toMatchObject({
    ids: ['ivy', 'jon'],
    unknown: ['stranger'],
    notes: [expect.stringContaining('"Mail"')],
  });
});

describe('in an export', () => {
  const barred = async (file: string, text: string) =>
    (await readList({ text }, membersIn((await read(file)).network), { saysNo: 'exclusion' })).ids;

  test('an address bars the other addresses of that full name', async () => {
    const mails =
      'from,to\nIvy Ash <ivy@a.org>,Jon <jon@a.org>\nIvy Ash <ash@b.org>,Jon <jon@b.org>';
    expect(await barred(mails, 'ivy@a.org\njon@a.org')).toEqual([
      'ivy@a.org',
      'ash@b.org',
      'jon@a.org',
    ]);
  });

  test('a nickname bars its bearer', async () => {
    const [channel] = Object.values(EXPORTS.DiscordChatExporter(CONVERSATION));
    expect(await barred(channel, 'nick1')).toEqual(['899999999999999999']);
  });
});
