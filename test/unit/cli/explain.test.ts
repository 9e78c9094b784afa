/** Why anchors matter, whose rise counts and what the answers leave, through the built command. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { scratch } from '../../support/scratch';

/** The club, and apart from it a triangle with a tail. Anchoring t3 lifts t2 and t1 from coreness 1 to 2. */
const TAILED = `${CLUB}x y\ny z\nz x\nx t1\nt1 t2\nt2 t3\n`;

test('explains a list by partners, an anchor by waves and a follower by its chain', async () => {
  const { write } = scratch();
  const list = [write('club.txt', TAILED), '--anchors', write('list.txt', 't3\ne\nd')];
  expect(await json('explain', ...list)).toMatchObject([
    { id: 't3', gainLost: 3, group: null, partners: [] },
    { id: 'e', gainLost: 4, group: 'A', partners: ['d'] },
    { id: 'd', gainLost: 4, group: 'A', partners: ['e'] },
  ]);
  expect(await json('explain', ...list, '--anchor', 'e', '--follower', 'b')).toMatchObject({
    sentence:
      'Without e, 3 followers would fall: 1 at once, and 2 after them. All of them also need d.',
    waves: [[{ id: 'c', has: 3, needs: 3 }], [{ id: 'a' }, { id: 'b' }]],
    partners: [{ id: 'd', shared: 3, wave: 1 }],
    chain: [{ id: 'c' }, { id: 'b' }],
  });
  const { stdout } = await holdfast('explain', ...list, '--anchor', 't3');
  expect(stdout).toMatch(/1 +1 +t2 \(no tie to spare\)\n +2 +1 +t1/);
  expectRefusal(await holdfast('explain', ...list, '--anchor', 'a'), /"a" is not among/);
  const astray = await holdfast('explain', ...list, '--anchor', 't3', '--follower', 'a');
  expectRefusal(astray, /"a" would not fall without "t3"/);
});

test('filters take coreness and degree, and say whose rise counts', async () => {
  const { path, write } = scratch();
  const graph = write('club.txt', TAILED);
  const anchors = ['--anchors', write('list.txt', 'd\ne')];
  expect((await holdfast('benefit', graph, ...anchors)).stdout).toContain(
    'Nobody of coreness 1 is lifted: 4 members (1 is an anchor), 36% of all, and those most likely to leave.',
  );
  const solve = ['solve', graph, '--budget', 1];
  const stored = ['--workspace', path('w.holdfast')];
  expect(
    await json(...solve, '--count-where', 'coreness<2', '--exclude-where', 'degree = 1', ...stored),
  ).toMatchObject({ anchors: ['t2'], gain: 2 });
  expect((await holdfast('show', 1, ...stored)).stdout).toContain(
    'a gain of 2, counting only those whose coreness is below 2.',
  );
  // A newcomer counts by the same filter.
  const later = write('later.txt', `${TAILED.replace('x t1', 'x t0\nt0 t1')}`);
  expect(await json('follow-up', 1, later, ...stored)).toMatchObject({ gain: 2, laterGain: 3 });

  const table = ['--vertices', write('t.csv', 'id,Degree,worth\nt1,PhD,5\nt2,BSc,\n')];
  const valued = [...solve, ...table, '--value', 'worth'];
  const byColumn = await holdfast(...valued, '--count-where', 'degree contains ph', '--json');
  expect(JSON.parse(byColumn.stdout).gain).toBe(5);
  expect(byColumn.stderr).toContain('write "network degree"');
  const only = ['--only-where', 'network degree between 3 and 2'];
  expect((await json(...solve, ...table, ...only)).anchors).toEqual(['t2']);
  expectRefusal(await holdfast(...solve, '--count-where', 'coreness > 9'), /there are none/);
  expectRefusal(await holdfast(...solve, '--only-where', 'coreness'), /is no condition/);
});

test('answers reach the result and the export, and a replacement says who is new', async () => {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const search = ['--budget', 3, '--method', 'exact', '--steps', 1000, ...stored];
  const { anchors } = await json('solve', write('club.txt', TAILED), ...search);
  expect(anchors.toSorted()).toEqual(['d', 'e', 't3']);
  const answers = ['--accepted', write('yes.txt', 't3'), '--declined', write('no.txt', 'd')];
  expect((await holdfast('answer', 1, ...stored, ...answers)).stdout).toContain(
    '1 accepted, 1 declined, 1 still to ask. The gain now stands at 4 if the rest accept, and the answers so far secure 3.',
  );
  await json('export', 1, ...stored, '--out', path('list.json'));
  const exported = JSON.parse(readFileSync(path('list.json'), 'utf8')).anchors;
  expect(
    Object.fromEntries(exported.map(({ id, answer, gainLost }) => [id, [answer, gainLost]])),
  ).toEqual({
    ...{ t3: ['accepted', 3], d: ['declined', 4], e: [null, 4] },
  });
  const replaced = await json('replace', 1, ...stored, '--out', path('next.csv'));
  expect(replaced.newAnchors).toEqual(replaced.anchors.filter((id) => !anchors.includes(id)));
  expect(replaced.newAnchors).not.toEqual([]);
  expect(readFileSync(path('next.csv'), 'utf8')).toMatch(/^t3,.*,,accepted,1,.*\r\n.*,new,,2,/m);
});

test('--first warns when greedy’s first anchors are better, and still writes the list', async () => {
  const { path, write } = scratch();
  const list = [write('club.txt', TAILED), '--anchors', write('list.txt', 'd\ne\nt3')];
  const first = (count: number) =>
    holdfast('score', ...list, '--first', count, '--out', path('a.txt'));
  expect(await first(1)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/has a gain of 1\. Greedy's first 1 would have 3\./),
  });
  expect(readFileSync(path('a.txt'), 'utf8')).toBe('d\n');
  expect((await first(2)).stderr).toBe('');
});

test('a huge partner group is named once, in the explanation and in the call list', async () => {
  const { path, write } = scratch();
  const teeth = [...Array(150).keys()];
  const ties = teeth.map((v) => `${v} ${(v + 1) % 150}\n${v} ${150 + v}\n`).join('');
  const leaves = teeth.map((v) => String(150 + v));
  const list = [write('comb.txt', ties), '--anchors', write('list.txt', leaves.join('\n'))];
  const [first, , third] = await json('explain', ...list);
  expect(first).toMatchObject({ group: 'A', partners: leaves.slice(1), morePartners: 0 });
  expect(third).toMatchObject({ group: 'A', partners: ['150'], morePartners: 148 });
  expect((await holdfast('explain', ...list)).stdout).toMatch(/ A +150 and 148 more\n/);
  await json('score', ...list, '--out', path('calls.csv'));
  const rows = readFileSync(path('calls.csv'), 'utf8').trim().split(/\r?\n/);
  expect(rows[1]).toContain(leaves.slice(1).join('; '));
  expect(rows[3]).toMatch(/^152,.*,"?150; 148 more"?,.*,150$/);
});
