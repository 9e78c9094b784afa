/** The flags that settle who and what a file means, through the built command. */
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLI, CLUB, expectRefusal, holdfast, json, launch } from '../../support/cli';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';

function setUp() {
  const { path, write } = scratch();
  return { path, write, club: write('club.txt', CLUB), list: write('list.txt', 'd\ne\n') };
}

test('a warning is printed, is in the JSON, and goes with the flags that it names', async () => {
  const rows = 'source,target,weight,close\na,b|c,1,y\nB,c,1,y\nd,NA,1,y\nd,a,0,y\ne,a,1,n\n';
  const file = scratch().write('odd.csv', rows);
  const { stdout, stderr } = await holdfast('inspect', file, '--json');
  expect(JSON.parse(stdout).warnings).toEqual(stderr.split('\n').slice(0, 4));
  const flags = ['--split', '|', '--missing', 'NA', '--merge-alike', '--keep-zero-weights'];
  expect(await json('inspect', file, ...flags, '--where', 'close = y')).toMatchObject({
    vertices: 4,
    edges: 4,
    warnings: [],
  });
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

describe.runIf(isThere)('traps', () => {
  const trap = (name: string) => sharedPath('formats', 'traps', name);
  const lines = isThere ? readFileSync(trap('expected.tsv'), 'utf8').trim().split('\n') : [];
  const FLAGS =
    /--(?:merge-alike|groups|header|(?:match-by|id-column|where|missing|split|source-column \S+ --target-column) (?:'[^']*'|\w+))/;

  test.each(lines.slice(1).map((line) => line.split('\t')))(
    '%s',
    async (command, right, message) => {
      const args = command.split(' ').map((word) => (word.includes('.') ? trap(word) : word));
      const expected = JSON.parse(right);
      const { stdout, stderr } = await holdfast(...args, '--json');
      const named = FLAGS.exec(stderr)?.[0].match(/'[^']*'|\S+/g) ?? [];
      const isNoted = message !== '' && new RegExp(message, 'i').test(stderr);
      if (expected === null) return expect(isNoted, stderr).toBe(true);
      const needsFlags = isNoted && named.length > 0 && !named.includes("''");
      const flags = named.map((word) => word.replaceAll("'", ''));
      expect(needsFlags ? await json(...args, ...flags) : JSON.parse(stdout)).toMatchObject(
        expected,
      );
    },
  );
});

describe.runIf(isThere).each(['defaults', 'sources', 'traps'])(
  'opt-outs and costs in %s',
  (kind) => {
    const file = (name: string) => sharedPath('formats', kind, name);
    const lines = isThere ? readFileSync(file('expected.tsv'), 'utf8').trim().split('\n') : [];
    const rows = lines.map((line) => line.split('\t'));

    test.each(rows.filter(([command]) => /^solve .*--(exclude|cost)/.test(command)))(
      '%s',
      async (command, right, message) => {
        const args = command
          .match(/'[^']*'|\S+/g)!
          .map((word) => (existsSync(file(word)) ? file(word) : word.replaceAll("'", '')));
        const ended = await holdfast(...args, '--json');
        if (right === 'null' || (message && ended.status === 2))
          expectRefusal(ended, new RegExp(message, 'i'));
        else expect(JSON.parse(ended.stdout)).toMatchObject(JSON.parse(right));
      },
    );
  },
);
