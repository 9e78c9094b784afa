/** The flags that settle who and what a file means, through the built command. */
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, CLUB, expectRefusal, holdfast, json, launch } from '../../support/cli';
import { CONVERSATION, EXPORTS, SECRET } from '../../support/community-exports';
import { range } from '../../support/graphs';
import { zipOf } from '../../support/read-text';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';

function setUp() {
  const { path, write } = scratch();
  return { path, write, club: write('club.txt', CLUB), list: write('list.txt', 'd\ne\n') };
}

test('a doubt is refused or settled with a note, and the flags that it names work', async () => {
  const rows = 'source,target,weight,is_friend\na,b|c,1,y\nB,c,1,y\nd,NA,1,y\nd,a,0,y\ne,a,1,n\n';
  const file = scratch().write('odd.csv', rows);
  expectRefusal(await holdfast('inspect', file), /--split '\|'.*--split ''/);
  expectRefusal(await holdfast('inspect', file, '--split', '|'), /--merge-alike.*--keep-alike/);
  const settled = ['inspect', file, '--split', '|', '--merge-alike'];
  const { stdout, stderr } = await holdfast(...settled, '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    vertices: 5,
    edges: 3,
    notes: stderr.split('\n').slice(0, 4),
  });
  const others = ['--missing', '', '--keep-zero-weights', '--keep-negative'];
  expect(await json(...settled, ...others)).toMatchObject({ vertices: 6, edges: 6 });
});

test('several files, sheets and target columns are one table, and the stored recipe keeps them', async () => {
  const { path, write } = setUp();
  const files = [write('a.csv', 'von,an,kopie\na,b,c\n'), write('b.csv', 'von,an,kopie\nb,c,d\n')];
  const columns = ['--source-column', 'von', '--target-column', 'an', '--target-column', 'kopie'];
  expect(await json('inspect', ...files, ...columns)).toMatchObject({ vertices: 4, edges: 4 });
  const stored = ['--workspace', path('w.holdfast')];
  const { run } = await json('solve', ...files, ...columns, '--budget', 1, ...stored);
  expect(await json('update', 1, files[1], ...stored)).toMatchObject({
    edges: 2,
    recipe: { targetColumn: ['an', 'kopie'] },
  });
  expectRefusal(await holdfast('export', run, ...stored, '--out', files[0]), /would overwrite/);
});

test('an export goes through solve, update and backtest with no flag about its shape', async () => {
  const { path, writeAll, write } = scratch();
  const [march, april] = [9, 11].map((count) =>
    writeAll(`slack${count}`, EXPORTS.Slack(CONVERSATION.slice(0, count))),
  );
  const stored = ['--workspace', path('w.holdfast')];
  const optOuts = write(
    'audience.zip',
    zipOf({ 'subscribed.csv': 'name\nIvy\n', 'unsubscribed.csv': 'name\nJon\n' }),
  );
  const solve = [
    'solve',
    march,
    '--budget',
    9,
    '--method',
    'degree',
    '--exclude',
    optOuts,
    ...stored,
  ];
  expect(await holdfast(...solve)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--entry'),
  });
  expectRefusal(await holdfast(...solve, '--entry', 'a', '--entry', 'b'), /only once/);
  expect((await json(...solve, '--entry', 'unsubscribed.csv')).anchors.toSorted()).toEqual([
    'U00',
    'U02',
    'U04',
  ]);
  expect(readFileSync(path('w.holdfast'), 'latin1')).not.toContain(SECRET);
  expect(await json('update', 1, april, ...stored)).toMatchObject({ vertices: 5, edges: 5 });
  const [first] = await json(
    'backtest',
    april,
    '--until',
    '2026-03',
    '--budget',
    1,
    '--steps',
    10,
    '--ahead',
    1,
  );
  expect(first.months).toMatchObject([{ until: '2026-04', edges: 5 }]);
  expectRefusal(
    await holdfast('solve', march, '--budget', 1, '--out', `${march}/users.json`),
    /Choose another folder/,
  );
});

