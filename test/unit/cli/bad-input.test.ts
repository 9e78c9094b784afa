import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { scratch } from '../../support/scratch';

const FILES = {
  'club.txt': CLUB,
  'club.csv': 'source,target\na,b\nb,c\n',
  'empty.txt': '',
  'binary.bin': Uint8Array.from({ length: 4096 }, (_, at) => (at * at * 31) % 251),
  'broken.txt': '1 2\n2 3\n3\n3 4\n4 5\n',
  'strangers.txt': 'a\nzed\n',
  'ab.txt': 'a\nb\n',
  'all.txt': 'a\nb\nc\nd\ne\n',
  'table.csv': 'id,minus,word,gap,fine\na,1,1,1,1\nb,-2,soon,,1\nc,1,1,1,1\nd,1,1,1,1\ne,1,1,1,1\n',
};

/** Words with an extension name files in the scratch folder. */
function setUp() {
  const { path, write, folder } = scratch();
  for (const [name, content] of Object.entries(FILES)) write(name, content);
  const run = (line: string) =>
    holdfast(...line.split(' ').map((word) => (/\.[a-z]+$/.test(word) ? path(word) : word)));
  const contents = () => readdirSync(folder).map((name) => [name, readFileSync(path(name), 'hex')]);
  return { path, write, run, contents };
}

const BAD_SOLVES: [string, RegExp][] = [
  ['missing.txt --budget 1', /missing\.txt/],
  ['empty.txt --budget 1', /empty\.txt.*empty/],
  ['binary.bin --budget 1', /binary\.bin.*(binary|not text)/],
  ['broken.txt --budget 1', /line 3/i],
  ['club.txt', /--budget.*--target/],
  ['club.txt --budget 0', /--budget.*above 0/],
  ['club.txt --budget -3', /--budget.*above 0/],
  ['club.txt --budget ten', /--budget.*'ten'/],
  ['club.txt --budget 1.5', /whole/],
  ['club.txt --budget 1 --target 1', /cannot be used with/],
  ['club.txt --target 6', /target/i],
  ['club.txt --budget 1 --method best', /'best'.*greedy/],
  ['club.txt --bugdet 1', /Did you mean --budget/],
  ['club.txt --budget 2 --keep strangers.txt', /strangers\.txt.*"zed"/],
  ['club.txt --budget 2 --start-from ab.txt', /--start-from.*--time/],
  ['club.txt --budget 2 --keep ab.txt --exclude all.txt', /"a".*exclude/],
  ['club.txt --budget 1 --keep ab.txt', /kept|keep/],
  ['club.txt --budget 1 --exclude all.txt', /nobody|no vertex/i],
  ['club.txt --budget 1 --cost price', /"price".*--vertices/],
  ['club.txt --budget 1 --vertices table.csv --cost minus', /"b".*(negative|-2)/],
  ['club.txt --budget 1 --vertices table.csv --cost word', /"b".*soon/],
  ['club.txt --budget 1 --vertices table.csv --value gap', /"b"/],
  ['club.txt --budget 1 --vertices table.csv --cost fine --method degree', /cost/i],
  // None of these searches has a limit, so each would hang if --out were checked after it.
  ['club.txt --budget 2 --method search --out list.doc', /list\.doc.*\.csv/],
  ['club.txt --budget 2 --method search --out list.pdf', /list\.pdf.*the app.*\.html/],
  ['club.txt --budget 2 --method search --out none/list.csv', /folder does not exist/],
  ['club.csv --budget 2 --method search --out club.csv', /overwrite/],
  ['club.txt --budget 2 --method search --keep ab.txt --out ab.txt', /overwrite/],
];

test.each(BAD_SOLVES)('solve %s is refused, and makes no workspace', async (line, cause) => {
  const { run, contents } = setUp();
  const before = contents();
  expectRefusal(await run(`solve ${line} --workspace w.holdfast`), cause);
  expect(contents()).toEqual(before);
});

test('bad input leaves an existing workspace as it was, byte for byte', async () => {
  const { run, contents } = setUp();
  expect((await run('solve club.csv --budget 2 --workspace w.holdfast')).status).toBe(0);
  const before = contents();
  const mistakes: [string, RegExp][] = [
    ['solve broken.txt --budget 1', /line 3/i],
    ['solve club.txt --budget 2 --keep strangers.txt', /"zed"/],
    ['export 2 --out list.csv', /no run 2/],
    ['export 1 --anchor-set 99 --out list.csv', /no anchor set 99/],
    ['export 1 --first 3 --out list.csv', /has only/],
    ['export 1 --out club.csv', /has read a file of that name/],
    ['resume 1', /finished/],
    ['answer 1 --declined strangers.txt', /"zed"/],
    ['replace 1', /declined/],
  ];
  for (const [line, cause] of mistakes) {
    expectRefusal(await run(`${line} --workspace w.holdfast`), cause);
    expect(contents(), line).toEqual(before);
  }
});

test('score names an unknown or barred anchor', async () => {
  const { run } = setUp();
  expectRefusal(await run('score club.txt --anchors strangers.txt'), /strangers\.txt.*"zed"/);
  expectRefusal(await run('score club.txt --anchors all.txt --only ab.txt'), /"c".*bars/);
});

describe('a workspace that cannot be used is left alone', () => {
  async function expectLeftAlone({ run, contents }: ReturnType<typeof setUp>, cause: RegExp) {
    const before = contents();
    expectRefusal(await run('runs --workspace w.holdfast'), cause);
    expectRefusal(await run('solve club.txt --budget 1 --workspace w.holdfast'), cause);
    expect(contents()).toEqual(before);
  }

  function execute(path: string, sql: string) {
    openSqlite(path).exec(sql).close();
  }

  test('a missing one', async () => {
    const { run, contents } = setUp();
    expectRefusal(await run('runs --workspace w.holdfast'), /w\.holdfast is not there/);
    expect(contents()).toHaveLength(Object.keys(FILES).length);
  });

  test('a text file', async () => {
    const files = setUp();
    files.write('w.holdfast', CLUB.repeat(100));
    await expectLeftAlone(files, /not a Holdfast workspace/);
  });

  test("another program's database", async () => {
    const files = setUp();
    execute(files.path('w.holdfast'), 'CREATE TABLE recipes (name TEXT)');
    await expectLeftAlone(files, /not a Holdfast workspace/);
  });

  test('one from a newer version, and one that is cut off', async () => {
    const files = setUp();
    const workspace = files.path('w.holdfast');
    await json('solve', files.path('club.txt'), '--budget', 1, '--workspace', workspace);
    const whole = readFileSync(workspace);
    execute(workspace, 'PRAGMA user_version = 999');
    await expectLeftAlone(files, /newer version/);
    files.write('w.holdfast', whole.subarray(0, whole.length / 2));
    await expectLeftAlone(files, /damaged/);
  });
});
