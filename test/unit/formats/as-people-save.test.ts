import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { previewImport } from '../../../src-main/formats/preview';
import { readList } from '../../../src-main/campaign/lists/read-list';
import { readVertexTable } from '../../../src-main/campaign/members/read-vertex-table';
import { membersCalled, read } from '../../support/read-text';
import { scratch } from '../../support/scratch';

const ROWS = [
  ['Zoë', 'José'],
  ['José', 'Müller'],
  ['Müller', 'Zoë'],
  ['0052', 'Zoë'],
  ['Nan', '0052'],
];
const MEMBERS = membersCalled(ROWS.flat());
const EDGES = ['0052|Nan', '0052|Zoë', 'José|Müller', 'José|Zoë', 'Müller|Zoë'];
const table = (rows: string[][], delimiter = ',') =>
  rows.map((row) => `${row.join(delimiter)}\n`).join('');

/** Ways to save the same table. */
const SAVINGS: Record<string, (rows: string[][]) => string | Buffer | Promise<Buffer>> = {
  'as it is': table,
  'with a byte-order mark': (rows) => `\ufeff${table(rows)}`,
  'in UTF-16': (rows) => iconv.encode(table(rows, '\t'), 'utf16-le', { addBOM: true }),
  'in big-endian UTF-16 without a mark': (rows) => iconv.encode(table(rows), 'utf16-be'),
  'in Windows-1252': (rows) => iconv.encode(table(rows, ';'), 'windows-1252'),
  'with Windows line ends': (rows) => table(rows).replaceAll('\n', '\r\n'),
  'with old Mac line ends': (rows) => table(rows).replaceAll('\n', '\r'),
  'without a last line end': (rows) => table(rows).trimEnd(),
  'with a sep= line': (rows) => `sep=;\n${table(rows, ';')}`,
  'with every cell quoted': (rows) => table(rows.map((row) => row.map((cell) => `"${cell}"`))),
  'with stray spaces': (rows) => table(rows.map((row) => row.map((cell) => ` ${cell} `))),
  'with a header in capitals': ([header, ...rows]) =>
    table([header.map((name) => name.toUpperCase()), ...rows]),
  'with empty rows': (rows) => table(rows.flatMap((row) => [row, row.map(() => ''), []])),
  'under a title': (rows) => `Spring campaign\n\n${table(rows)}`,
  'with columns added and reordered': (rows) =>
    table(rows.map((row, i) => [i ? 'ok' : 'note', ...row.toReversed()])),
  'as a workbook': (rows) => writeExcelFile(rows).toBuffer(),
};

describe.each(Object.entries(SAVINGS))('saved %s', (_, save) => {
  test('an edge table gives the same graph', async () => {
    expect(await read(await save([['source', 'target'], ...ROWS]))).toMatchObject({
      edges: EDGES,
      skippedRows: 0,
    });
  });

  test('a list gives the same ids', async () => {
    const path = scratch().write(
      'list',
      await save([['id'], ['Zoë'], ['0052'], ['Nan'], ['José']]),
    );
    expect((await readList({ path }, MEMBERS)).ids).toEqual(['Zoë', '0052', 'Nan', 'José']);
  });

  test('a vertex table joins the same', async () => {
    const rows = [
      ['id', 'cost'],
      ['Zoë', '5'],
      ['0052', '7'],
      ['José', '1'],
      ['52', '9'],
    ];
    const { report } = await readVertexTable(scratch().write('members', await save(rows)), MEMBERS);
    expect(report).toMatchObject({ matchedRows: 3, unmatchedIds: ['52'], verticesWithoutRow: 2 });
  });
});

test('of a header in two rows, the lower names the columns', async () => {
  const path = scratch().write(
    'members.csv',
    ',Labels,Money\nVertex,Nickname,Cost\nZoë,Z,5\nNan,N,7\n',
  );
  expect((await readVertexTable(path, MEMBERS)).report).toMatchObject({
    columns: ['Nickname', 'Cost'],
    unmatchedRows: 0,
  });
});

test.each([
  ['windows-1252', 'Björn Zoë\nZoë €uro\n', 'Björn|Zoë'],
  ['windows-1252', 'José,Josè\nJosè,Ana\nAna,José\n', 'Josè|José'],
  ['windows-1252', 'from,to\nMuñoz,Peña\n', 'Muñoz|Peña'],
  ['windows-1250', 'from,to\nJiří,Dvořák\nTomáš,Růžena\n', 'Dvořák|Jiří'],
  ['gbk', 'from,to\n张伟,王芳\n王芳,李娜\n', '张伟|王芳'],
  [
    'windows-1251',
    'Александр Екатерина\nЕкатерина Владимир\nВладимир Наталья\n',
    'Александр|Екатерина',
  ],
  ['shift_jis', 'さくら たろう\nたろう はなこ\nはなこ ゆうき\nゆうき さくら\n', 'さくら|たろう'],
])('a few names in %s read right', async (encoding, text, edge) => {
  expect((await read(iconv.encode(text, encoding))).edges).toContain(edge);
});