test('those who say no by their address or their handle are not asked in a chat', async () => {
  const { path, write, writeAll } = scratch();
  const slack = writeAll('slack', EXPORTS.Slack(CONVERSATION));
  const stored = ['--workspace', path('w.holdfast')];
  const asked = async (...flags: string[]) =>
    (await json('solve', slack, '--budget', 9, '--method', 'degree', ...flags)).anchors.toSorted();
  const everyone = await asked();
  const without = (...ids: string[]) => everyone.filter((id: string) => !ids.includes(id));
  expect(everyone).toEqual(expect.arrayContaining(['U01', 'U02', 'U03']));

  const rows = ['user_id,email', 'U01,old@example.org', 'X7,Kai@example.org', 'X8,lea@example.org'];
  expect(await asked('--exclude', write('no.csv', rows.join('\n')))).toEqual(
    without('U01', 'U02', 'U03'),
  );

  const mails = write('mails.csv', 'from,to\nivy@example.org,kai@example.org\n');
  await json(
    'solve',
    mails,
    '--budget',
    1,
    '--exclude',
    write('no.txt', 'kai@example.org'),
    ...stored,
  );
  expect(await asked(...stored)).toEqual(without('U02'));
});

test('replies, bots, phone numbers and code pages have their flags', async () => {
  const { write } = setUp();
  const posts = write(
    'posts.csv',
    Buffer.from('nr,auf,wer\n1,,José\n2,1,Josè\n3,1,AutoModerator\n', 'latin1'),
  );
  const columns = ['--author-column', 'wer', '--message-column', 'nr', '--parent-column', 'auf'];
  expect(await json('inspect', posts, ...columns, '--ids')).toMatchObject({
    ids: ['Josè', 'José'],
    edges: 1,
  });
  expect(await json('inspect', posts, ...columns, '--keep-bots')).toMatchObject({ edges: 2 });
  const calls = write(
    'calls.csv',
    'from,to\n07700 900123,07700900456\n00447700900123,07700900789\n',
  );
  expect(await json('inspect', calls)).toMatchObject({ vertices: 4 });
  expect(await json('inspect', calls, '--phone-region', 'GB')).toMatchObject({ vertices: 3 });
});

test('one mistyped date does not carry an update away', async () => {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const rows = range(120).map((at) => `u${at},u${at + 1},2026-0${1 + (at % 4)}-${10 + (at % 19)}`);
  const log = write('log.csv', ['from,to,sent', ...rows, 'u1,u9,2062-04-11'].join('\n'));
  const span = ['--time-column', 'sent', '--since', '2026-01', '--until', '2026-02'];
  await json('solve', log, '--budget', 1, ...span, ...stored);
  const { stdout, stderr } = await holdfast('update', 1, log, ...stored, '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    edges: 60,
    recipe: { since: '2026-03', until: '2026-04' },
  });
  expect(stderr).toContain('2062-04-11');
});

test('a log by quarters is backtested by quarters', async () => {
  const rows = [1, 2, 3, 4].flatMap((quarter) =>
    CLUB.trim()
      .split('\n')
      .map((tie) => `${tie.replace(' ', ',')},2025-Q${quarter}`),
  );
  const log = scratch().write('quarters.csv', ['from,to,when', ...rows].join('\n'));
  const backtest = [
    'backtest',
    log,
    '--time-column',
    'when',
    '--budget',
    1,
    '--steps',
    10,
    '--window',
    3,
  ];
  const [first] = await json(...backtest, '--until', '2025-06', '--ahead', 6);
  expect(first.months).toMatchObject([
    { since: '2025-07', until: '2025-09', edges: 6 },
    { until: '2025-12', edges: 6 },
  ]);
  expectRefusal(await holdfast(...backtest, '--until', '2025-04'), /keep its periods whole/);
});

test('an export says when it cuts a cell', async () => {
  const { club, write, path, list } = setUp();
  const table = write('notes.csv', `id,note\nd,${'x'.repeat(40_000)}\n`);
  const { stderr } = await holdfast(
    'score',
    club,
    '--vertices',
    table,
    '--anchors',
    list,
    '--out',
    path('list.xlsx'),
  );
  expect(stderr).toContain('1 text was cut short');
});

test.skipIf(process.platform === 'win32')('- is standard input', async () => {
  const { club, list } = setUp();
  const piped = (file: string, ...args: string[]) =>
    launch('sh', [
      '-c',
      'file=$1; shift; cat "$file" | "$@"',
      'sh',
      file,
      process.execPath,
      CLI,
      ...args,
    ]).ended;
  const ofGraph = await piped(club, 'score', '-', '--anchors', list, '--json');
  const ofList = await piped(list, 'score', club, '--anchors', '-', '--json');
  expect([ofGraph, ofList].map(({ stdout }) => JSON.parse(stdout).gain)).toEqual([5, 5]);
  expectRefusal(await piped(club, 'score', '-', '--anchors', '-'), /standard input/i);
});

test('a list of anchors that misses says why, and matches on request', async () => {
  const { club, write } = setUp();
  const score = ['score', club, '--anchors', write('shouted.txt', 'D\nE\n')];
  expectRefusal(await holdfast(...score), /2 entries would match but for letter case/);
  expect(await json(...score, '--merge-alike')).toMatchObject({ anchors: ['d', 'e'], gain: 5 });
});

