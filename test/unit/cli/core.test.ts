/** Counting only those who are brought into one k-core, through the built command. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { audit } from '../../support/audit';
import { CLUB, expectRefusal, holdfast, json } from '../../support/cli';
import { readWorkbook } from '../../support/exports';
import { scratch } from '../../support/scratch';

/**
 * Anchoring d and e brings the club into the 3-core, where the four k are anyway. Anchoring t3 lifts
 * t2 and t1 from coreness 1 to 2, which is a rise, and short of that core.
 */
const NETWORK = `${CLUB}k1 k2\nk1 k3\nk1 k4\nk2 k3\nk2 k4\nk3 k4\nk1 t1\nt1 t2\nt2 t3\n`;

test('a list gains only those whom it brings into the core, and is exported so', async () => {
  const { path, write } = scratch();
  const anchors = ['--anchors', write('list.txt', 'k4\nt3\nd\ne')];
  const list = [write('network.txt', NETWORK), ...anchors, '--core', 3];
  const exported = async (name: string, ...flags: string[]) => {
    const { stdout } = await holdfast('score', ...list, '--out', path(name), ...flags);
    expect(stdout).toContain(
      '4 anchors lift 3 followers into the 3-core: a gain of 6. 1 anchor is in the 3-core anyway',
    );
    return readFileSync(path(name), 'utf8');
  };
  expect(await json('score', ...list)).toMatchObject({
    core: 3,
    gain: 6,
    curve: [0, 1, 2, 6],
    followers: 3,
  });
  expect(JSON.parse(await exported('followers.json', '--content', 'followers'))).toMatchObject({
    core: 3,
    gain: 6,
    followers: ['a', 'b', 'c'].map((id) => ({ id, coreness: 2, corenessAfter: 3 })),
  });
  await exported('list.xlsx');
  expect(readWorkbook(path('list.xlsx')).summary).toContainEqual([
    'Gain',
    6,
    'members brought into the 3-core',
  ]);
  const subgraph = await exported('lifted.graphml', '--content', 'subgraph');
  expect(subgraph.match(/(?<=<node id=")\w+/g)?.join()).toBe('a,b,c,d,e,k4,t3');
  const report = await exported('report.html');
  expect(report).toContain('Being brought into the 3-core');
  expect(report).not.toMatch(/coreness rises|firmly embedded|at best/);
  expect(await json('benefit', ...list)).toMatchObject([
    { group: '1', anchors: 2, followers: 0, gain: 2 },
    { group: '2', anchors: 1, followers: 3, gain: 4 },
    { group: '3+', anchors: 1, followers: 0, gain: 0 },
  ]);
});

test('a stored run keeps its core, and hands it on', async () => {
  const { path, write } = scratch();
  const graph = write('network.txt', NETWORK);
  const stored = ['--workspace', path('w.holdfast')];
  const solved = await json(
    'solve',
    graph,
    '--budget',
    2,
    '--core',
    3,
    '--method',
    'exact',
    ...stored,
  );
  expect(solved).toMatchObject({ anchors: ['d', 'e'], gain: 5, ending: 'proven-optimal' });
  expect(await json('risk', 1, ...stored, '--rate', 1)).toMatchObject({ core: 3, expectedGain: 5 });
  expect(await json('risk', 1, ...stored, '--rate', 1, '--core', 2)).toMatchObject({
    expectedGain: 1,
  });

  // With this tie, the club is in the later 3-core without any anchor.
  const later = write('later.txt', `${NETWORK}c d\n`);
  expect(await json('follow-up', 1, later, ...stored)).toMatchObject({
    laterGain: 1,
    laterFollowers: 0,
  });
  await json('answer', 1, ...stored, '--declined', write('no.txt', 'e'));
  expect(await json('replace', 1, ...stored)).toMatchObject({ core: 3, gain: 4 });
  expect(await json('runs', ...stored)).toMatchObject([{ core: 3 }, { core: 3 }]);
  expect(audit(path('w.holdfast'))).toHaveLength(2);
});

test('the next round counts by the same core', async () => {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const exact = ['--budget', 2, '--core', 3, '--method', 'exact'];
  await json('solve', write('network.txt', NETWORK), ...exact, ...stored);
  await json('update', 1, write('later.txt', `${NETWORK}t3 t4\n`), ...stored);
  // Without the core, t4 would lift three more.
  expect(await json('next-round', 1, ...stored, '--budget', 3)).toMatchObject({
    core: 3,
    gain: 6,
    followers: 3,
  });
});

test('a core may be above every coreness, and not above every degree', async () => {
  const solve = ['solve', scratch().write('club.txt', CLUB), '--budget', 2, '--core'];
  expect(await json(...solve, 3, '--steps', 2000)).toMatchObject({ gain: 5, followers: 3 });
  expectRefusal(
    await holdfast(...solve, 4),
    /4-core: no member has more than 3 ties. Lower --core/,
  );
  for (const core of [0, 2.5])
    expectRefusal(await holdfast(...solve, core), /whole number of 1 or more/);
});
