/** Records, packings and parts. */

import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readList } from '../../../src-main/campaign/lists/read-list';
import { readVertexTable } from '../../../src-main/campaign/members/read-vertex-table';
import { ByteStream } from '../../../src-main/formats/bytes/byte-stream';
import { readJson, type Json } from '../../../src-main/formats/records/json';
import { option } from '../../../src-shared/options/mentions';
import { parquetOf } from '../../support/graph-writers';
import { forAll, range } from '../../support/graphs';
import { membersCalled, read, readPaths, zipOf } from '../../support/read-text';
import { scratch } from '../../support/scratch';

const PATH = ['a|b', 'b|c', 'c|d'];

test('the JSON scanner finds what JSON.parse does, at any depth and in any chunks', () => {
  const cases = fc.tuple(
    fc.jsonValue({ maxDepth: 4 }),
    fc.nat(3),
    fc.nat(2),
    fc.integer({ min: 1, max: 9 }),
  );
  const plain = (json: string) =>
    JSON.parse(json, (_, value) =>
      typeof value === 'number' ? Math.round(value % 1000) + 0 : value,
    );
  return forAll(
    cases,
    async ([written, depth, indent, size]) => {
      const value = plain(JSON.stringify(written));
      const expected: [string[], Json][] = [];
      const walk = (own: Json, path: string[]) => {
        if (path.length === depth || typeof own !== 'object' || own === null)
          expected.push([path, own]);
        else
          for (const [key, inner] of Object.entries(own))
            walk(inner as Json, [...path, key.trim()]);
      };
      walk(JSON.parse(JSON.stringify(value)), []);
      const bytes = Buffer.from(JSON.stringify(value, null, indent));
      const chunks = range(Math.ceil(bytes.length / size)).map((at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      const found: [string[], Json][] = [];
      await readJson(new ByteStream(chunks), {
        enters: (path) => path.length < depth,
        take: (own, path) => found.push([path.map(String), own]),
      });
      expect(found).toEqual(expected);
    },
    300,
  );
});

test.each([
  [
    'an array',
    '[{"id":1,"source":"a","target":"b"},{"id":2,"source":"b","target":"c"},{"id":3,"source":"c","target":"d"}]',
  ],
  ['lines with lists', '{"to":["a","c"],"from":"b"}\n{"to":["d"],"from":"c","note":NaN}\n'],
  [
    'lists of objects',
    '{"from":{"id":"b"},"to":[{"id":"a"},{"id":"c"}]}\n{"from":{"id":"c"},"to":[{"id":"d"}]}\n',
  ],
  [
    'a list beside another',
    '{"users":[{"id":"a"}],"follows":[{"follower":"a","followee":"b"},{"follower":"b","followee":"c"},{"follower":"c","followee":"d"}]}',
  ],
  [
    'the pages of an API',
    '{"count":3,"results":[{"from":"a","to":"b"},{"from":"b","to":"c"}]}\n{"count":3,"results":[{"from":"c","to":"d"}]}\n',
  ],
  [
    'a cc that only a late record has',
    `${'{"from":"a","to":"b"}\n'.repeat(9000)}{"from":"c","to":"b","cc":"d"}`,
  ],
  [
    'the XML of MySQL',
    `<?xml version="1.0"?><resultset>${PATH.map((edge) => `<row><field name="source">${edge[0]}</field><field name="target">${edge[2]}</field></row>`).join('')}</resultset>`,
  ],
])('reads records in %s', async (_, text) => {
  expect((await read(text)).edges).toEqual(PATH);
});

test('JSON that is written column by column is refused', () =>
  expect(read('{"from":{"0":"a","1":"b"},"to":{"0":"b","1":"c"}}')).rejects.toThrow(
    "orient='records'",
  ));

test('long ids and times stay exact in JSON and in Parquet', async () => {
  const [a, b, c] = [1n, 2n, 3n].map((last) => 9_100_000_000_000_000_000n + last);
  const edges = [`${a}|${b}`];
  expect(
    (await read(`{"source":${a},"target":${b}}\n{"source":${b},"target":${a}}`)).edges,
  ).toEqual(edges);
  const sent = [new Date('2026-03-31T23:30Z'), new Date('2026-04-01T00:30Z')];
  const parquet = parquetOf({ source: [a, b], target: [b, c], sent });
  expect((await read(parquet, { timeColumn: 'sent', until: '2026-03' })).edges).toEqual(edges);
  const decimal = {
    type: 'FIXED_LEN_BYTE_ARRAY',
    type_length: 16,
    converted_type: 'DECIMAL',
    precision: 38,
    scale: 0,
    repetition_type: 'REQUIRED',
  };
  const schema = [
    { name: 'root', num_children: 2 },
    { name: 'source', ...decimal },
    { name: 'target', ...decimal },
  ];
  expect((await read(parquetOf({ source: [a], target: [b] }, { schema }))).edges).toEqual(edges);
  await expect(read(parquetOf({ source: [0.5, Number(a)], target: ['x', 'y'] }))).rejects.toThrow(
    'rounded',
  );
});

test('all the groups of a Parquet file are read, past its sample', async () => {
  const columns = {
    source: range(5000).map(String),
    target: range(5000).map((v) => String(v + 1)),
    body: range(5000).map(() => 'x'),
  };
  expect((await read(parquetOf(columns, { rowGroupSize: 1800 }))).network.graph.edgeCount).toBe(
    5000,
  );
});

describe('zstd', () => {
  /** A frame of RFC 8878 whose blocks are stored as they are. */
  function frame(windowLog: number, blocks: string[]) {
    const packed = blocks.flatMap((block, at) => {
      const header = Buffer.alloc(3);
      header.writeUIntLE((block.length << 3) | Number(at === blocks.length - 1), 0, 3);
      return [header, Buffer.from(block)];
    });
    return Buffer.concat([Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3), ...packed]);
  }
  const BLOCKS = ['source,target\na,b\nb,', 'c\nc,d\n'];

  test.each([20, 31])('with a window of 2^%i is unpacked', async (windowLog) => {
    expect((await read(frame(windowLog, BLOCKS))).edges).toEqual(PATH);
  });

  test('that is cut off is refused', () =>
    expect(read(frame(20, BLOCKS).subarray(0, 34))).rejects.toThrow('cut off'));
});

describe('parts', () => {
  const PARTS: Record<string, Record<string, string | Uint8Array>> = {
    'from Spark': {
      'part-0-ab12cd34ef.csv': 'from,to\na,b\n',
      'part-1-ab12cd34ef.csv.gz': gzipSync('from,to\nb,c\nc,d\n'),
      'part-2-ab12cd34ef.csv': 'from,to\n',
      _SUCCESS: '',
      '.part-0.crc': 'x',
    },
    'with their columns in another order': {
      'jan.csv': 'from,to,day\na,b,1\nb,c,1\n',
      'feb.csv': 'Day;To;From\n2;d;c\n',
    },
    'with a header in the first alone': { 'log1.csv': 'from,to\na,b\n', 'log2.csv': 'b,c\nc,d\n' },
    'with no header': { 'north.txt': 'a b\nb c\n', 'south.txt': 'c d\nb a\n' },
    'with a header that only its repeating shows': {
      'x1.csv': 'wer,wen\na,b\nb,c\n',
      'x2.csv': 'wer,wen\nc,d\nb,a\n',
    },
    'of records': {
      'a/one.jsonl': '{"from":"a","to":"b"}\n{"from":"b","to":"c"}',
      'b/two.json': '[{"to":"d","from":"c","x":1}]',
    },
    'of Parquet': {
      'm=1/0.parquet': parquetOf({ from: ['a', 'b'], to: ['b', 'c'] }),
      'm=2/0.parquet': parquetOf({ to: ['d'], from: ['c'] }),
    },
    'in zips of their own': {
      '1.zip': zipOf({ 'ties.csv': 'from,to\na,b\nb,c\n' }),
      '2.zip': zipOf({ 'ties.csv': 'from,to\nc,d\n' }),
    },
    'beside their members': {
      'edges.txt': 'a b\nb c\nc d\n',
      'nodes.txt': 'a Ann\nb Bo\n',
      'README.md': '# Data',
    },
  };

  test.each(Object.entries(PARTS))(
    '%s are one table, in a folder and in a zip',
    async (_, files) => {
      const found = await readPaths(scratch().writeAll('parts', files));
      expect(found).toMatchObject({ edges: PATH, vertices: 4, skippedRows: 0 });
      expect((await read(zipOf({ '/': '', ...files }))).edges).toEqual(PATH);
    },
  );

  test('long ones lose no row, and a fault is named by its file', async () => {
    const part = (first: number) =>
      `from,to\n${range(30_000)
        .map((v) => `${first + v},${first + v + 1}\n`)
        .join('')}`;
    const files = { 'p0.csv': part(0), 'p1.csv': part(30_000) };
    expect((await read(zipOf(files))).network.graph.edgeCount).toBe(60_000);
    await expect(read(zipOf({ ...files, 'p2.csv': 'from,to\n1,2\n3\n' }))).rejects.toThrow(
      /in p2.csv: Line 3/,
    );
  });

  test.each<[Record<string, string | Uint8Array>, RegExp]>([
    [
      { 'calls.csv': 'caller,callee\na,b\n', 'mail.csv': 'from,to\nb,c\n' },
      /different shapes.*--entry/,
    ],
    [{ 'friends.csv': 'from,to\na,b\n', 'blocks.csv': 'from,to\nb,c\n' }, /several files.*--entry/],
    [{ 'p1.csv': 'caller,callee\na,b\n', 'p2.csv': 'from,to\nb,c\n' }, /other columns/],
    [
      { 'p1.json': '[{"from":"a","to":"b"}]', 'p2.json': '[{"id":"a","name":"Ann"}]' },
      /other fields/,
    ],
    [{ 'edges.csv': 'from,to\na,b\nc\n', 'nodes.csv': 'id,name\na,Ann\n' }, /in edges.csv: Line 3/],
    [{ '2025.gml': 'graph [ ]', '2026.gml': 'graph [ ]' }, /each a graph/],
    [
      {
        'ties.csv.gz': gzipSync('from,to\na,b\n'),
        'more.csv.gz': gzipSync('from,to\nb,c\n').subarray(0, 20),
      },
      /more.csv.gz.*cut off/,
    ],
  ])('that do not fit are refused: %#', (files, cause) =>
    expect(read(zipOf(files))).rejects.toThrow(cause),
  );

  test('one folder of them can be chosen, and files that are given are all read', async () => {
    const files = {
      'old/1.csv': 'from,to\nx,y\n',
      'new/1.csv': 'from,to\na,b\n',
      'new/2.csv': 'from,to\nb,c\nc,d\n',
      'nodes.csv': 'id,name\na,Ann\n',
    };
    const folder = scratch().writeAll('parts', files);
    expect((await readPaths(folder, { entry: 'new' })).edges).toEqual(PATH);
    const paths = (...names: string[]) => names.map((name) => `${folder}/${name}`);
    expect((await readPaths(paths('new/1.csv', 'new/2.csv'))).edges).toEqual(PATH);
    await expect(readPaths(paths('new/1.csv', 'nodes.csv'))).rejects.toThrow('another shape');
  });

  test('lists of members are never joined', async () => {
    const path = scratch().writeAll('lists', {
      'subscribed.csv': 'id,x\na,1\n',
      'unsubscribed.csv': 'id,x\nb,1\n',
    });
    const members = membersCalled(['a', 'b']);
    await expect(readList({ path }, members, { saysNo: 'exclusion' })).rejects.toThrow(
      option('entry'),
    );
    await expect(readVertexTable(path, members)).rejects.toThrow(option('entry'));
    expect((await readList({ path }, members, { entry: 'unsubscribed.csv' })).ids).toEqual(['b']);
  });
});

test.each([
  '[{"id":"a","plan":{"cost":5}},{"id":"b"}]',
  parquetOf({ id: ['a', 'b'], 'plan.cost': [5, null] }),
])('records serve as a table of members: %#', async (content) => {
  const { members } = await readVertexTable(
    scratch().write('members', content),
    membersCalled(['a', 'b']),
  );
  expect(members.table.map(({ name, cells }) => [name, cells.at(0)])).toEqual([['plan.cost', '5']]);
});

test('millions of blank lines are no rows', async () => {
  expect((await read(gzipSync(`1 2\n${'\n'.repeat(5e6)}2 3\n`))).edges).toEqual(['1|2', '2|3']);
});
