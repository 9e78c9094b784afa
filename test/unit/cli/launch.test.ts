/** A campaign from its launch to its close, through the built command. */
import { copyFileSync, readFileSync } from 'node:fs';
import { difference, intersection } from 'es-toolkit';
import { expect, test } from 'vitest';
import { ANCHORS, followersOf, readCsv } from '../../support/chain-campaign';
import { CLUB, expectRefusal, holdfast, json, SAMPLE } from '../../support/cli';
import { solved } from '../../support/launched';
import { scratch } from '../../support/scratch';

const idsOf = (rows: Record<string, string>[]) => rows.map(({ id }) => id);

test('a launch holds out a fifth by its seed, and each follower has the cluster of its anchor', async () => {
  const { launch, stored, path } = await solved();
  for (const copy of ['same', 'other']) copyFileSync(stored[1], path(`${copy}.holdfast`));
  const { asked, heldOut, clusters, ...rest } = await launch('--name', 'Spring');
  expect(rest).toMatchObject({
    run: 1,
    name: 'Spring',
    seed: 5,
    looseFollowers: 0,
    tooSmall: true,
  });
  expect([asked.length, heldOut.length]).toEqual([32, 8]);
  expect([...asked, ...heldOut].sort()).toEqual(ANCHORS);
  for (const own of clusters)
    expect(own).toMatchObject({
      followers: followersOf(own.anchors),
      heldOut: heldOut.includes(own.anchors[0]),
    });

  const again = (copy: string, seed: number) =>
    json('launch', 1, '--workspace', path(`${copy}.holdfast`), '--seed', seed);
  expect((await again('same', 5)).heldOut).toEqual(heldOut);
  expect((await again('other', 6)).heldOut).not.toEqual(heldOut);
  expectRefusal(await holdfast('launch', 1, ...stored), /launched already, as “Spring”/);
});

test('before a launch it says what could be shown, and what size would do', async () => {
  const { stored } = await solved();
  const { detectable, anchorsNeeded, enlargedBudget } = await json(
    'launch',
    1,
    ...stored,
    '--dry-run',
  );
  // Half leave, a quarter of them are kept, and a fifth are held out: 2.487² × 0.25 / (0.125² × 0.16).
  expect({ anchorsNeeded, enlargedBudget }).toEqual({ anchorsNeeded: 619, enlargedBudget: 500 });
  expect(detectable.followers).toBeLessThan(detectable.anchors);
  expect((await holdfast('launch', 1, ...stored, '--dry-run')).stdout).toMatch(
    /too small.*takes about 620 anchors/,
  );
  expect((await json('runs', ...stored))[0].campaign).toBeNull();
});

test('the contacted are not drawn, and those who said no are not launched', async () => {
  const { launch, answer } = await solved();
  await answer('contacted', ANCHORS.slice(0, 20));
  await answer('accepted', ANCHORS.slice(20, 28));
  await answer('declined', ANCHORS.slice(28, 30));
  const { asked, heldOut } = await launch('--holdout', '50%');
  expect(heldOut).toHaveLength(5);
  expect(difference(heldOut, ANCHORS.slice(30))).toEqual([]);
  expect(difference(ANCHORS, [...asked, ...heldOut])).toEqual(ANCHORS.slice(28, 30));
});

test('partners are drawn together, and a launch that cannot be is refused', async () => {
  const { write, path } = scratch();
  const clubs = (count: number) =>
    Array.from({ length: count }, (_, at) => CLUB.replace(/\w/g, `$&${at}`)).join('');
  const solve = (name: string, count: number) =>
    json(
      'solve',
      write(`${name}.txt`, clubs(count)),
      '--budget',
      2 * count,
      '--steps',
      3000,
      '--workspace',
      path(name),
    );
  await Promise.all([solve('many', 10), solve('one', 1)]);
  const [many, one] = ['many', 'one'].map((name) => ['launch', 1, '--workspace', path(name)]);
  expectRefusal(await holdfast(...one), /takes two anchors.*--holdout 0/);
  expectRefusal(await holdfast(...many, '--holdout', 1), /nobody to ask/);
  expectRefusal(await holdfast(...many, '--date', '2026-02-30'), /a day of the calendar/);
  expectRefusal(await holdfast('close', 1, '--workspace', path('many')), /has not been launched/);
  const { clusters, heldOut } = await json(...many);
  expect(heldOut).toHaveLength(4);
  expect(clusters.map(({ anchors, followers }) => [anchors.length, followers.length])).toEqual(
    Array(10).fill([2, 3]),
  );
  expect(await json(...one, '--holdout', 0)).toMatchObject({ asked: { length: 2 }, heldOut: [] });
});

