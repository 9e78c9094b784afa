/** Whom a list or a table of members means. */
import { describe, expect, test } from 'vitest';
import { readList } from '../../../src-main/campaign/lists/read-list';
import { readVertexTable } from '../../../src-main/campaign/members/read-vertex-table';
import type { TableOptions } from '../../../src-shared/imports';
import { idOf, membersIn, type Members } from '../../../src-shared/network';
import { option } from '../../../src-shared/options/mentions';
import { range } from '../../support/graphs';
import { membersCalled, read } from '../../support/read-text';
import { scratch } from '../../support/scratch';

const NUMBERING = {
  gml: (labels: string[]) =>
    `graph [ ${labels.map((label, at) => `node [ id ${at + 1} label "${label}" ]`).join(' ')} edge [ source 1 target 2 ] ]`,
  pajek: (labels: string[]) =>
    `*Vertices ${labels.length}\n${labels.map((label, at) => `${at + 1} "${label}"`).join('\n')}\n*Edges\n1 2\n`,
  graphml: (labels: string[]) =>
    `<graphml><key id="v" for="node" attr.name="name"/><graph>${labels.map((label, at) => `<node id="${at + 1}"><data key="v">${label}</data></node>`).join('')}<edge source="1" target="2"/></graph></graphml>`,
};

const join = (text: string, members: Members, options?: TableOptions) =>
  readVertexTable(scratch().write('table.csv', text), members, options);

function cellsOf({ ids, table }: Members, name: string) {
  const { cells } = table.find((column) => column.name === name)!;
  const filled = range(ids.length).filter((vertex) => cells.at(vertex) !== '');
  return Object.fromEntries(filled.map((vertex) => [idOf(ids, vertex), cells.at(vertex)]));
}

describe.each(Object.entries(NUMBERING))('where %s numbers its vertices', (_, write) => {
  const labelled = async (...labels: string[]) => membersIn((await read(write(labels))).network);

  test.each([
    [['ivy', 'jon', 'kai'], 'kai\nivy'],
    [['ivy', 'jon', 'kai'], '3\n1'],
    [['901', '902', '903'], '903\n901'],
  ])('a list or table goes by whichever fits: %j, %j', async (labels, text) => {
    const members = await labelled(...labels);
    expect(await readList({ text }, members)).toMatchObject({ ids: ['3', '1'], unknown: [] });
    const table = `id,cost\n${text.replace('\n', ',5\n')},7\n`;
    expect(cellsOf((await join(table, members)).members, 'cost')).toEqual({ 3: '5', 1: '7' });
  });

  test('it asks if both fit and disagree', async () => {
    const members = await labelled('2', '3', '1');
    await expect(readList({ text: '1' }, members)).rejects.toThrow(option('matchBy', 'label'));
    await expect(join('id,cost\n1,5\n', members)).rejects.toThrow(option('matchBy', 'label'));
    expect((await readList({ text: '1' }, members, { matchBy: 'label' })).ids).toEqual(['3']);
    expect((await readList({ text: '1' }, members, { matchBy: 'id' })).ids).toEqual(['1']);
    expect((await readList({ text: '1' }, await labelled('1', '2', '3'))).ids).toEqual(['1']);
  });

  test.each([
    'rank,id,label\n1,3,ivy\n2,1,jon\n',
    '{"anchors":[{"id":"3","label":"ivy"},{"id":"1","label":"jon"}]}',
  ])('a list from before they were renumbered is refused: %j', async (text) => {
    const members = await labelled('ivy', 'jon', 'kai');
    await expect(readList({ text }, members)).rejects.toThrow(
      new RegExp(`renumbered.*${option('matchBy', 'label')}`),
    );
    expect((await readList({ text }, members, { matchBy: 'label' })).ids).toEqual(['1', '2']);
  });

  test('a name that two share names neither', async () => {
    expect(await readList({ text: 'ivy\nkai' }, await labelled('ivy', 'ivy', 'kai'))).toMatchObject(
      {
        ids: ['3'],
        unknown: ['ivy'],
        findings: [expect.stringContaining('"ivy" by 2 members')],
      },
    );
  });
});