test('a shared name excludes all who bear it, and is no anchor', async () => {
  const { club, write } = setUp();
  const file = [club, '--vertices', write('t.csv', 'id,name\na,Al\nb,Bo\nc,Cy\nd,Jo\ne,Jo\n')];
  const jo = write('jo.txt', 'Jo\nAl\n');
  const solved = await json('solve', ...file, '--budget', 5, '--method', 'degree', '--exclude', jo);
  expect(solved.anchors.toSorted()).toEqual(['b', 'c']);
  expectRefusal(await holdfast('score', ...file, '--anchors', jo), /"Jo" by 2 members/);
});

test('several tables, added members and defaults reach a stored run, which keeps them', async () => {
  const { club, write, path, list } = setUp();
  const tables = [
    ...['--vertices', write('costs.csv', 'id,cost\nd,$-\nloner,1\n')],
    ...['--vertices', write('values.csv', 'member,value,rate\na,100,\nd,,100%\n')],
  ];
  const campaign = [club, ...tables, '--add-members', '--cost', 'cost', '--value', 'value'];
  const defaults = ['--default-cost', 3, '--default-value', 1];
  expect(await json('inspect', club, ...tables, '--add-members', '--ids')).toMatchObject({
    ids: ['a', 'b', 'c', 'd', 'e', 'loner'],
    edges: 6,
  });
  expect(await holdfast('score', ...campaign, '--anchors', list)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('use --default-cost'),
  });
  const rates = ['--rate-column', 'rate', '--default-rate', 0];
  expect(await json('score', ...campaign, ...defaults, ...rates, '--anchors', list)).toMatchObject({
    gain: 104,
    cost: 3,
    expectedGain: 1,
  });

  const stored = ['--workspace', path('w.holdfast')];
  const { run } = await json(
    'solve',
    ...campaign,
    ...defaults,
    '--budget',
    3,
    '--keep',
    list,
    ...stored,
  );
  const later = ['--vertices', write('later.csv', 'id,cost,city\nd,9,Rome\nloner,1,Oslo\n')];
  await json('solve', club, ...later, '--add-members', '--budget', 1, ...stored);
  await json('export', run, ...stored, '--out', path('list.json'));
  expect(JSON.parse(readFileSync(path('list.json'), 'utf8'))).toMatchObject({ gain: 104, cost: 3 });
});

test.each([
  [['--default-cost', 1], /Give --cost too/],
  [['--default-rate', 1], /Give --rate-column too/],
  [['--add-members'], /Give --vertices too/],
  [['--max-group', 3], /needs --groups/],
])('%j is not passed over in silence', async (flags, cause) => {
  expectRefusal(await holdfast('solve', setUp().club, '--budget', 1, ...flags), cause);
});

const isThere = hasShared();

/** Each run of flags that a refusal offers, as in `--sheet Jan --sheet Feb`. */
const ADVICE = /--[a-z-]+( ('[^']*'|(?!or\b|if\b|--)[\w/]+))?( --[a-z-]+ ('[^']*'|[\w/]+))*/g;

describe.runIf(isThere).each(['defaults', 'sources', 'traps'])('the shared %s', (kind) => {
  const file = (name: string) => sharedPath('formats', kind, name);
  const lines = isThere ? readFileSync(file('expected.tsv'), 'utf8').trim().split('\n') : [];
  const argumentsIn = (command: string) =>
    command
      .match(/'[^']*'|\S+/g)!
      .map((word) =>
        word.includes('.') && existsSync(file(word)) ? file(word) : word.replaceAll("'", ''),
      );

  test.each(lines.slice(1).map((line) => line.split('\t')))(
    '%s',
    async (command, right, message) => {
      const ended = await holdfast(...argumentsIn(command), '--json');
      if (right !== 'null' && !(message && ended.status === 2))
        return expect(JSON.parse(ended.stdout)).toMatchObject(JSON.parse(right));
      expectRefusal(ended, new RegExp(message, 'i'));
      const advice = right === 'null' ? [] : (ended.stderr.match(ADVICE) ?? []);
      const results = [];
      for (const flags of advice)
        results.push(
          (await holdfast(...argumentsIn(`${command} ${flags}`), '--json')).stdout || 'null',
        );
      if (advice.length > 0)
        expect(results.map((result) => JSON.parse(result))).toContainEqual(
          expect.objectContaining(JSON.parse(right)),
        );
    },
  );
});