test('the held out are on no list and in no run, on any graph, until the campaign is closed', async () => {
  const { launch, solve, callList, stored, source, path, write } = await solved();
  await solve();
  const { asked, heldOut } = await launch();
  for (const run of [1, 2]) expect(idsOf(await callList(run))).toEqual(asked);
  for (const name of ['list.txt', 'list.json', 'report.html', 'map.gexf']) {
    await json(
      'export',
      2,
      ...stored,
      '--out',
      path(name),
      ...(name === 'map.gexf' ? ['--content', 'subgraph'] : []),
    );
    const text = readFileSync(path(name), 'utf8');
    expect([asked[0], ...heldOut].filter((id) => text.includes(id))).toEqual([asked[0]]);
  }
  const watched = await json('members', source[0], '--time-column', 'day', '--watch', ...stored);
  expect(intersection(idsOf(watched), ANCHORS).sort()).toEqual(asked);

  const grown = write('grown.csv', `${readFileSync(source[0], 'utf8')}\nhub,newcomer,2026-04-01`);
  const elsewhere = await json('solve', grown, '--budget', 40, '--ask-declined', ...stored);
  expect(intersection(elsewhere.anchors, heldOut)).toEqual([]);
  expect(elsewhere.barred.heldOut).toBe(8);
  const kept = ['--keep', write('keep.txt', heldOut[0])];
  expectRefusal(
    await holdfast('solve', grown, '--budget', 4, ...kept, ...stored),
    /holdout of an open campaign/,
  );
  // A second campaign must not hold out someone whom the first is asking.
  expect(intersection((await json('launch', 3, ...stored)).heldOut, asked)).toEqual([]);
  for (const what of ['--run', '--graph'])
    expectRefusal(
      await holdfast('delete', what, 1, ...stored),
      /still open. Close the campaign first/,
    );

  await json('close', 3, ...stored);
  expect(await json('close', 1, ...stored)).toMatchObject({ run: 1, closedAt: expect.any(String) });
  expect((await solve()).anchors).toEqual(ANCHORS);
  expect(idsOf(await callList(1))).toEqual(asked);
  await json('delete', '--graph', 1, ...stored);
});

test('a campaign keeps its list when its search goes on', async () => {
  const { path } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  await json('solve', SAMPLE, '--budget', 30, '--steps', 30_000, '--threads', 1, ...stored);
  const [first] = (await json('show', 1, ...stored)).anchorSets;
  const { asked } = await json('launch', 1, ...stored, '--anchor-set', first.anchorSet);
  const later = await json('resume', 1, '--time', 0.1, ...stored, '--out', path('calls.csv'));
  expect(later.gain).toBeGreaterThan(first.gain);
  expect(idsOf(readCsv(path('calls.csv')))).toEqual(asked);
});

test('the call list leads with name and contact, and its columns are remembered', async () => {
  const { launch, callList, solve, stored, path } = await solved();
  const [id] = (await launch()).asked;
  expect(Object.entries((await callList())[0]).slice(0, 8)).toEqual([
    ['label', `Dr ${id}`],
    ['email', `${id}@example.org`],
    ['id', id],
    ['reason', '2 other members depend on them.'],
    ['partner_names', ''],
    ['new', ''],
    ['answer', ''],
    ['region', 'North'],
  ]);
  const theirs = async (run: number, ...flags: string[]) =>
    intersection(Object.keys((await callList(run, ...flags))[0]), ['email', 'region', 'fee']);
  expect(await theirs(1, '--columns', 'fee,Region')).toEqual(['fee', 'region']);
  await json('export', 1, ...stored, '--out', path('report.html'), '--columns', 'email');
  await solve();
  expect(await theirs(2)).toEqual(['fee', 'region']);
  expect((await json('export', 1, ...stored, '--out', path('x.csv'))).notes).toEqual([
    expect.stringMatching(/last time.*email/),
  ]);
});