test.each([
  [
    'UTF-8 with a stray byte',
    Buffer.concat([Buffer.from('from,to\nZoë,José\n'), Buffer.from('José,Ann\n', 'latin1')]),
  ],
  ['UTF-32', iconv.encode('from,to\nZoë,José\n', 'utf32-le', { addBOM: true })],
  [
    'a code page after much UTF-8',
    Buffer.concat([
      Buffer.from(`from,to\n${'Zoë,José\n'.repeat(50_000)}`),
      iconv.encode('Zoë,José\n', 'latin1'),
    ]),
  ],
])('%s is refused, naming the flag', async (_, bytes) => {
  await expect(read(bytes)).rejects.toThrow('--encoding');
});

test.each(['utf-8', 'windows-1252'])('the first accent in %s may come late', async (encoding) => {
  const text = `from,to\n${'ann,bob\n'.repeat(60_000)}bob,José\n`;
  expect(await read(iconv.encode(text, encoding))).toMatchObject({
    encoding,
    edges: ['José|bob', 'ann|bob'],
  });
});

test('a stray quote changes no other row', async () => {
  const { edges } = await read('from,to\n"ann" ,bob\nann,cy\n"Big" Joe,bob\n"a, b"  ,cy\n');
  expect(edges).toEqual(['"Big" Joe|bob', 'a, b|cy', 'ann|bob', 'ann|cy']);
});

test('a list finds ids whose accents are encoded the other way', async () => {
  const text = 'Zoë\nJosé\n'.normalize('NFD');
  expect((await readList({ text }, MEMBERS)).ids).toEqual(['Zoë', 'José']);
});

test.each([
  ['Jo Ma\nann\nbob', '"Jo Ma" is'],
  ['fake-id\nann\nbob', '"fake-id" is'],
  ['user\nann\nbob', '"user" is'],
  ['ghost\tJo\nann\tAnn\nbob\tBo', '"ghost" is'],
  ['999\nid\nann\nbob', '"999" is'],
  ['Spring list\n\nMember\nann\nbob', '"Spring list", "Member" are'],
  ['id\nann\nbob', null],
  ['rank,id\n1,ann\n2,bob', null],
])('a list names the lines that it takes for headings: %j', async (text, named) => {
  expect(await readList({ text }, membersCalled(['ann', 'bob']))).toMatchObject({
    ids: ['ann', 'bob'],
    unknown: [],
    notes: named ? [expect.stringContaining(`${named} not in the graph`)] : [],
  });
});

test.each([
  ['h:mm', 0.385416666666667, '09:15'],
  ['h:mm AM/PM', 0.875, '21:00'],
  ['[$-F400]h:mm:ss', 0.385532407407407, '09:15:10'],
  ['hh:mm', 0, '00:00'],
  ['[h]:mm', 1.5, '36:00'],
  ['mm:ss.0', 0.00075, '00:01:04.8'],
  ['h:mm', 45000.5, '2023-03-15 12:00:00'],
  ['dd/mm/yyyy hh:mm', 45000.38541666667, '2023-03-15 09:15:00'],
  ['mmm', 45000, '2023-03-15'],
  ['0.0 "hours"', 0.5, '0.5'],
  ['[Red]0.00', 0.5, '0.5'],
])('a cell in the format %s is read as it is meant', async (format, value, text) => {
  const sheet = [
    ['id', 'when'],
    ['a', { value, type: Number, format }],
    ['b', null],
  ];
  const path = scratch().write('members.xlsx', await writeExcelFile(sheet).toBuffer());
  const { members } = await readVertexTable(path, membersCalled(['a', 'b']));
  expect(members.table[0].cells.at(0)).toBe(text);
});

test('a first edge is not taken for a header', async () => {
  expect((await read(table(ROWS))).edges).toEqual(EDGES);
});

test('reports what it dropped and ignored', async () => {
  const found = await read(
    'source,target,weight,type\na,b,2,Directed\nb,a,1,Directed\nc,c,1,Directed\nd,,1,Directed\nb,c,1,Directed\n',
  );
  expect(found).toMatchObject({
    edges: ['a|b', 'b|c'],
    selfLoops: 1,
    repeatedEdges: 1,
    skipped: [{ line: 5 }],
    directionIgnored: true,
    weightsIgnored: true,
  });
});

test('the preview shows what was detected, and each choice can be overruled', async () => {
  const content = 'from;to;mentor\nann;bob;cy\nbob;cy;ann\n';
  expect(await previewImport(scratch().write('a.csv', content), {})).toMatchObject({
    detected: {
      format: 'edge-table',
      delimiter: ';',
      header: true,
      sourceColumn: 'from',
      targetColumn: 'to',
    },
    rows: [
      ['ann', 'bob', 'cy'],
      ['bob', 'cy', 'ann'],
    ],
    problem: null,
  });
  expect((await read(content, { targetColumn: 'mentor' })).edges).toEqual(['ann|bob', 'ann|cy']);
  expect(
    (await read(content, { header: false, sourceColumn: '1', targetColumn: '2' })).edges,
  ).toContain('from|to');
});
