import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import { METHOD_NAMES } from '../../../src-shared/methods';
import { CLI, CLUB, holdfast, json, launch, MEMBERS, SAMPLE, start } from '../../support/cli';
import { scratch } from '../../support/scratch';

test('inspect counts what it keeps and what it drops', async () => {
  const file = scratch().write('edges.csv', 'from,to\n0052,52\n52,0052\nx,x\n52,x\n,x\n');
  const { stdout, stderr } = await holdfast('inspect', file, '--ids', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    ...{ vertices: 3, edges: 2, maxCoreness: 1, ids: ['52', '0052', 'x'] },
    ...{ selfLoops: 1, repeatedEdges: 1, skippedRows: 1 },
  });
  expect(stderr).toContain('line 6');
});

test('the import flags overrule what is detected', async () => {
  const file = scratch().write('edges.txt', Buffer.from('source|1|target\né|2|b\n', 'latin1'));
  const { ids } = await json(
    ...['inspect', file, '--ids', '--format', 'edge-table', '--encoding', 'windows-1251'],
    ...['--delimiter', '|', '--no-header', '--source-column', 1, '--target-column', 3],
  );
  expect(ids).toEqual(['b', 'source', 'target', 'й']);
});

describe('solve', () => {
  test('prints a table and a sentence, and stores nothing', async () => {
    const { write, folder } = scratch();
    const { stdout, stderr } = await holdfast('solve', write('g.txt', 'a b\nb c\n'), '--target', 2);
    expect(stdout).toContain(
      'Rank  Id  Ties  Coreness  Gain added  Running gain\n' +
        '   1  a      1         1           1             1\n' +
        '   2  c      1         1           2             3\n\n' +
        '2 anchors lift 1 follower: a gain of 3.\n',
    );
    expect(stderr).toBe('');
    expect(readdirSync(folder)).toEqual(['g.txt']);
  });

  test('with --steps searches, and its JSON scores as a list', async () => {
    const { write } = scratch();
    const found = await json('solve', SAMPLE, '--budget', 10, '--steps', 20);
    expect(found).toMatchObject({ method: 'search', ending: 'steps-done', steps: 20, run: null });
    expect(found.improvements[0].gain).toBe(found.baseline.gain);
    expect(found.improvements.at(-1).gain).toBe(found.gain);
    const list = write('found.json', JSON.stringify(found));
    expect(await json('score', SAMPLE, '--anchors', list)).toMatchObject({ curve: found.curve });
    const seeded = await json('solve', SAMPLE, '--budget', 10, '--steps', 1, '--start-from', list);
    expect(seeded.gain).toBeGreaterThanOrEqual(found.gain);
  });

  test('stores one file once, however often it is solved', async () => {
    const { path, write, folder } = scratch();
    const solve = ['solve', write('club.txt', CLUB), '--workspace', path('w.holdfast')];
    await json(...solve, '--budget', 1);
    await json(...solve, '--budget', 2);
    expect(readdirSync(folder)).toEqual(['club.txt', 'w.holdfast']);
    const sqlite = openSqlite(path('w.holdfast'));
    expect(sqlite.prepare('SELECT graph FROM runs').pluck().all()).toEqual([1, 1]);
    sqlite.close();
  });

  test('without a workspace loads no SQLite, schemas, dates or phone numbers', async () => {
    const { path, write } = scratch();
    const hooks = write(
      'hooks.mjs',
      `import { appendFileSync } from 'node:fs';
       export async function load(url, context, next) {
         const loaded = await next(url, context);
         appendFileSync(${JSON.stringify(path('loaded'))}, url + (loaded.source ?? ''));
         return loaded;
       }`,
    );
    const solve = [CLI, 'solve', write('club.txt', CLUB), '--budget', 2];
    await launch(process.execPath, ['--loader', pathToFileURL(hooks).href, ...solve]).ended;
    const loaded = readFileSync(path('loaded'), 'utf8');
    expect(loaded).toContain('function peel(');
    expect(
      loaded.match(/better-sqlite3|ZodError|LuxonError|country_calling_codes/)?.[0],
    ).toBeUndefined();
  });
});

describe('compare', () => {
  test('gives each method what solve gives it, as a table, bars and curves', async () => {
    const compare = ['compare', SAMPLE, '--budget', 8, '--methods', 'degree,greedy'];
    const [degree, greedy] = await json(...compare, '--workspace', scratch().path('w.holdfast'));
    const { curve } = await json('solve', SAMPLE, '--budget', 8);
    expect(greedy).toMatchObject({ run: 2, method: 'greedy', curve });
    expect(degree.gain).toBeLessThan(greedy.gain);
    const { stdout } = await holdfast(...compare);
    expect(stdout).toMatch(new RegExp(`A +greedy +${greedy.gain} .*█{24}\nB +degree`));
    expect(stdout).toMatch(new RegExp(`${greedy.gain} │ +A+\n`));
  });

  test('shows a method that runs out of time as such, never as zero', async () => {
    const hopeless = ['compare', SAMPLE, '--budget', 8, '--methods', 'shapley', '--samples', 1e9];
    expect(await json(...hopeless, '--time', 0.05)).toMatchObject([
      { gain: null, ending: 'timed-out' },
    ]);
    expect((await holdfast(...hopeless, '--time', 0.05)).stdout).toMatch(/shapley.*out of time/);
  });
});