test('replacements say what they cost, drop nobody, and leave the measured followers alone', async () => {
  const { launch, answer, callList, stored } = await solved('--rate', 0.5, '--method', 'greedy');
  const { asked, heldOut } = await launch();
  await answer('declined', asked.slice(0, 3));
  await answer('accepted', asked.slice(3, 5));
  const { campaign } = await answer('contacted', asked.slice(4, 10));
  expect(campaign).toMatchObject({ toAsk: 22, contacted: 5, accepted: 2, declined: 3, heldOut: 8 });
  expect(campaign).toMatchObject({ budget: 320, spent: 100, left: 220, securedGain: 6 });

  expect(await json('replace', 1, ...stored, '--dry-run')).toMatchObject({
    furtherCost: 30,
    totalCost: 350,
  });
  const { stdout, stderr } = await holdfast('replace', 1, ...stored, '--json');
  expect(stderr).toMatch(/up to 30 more\..*total comes to 350/);
  const second = JSON.parse(stdout);
  // The middle of a held-out or declined chain gains as much, and has the smaller id.
  expect(second.newAnchors).toEqual(['sa2', 'sb2', 'sc2']);
  // Only the two who accepted are certain: 2 × 3 + (27 × 3 + 3 × 2) / 2.
  expect(second.expectedGain).toBeCloseTo(49.5, 0);
  expectRefusal(await holdfast('replace', 1, ...stored), /still to be replaced/);
  expectRefusal(await holdfast('launch', 2, ...stored), /holds the replacements/);

  await answer('declined', ['sa2'], 2);
  await answer('contacted', ['sb2'], 2);
  expect(await json('replace', 1, ...stored, '--dry-run')).toMatchObject({
    furtherCost: 10,
    totalCost: 360,
  });
  await json('replace', 2, ...stored);
  const rows = await callList();
  expect(idsOf(rows).slice(0, -1)).toEqual([...asked.slice(3), 'sb2', 'sc2']);
  expect(idsOf(rows.filter((row) => row.new))).toEqual([rows.at(-1)!.id]);
  expect(intersection(idsOf(rows), [...heldOut, ...followersOf(ANCHORS)])).toEqual([]);
  expect((await json('show', 3, ...stored)).campaign).toMatchObject({
    declined: 4,
    spent: 120,
    toSpend: 240,
  });

  for (const run of [3, 2]) await json('delete', '--run', run, ...stored);
  expect(idsOf(await callList())).toEqual([...asked.slice(3), 'sb2']);
});

test('replacements are not chosen for the followers of the holdout', async () => {
  const { write, path } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  // Each chain forks at its end, so that a twin can stand in for its anchor and lift the same two.
  const forks = ['p', 'q', 'r'].flatMap((c) => [
    `hub ${c}1`,
    `${c}1 ${c}2`,
    `${c}2 ${c}3`,
    `${c}2 ${c}4`,
  ]);
  const network = write(
    'n.txt',
    ['hub left', 'hub right', 'left right', 'hub z1', 'z1 z2', ...forks].join('\n'),
  );
  await json('solve', network, '--budget', 3, ...stored);
  const { asked, heldOut } = await json('launch', 1, ...stored, '--holdout', 0.3);
  await json('answer', 1, ...stored, '--declined', write('no.txt', asked.join('\n')));
  const twins = asked.map((id: string) => id.replace('3', '4'));
  expect((await json('replace', 1, ...stored)).anchors).toEqual(twins);
  await json('answer', 2, ...stored, '--declined', write('no2.txt', twins[0]));
  const { newAnchors } = await json('replace', 1, ...stored);
  expect(newAnchors, `not the twin of ${heldOut}`).toEqual(['z2']);
});

test('without a launch too, a replacement keeps whoever was contacted, and says what it costs', async () => {
  const { write, path } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  // Without e, its partner d is no better than the end of any chain.
  const network = write('n.txt', `${CLUB}a x1\nx1 x2\na y1\ny1 y2\n`);
  expect(
    (await json('solve', network, '--budget', 2, '--method', 'exact', ...stored)).anchors,
  ).toContain('d');
  await json(
    'answer',
    1,
    ...stored,
    '--contacted',
    write('called.txt', 'd'),
    '--declined',
    write('no.txt', 'e'),
  );
  expect(await json('replace', 1, ...stored, '--dry-run')).toMatchObject({
    furtherCost: 1,
    totalCost: 3,
  });
  expect(await json('replace', 1, ...stored)).toMatchObject({
    anchors: { 0: 'd' },
    standing: { contacted: 1, kept: 0 },
  });
});