describe('a row number beside the ids', () => {
  const members = membersCalled(range(9).map((v) => String(v + 1)));

  test.each(['id,user_id', 'row,member_id', ',customer', '#,User ID', 'No.,account_id'])(
    'gives way under %j, in a table and in a list',
    async (header) => {
      const text = `${header},cost\n1,7,10\n2,9,20\n3,4,30\n`;
      const joined = await join(text, members);
      expect(cellsOf(joined.members, 'cost')).toEqual({ 7: '10', 9: '20', 4: '30' });
      expect((await readList({ text }, members)).ids).toEqual(['7', '9', '4']);
    },
  );

  test('is asked about where it may well be the id', async () => {
    const text = `id,user_id\n${range(9)
      .map((v) => `${v + 1},${9 - v}`)
      .join('\n')}`;
    await expect(join(text, members)).rejects.toThrow(
      `${option('idColumn', 'user_id')} or ${option('idColumn', 'id')}`,
    );
    await expect(readList({ text }, members)).rejects.toThrow(option('listColumn', 'user_id'));
    expect((await readList({ text }, members, { idColumn: 'user_id' })).ids[0]).toBe('9');
  });
});

test.each([
  ['IVY', 'ivy', new RegExp(`letter case.*${option('mergeAlike')}`)],
  ['1234567890123450000', '1234567890123456789', /rounded by a spreadsheet/],
  ['1.23457E+18', '1234567890123456789', /rounded by a spreadsheet/],
  ['1,23457E+11', '123456789012', /rounded by a spreadsheet/],
  ['52', '0052', /leading zeros/],
])('says why %j misses', async (entry, id, why) => {
  expect(
    await readList({ text: `jon\n${entry}\n` }, membersCalled([id, 'jon', '7'])),
  ).toMatchObject({
    ids: ['jon'],
    unknown: [entry],
    findings: [expect.stringMatching(why)],
  });
});

test.each([
  ['Ivy@Example.org', 'ivy@example.org'],
  ['Ivy Ash <ivy@example.org>', 'ivy@example.org'],
  ['Ivy\u00a0Ash', 'Ivy Ash'],
  ['+44 7700 900123', '+447700900123'],
])('%j matches as an import would merge it', async (entry, id) => {
  const [list, members] = [{ text: `jon\n${entry}\n` }, membersCalled([id, 'jon', '7'])];
  expect((await readList(list, members)).ids).toEqual(['jon', id]);
  expect((await readList(list, members, { keepAlike: true })).unknown).toEqual([entry]);
});

test('look-alikes match on request, and an exact id goes first', async () => {
  const members = membersCalled(['Ivy', 'ivy', 'jon']);
  const { ids } = await readList({ text: 'JON\nivy' }, members, { mergeAlike: true });
  expect(ids).toEqual(['jon', 'ivy']);
});

describe('tables', () => {
  const club = membersCalled(['ivy', 'jon', 'kai']);

  test('a later one adds its columns, and may go by the names of an earlier one', async () => {
    const first = await join('id,name,cost\nivy,Ivy Ash,1\njon,Jon Bay,2\n', club);
    const { members, report } = await join('name,cost,plan\nJon Bay,5,gold\n', first.members);
    expect(cellsOf(members, 'cost')).toEqual({ ivy: '1', jon: '5' });
    expect(cellsOf(members, 'plan')).toEqual({ jon: 'gold' });
    expect(report.notes).toEqual([expect.stringContaining('For 1 member, "cost" differs')]);
    expect((await readList({ text: 'Jon Bay\nkai' }, members)).ids).toEqual(['jon', 'kai']);
  });

  test('members with no tie are added on request, and earlier cells stay with theirs', async () => {
    const first = await join('id,city\nivy,Rome\nkai,Oslo\n', club);
    const text = 'id,cost\nabe,3\nkai,4\njoy,5\n';
    expect((await join(text, first.members)).report.unmatchedIds).toEqual(['abe', 'joy']);
    const { members, report } = await join(text, first.members, { addMembers: true });
    expect(report).toMatchObject({ addedMembers: 2, unmatchedRows: 0 });
    expect(cellsOf(members, 'cost')).toEqual({ abe: '3', joy: '5', kai: '4' });
    expect(cellsOf(members, 'city')).toEqual({ ivy: 'Rome', kai: 'Oslo' });
  });
});

test('a spelling that was kept apart on request is not blamed on letter case', async () => {
  const members = membersCalled(['ivy@example.org', 'jon@example.org']);
  const list = { text: 'jon@example.org\nIvy <ivy@example.org>' };
  const { findings } = await readList(list, members, { keepAlike: true });
  expect(findings).toEqual([
    expect.stringMatching(`their spelling.*leave out ${option('keepAlike')}`),
  ]);
  expect((await readList(list, members)).unknown).toEqual([]);
});