describe('a campaign', () => {
  test('is scored with its kept members, costs and values', async () => {
    const { write } = scratch();
    const table = write('t.csv', 'Price;Who;Worth\n1;a;10\n1;b;20\n1;c;30\n2,50 €;d;1\n4;e;2\n');
    const scored = await json(
      ...['score', write('club.txt', CLUB), '--anchors', write('d.txt', 'd\n')],
      ...['--keep', write('e.txt', 'e\n'), '--vertices', table, '--id-column', 'Who'],
      ...['--cost', 'price', '--value', 'worth'],
    );
    expect(scored).toEqual({
      ...{ gain: 63, followers: 3, headCount: 5, cost: 6.5, core: null, anchors: ['e', 'd'] },
      ...{ curve: [2, 63], headCurve: [1, 5], costCurve: [4, 6.5] },
    });
  });

  test('bars the excluded, and only warns of those who are no members', async () => {
    const { write } = scratch();
    const solve = ['solve', write('club.txt', CLUB), '--budget', 1, '--json'];
    const lists = ['--only', write('only.txt', 'b\nd\n'), '--exclude', write('no.txt', 'b\nzed\n')];
    const { stdout, stderr } = await holdfast(...solve, ...lists);
    expect(JSON.parse(stdout).anchors).toEqual(['d']);
    expect(stderr).toContain('"zed"');
  });

  test('replaces those who decline, and exports the same after its table is replaced', async () => {
    const { path, write } = scratch();
    const stored = ['--workspace', path('w.holdfast')];
    const solve = ['solve', SAMPLE, '--budget', 300, '--cost', 'cost', ...stored];
    const first = await json(...solve, '--vertices', MEMBERS);
    const [declined, , accepted] = first.anchors;
    const answers = [
      '--accepted',
      write('yes.txt', accepted),
      '--declined',
      write('no.txt', declined),
    ];
    expect(await json('answer', 1, ...stored, ...answers)).toEqual({
      run: 1,
      contacted: [],
      accepted: [accepted],
      declined: [declined],
      standing: expect.objectContaining({ accepted: 1, declined: 1 }),
    });
    const second = await json('replace', 1, ...stored);
    expect(second.anchors[0]).toBe(accepted);
    expect(second.anchors).not.toContain(declined);
    expect(second.cost).toBeLessThanOrEqual(300);
    expect(await json('show', 2, ...stored)).toMatchObject({ parent: 1, gain: second.gain });

    await json('export', 1, ...stored, '--out', path('before.csv'));
    const otherTable = readFileSync(MEMBERS, 'utf8').replace(/cost,value/, 'value,cost');
    await json(...solve, '--vertices', write('other.csv', otherTable));
    await json('export', 1, ...stored, '--out', path('after.csv'));
    expect(readFileSync(path('after.csv'), 'utf8')).toBe(readFileSync(path('before.csv'), 'utf8'));
  });

  test('has its risk, its benefit and its premise shown, from a file or a run', async () => {
    const { path, write } = scratch();
    const table = write(
      't.csv',
      'id,team,visits,yes\na,x,4,\nb,x,6,\nc,y,8,\nd,y,2,100%\ne,y,1,0%\n',
    );
    const file = [write('club.txt', CLUB), '--vertices', table];
    const list = write('list.txt', 'd\ne\n');
    const run = [1, '--workspace', path('w.holdfast')];
    await json('solve', ...file, '--keep', list, '--budget', 2, ...run.slice(1));

    const risk = await json('risk', ...file, '--anchors', list, '--rate-column', 'yes');
    expect(risk).toMatchObject({ fullGain: 5, expectedGain: 1 });
    expect(await json('benefit', ...run, '--by', 'team')).toEqual([
      { group: 'y', vertices: 3, anchors: 2, followers: 1, gain: 3 },
      { group: 'x', vertices: 2, anchors: 0, followers: 2, gain: 2 },
    ]);
    expect((await json('mean-by-coreness', ...file, '--column', 'visits')).points).toEqual([
      { coreness: 1, mean: 1, vertices: 1 },
      { coreness: 2, mean: 5, vertices: 4 },
    ]);
  });
});

describe('the terminal', () => {
  test('gets no control character from a label, and JSON keeps it', async () => {
    const { write } = scratch();
    const label = '\u001b[2J\u009bAnn\nLee\u202e';
    const padding = 'c,A name that is long enough to show that this file is text\n';
    const table = write('t.csv', `id,name\na,"${label}"\n${padding}`);
    const flags = ['--vertices', table, '--label', 'name', '--anchors', write('a.txt', 'a\n')];
    const file = write('club.txt', CLUB);
    const { stdout } = await holdfast('score', file, ...flags);
    expect(stdout).toContain(String.raw`\u001b[2J\u009bAnn\u000aLee\u202e`);
    expect((await json('risk', file, ...flags, '--rate', 1)).refusals[0].label).toBe(label);
  });

  test('a reader that leaves early is no error', async () => {
    const { child, ended } = start('inspect', SAMPLE, '--ids');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ status: 0, stderr: '' });
  });

  test('help names every method', async () => {
    const { status, stdout } = await holdfast('solve', '--help');
    expect(status).toBe(0);
    for (const name of METHOD_NAMES) expect(stdout).toMatch(new RegExp(`^  ${name} `, 'm'));
  });
});
