import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportResult } from '../../../../src-main/campaign/export/export-result';
import { readList } from '../../../../src-main/campaign/lists/read-list';
import { readNetwork } from '../../../../src-main/formats/read-network';
import { compareIds, idOf } from '../../../../src-shared/network';
import { NOT_SUBMODULAR, path as pathGraph } from '../../../support/graphs';
import { membersCalled } from '../../../support/read-text';
import { scratch } from '../../../support/scratch';
import { ONE_CORE } from '../../../support/threads';
import { subjectOf } from './subjects';

const AWKWARD = [
  ...['=1+1', '+4670', '-3', '@ann', '＝A1', "'quoted", "'=1+1", "''", 'quoted'],
  ...['0052', '52', '3e5', '1.0', '1234567890123456789', 'NA', 'null', 'TRUE', '2024-01-05'],
  ...['id', 'rank', 'Source', '#hash', '%percent', 'sep=;', '[1]', '{a}', '<b>', 'a&amp;b'],
  ...['Lee, Ann', 'Ann Lee', 'a;b', 'a\tb', 'a|b', 'say "hi"', '"x"', 'back\\slash', '_x0041_'],
  ...['Zoë', '李雷', '🙂', 'constructor', 'toString', '__proto__', '-12.5', "'-3", '-1+1'],
];

const lists = fc.shuffledSubarray(AWKWARD, { minLength: 1, maxLength: 6 });

async function exportIds(path: string, listed: string[], all = AWKWARD) {
  const ids = all.toSorted(compareIds);
  const anchors = listed.map((id) => ids.indexOf(id));
  const columns = { name: ids, '=note': ids };
  await exportResult(subjectOf(pathGraph(ids.length), ids, anchors, columns), { path }, ONE_CORE);
  return (await readList({ path }, membersCalled(ids))).ids;
}

test.each(['csv', 'xlsx', 'json', 'txt', 'graphml', 'gexf'])(
  'a list exported as %s reads back exactly',
  async (extension) => {
    const path = scratch().path(`list.${extension}`);
    const examples = [AWKWARD, ...AWKWARD.map((id) => [id])].map((list): [string[]] => [list]);
    await fc.assert(
      fc.asyncProperty(lists, async (listed) => {
        expect(await exportIds(path, listed)).toEqual(listed);
      }),
      { seed: 5, examples, numRuns: examples.length + 25 },
    );
  },
);

test('an id with a line break reads back from CSV, and is refused as plain text', async () => {
  const { path } = scratch();
  const ids = ['two\nlines', 'one'];
  expect(await exportIds(path('list.csv'), ids, ids)).toEqual(ids);
  await expect(exportIds(path('list.txt'), ids, ids)).rejects.toThrow(/line break/);
});

test('no cell of a CSV starts a formula, and a negative number is none', async () => {
  const path = scratch().path('list.csv');
  await exportIds(path, AWKWARD);
  const cells = parse(readFileSync(path), { bom: true }).flat();
  expect(cells).toContain("'=1+1");
  // The label starts its line, where even a number gets an apostrophe.
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual(['-3', '-3', '-12.5', '-12.5']);
});

test.each(['csv', 'xlsx', 'json', 'txt'])('followers as %s read back too', async (extension) => {
  const path = scratch().path(`followers.${extension}`);
  const ids = ['0052', "'a", '=1+1', 'd', 'e'];
  await exportResult(
    subjectOf(NOT_SUBMODULAR, ids, [3, 4]),
    { path, content: 'followers' },
    ONE_CORE,
  );
  expect((await readList({ path }, membersCalled(ids))).ids).toEqual(ids.slice(0, 3));
});

test.each(['graphml', 'gexf'])('a graph exported as %s imports again', async (extension) => {
  const path = scratch().path(`graph.${extension}`);
  await exportIds(path, ['52']);
  const { graph, ids } = (await readNetwork(path, {})).network;
  expect(graph.edgeCount).toBe(AWKWARD.length - 1);
  expect(AWKWARD.map((_, vertex) => idOf(ids, vertex))).toEqual(AWKWARD.toSorted(compareIds));
});

test('a negative id reads back from a CSV of release 0.1.0, which gave it an apostrophe', async () => {
  const text = "rank,id\r\n1,'-3\r\n2,7\r\n";
  expect((await readList({ text }, membersCalled(['-3', '7']))).ids).toEqual(['-3', '7']);
});

test('a workbook keeps the characters that XML cannot hold', async () => {
  const ids = ['a\u0001b', 'a\rb', 'a\u0090b', 'a\ufffdb', 'ab'];
  expect(await exportIds(scratch().path('list.xlsx'), ids, ids)).toEqual(ids);
});
