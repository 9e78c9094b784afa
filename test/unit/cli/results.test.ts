/** Who stayed after a campaign and what that shows, through the built command. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ANCHORS, followersOf, laterLog, readCsv } from '../../support/chain-campaign';
import { expectRefusal, holdfast, json, SAMPLE_LOG } from '../../support/cli';
import { readWorkbook } from '../../support/exports';
import { solved } from '../../support/launched';
import { scratch } from '../../support/scratch';

async function launched(...flags: (string | number)[]) {
  const files = await solved();
  const { asked, heldOut }: Record<string, string[]> = await files.launch(...flags);
  const command = (log: string, ...own: (string | number)[]) => [
    'follow-up',
    1,
    files.write('later.csv', log),
    ...files.stored,
    ...own,
  ];
  return {
    ...files,
    asked,
    heldOut,
    command,
    followUp: (log: string, ...own: (string | number)[]) => json(...command(log, ...own)),
  };
}

const everyOther = (ids: string[]) => ids.filter((_, at) => at % 2 === 0);

test('a campaign that worked has a lift, which is exported, reported and gives the next rate', async () => {
  const { asked, heldOut, answer, followUp, stored, path, write } = await launched();
  await answer('accepted', asked.slice(0, 10));
  const stayers = [...asked.slice(2), heldOut[0], ...everyOther(followersOf(ANCHORS))];
  const found = await followUp(laterLog(stayers), '--out', path('results.xlsx'));
  expect(found).toMatchObject({
    verdict: expect.stringMatching(
      /^The campaign raised staying among the anchors by about 8\d points, and no effect could be shown among the followers\.$/,
    ),
    stayed: {
      asked: { members: 32, stayed: 30 },
      heldOut: { members: 8, stayed: 1 },
      followers: { members: 80, stayed: 40 },
      followersOfHeldOut: { members: 16, stayed: 8 },
    },
    lift: {
      anchors: { estimate: expect.closeTo(30 / 32 - 1 / 8, 2) },
      followers: { estimate: expect.closeTo(0, 6) },
    },
    period: { from: '2026-04-01', to: '2026-06-30' },
    rate: 8 / 32,
    // As released: those who are no vertex of the later network.
    anchorsGone: { length: 9 },
  });
  expect(found.lift.anchors.low).toBeGreaterThan(0.4);
  const { results, summary } = readWorkbook(path('results.xlsx'));
  expect(results).toHaveLength(1 + 120);
  expect(Object.fromEntries(summary)).toMatchObject({
    Verdict: found.verdict,
    Asked: '30 of 32 (94%) stayed',
  });

  await json('export', 1, ...stored, '--content', 'results', '--out', path('results.csv'));
  expect(readCsv(path('results.csv')).find(({ id }) => id === heldOut[0])).toMatchObject({
    role: 'anchor',
    part: 'held out',
    stayed: 'yes',
  });
  await json('export', 1, ...stored, '--out', path('report.html'));
  expect(readFileSync(path('report.html'), 'utf8')).toMatch(
    /class="result">The campaign raised.*Did it work.*Held out: 1 of 8 \(13%\) stayed/s,
  );

  // The two who accepted and left are still written to, and so are in the update.
  const written = asked.slice(0, 2).map((id) => `hub,${id},2026-06-01`);
  await json(
    'update',
    1,
    write('newer.csv', laterLog(stayers, written)),
    ...stored,
    '--activity',
    'source',
  );
  const next = await json('next-round', 1, ...stored, '--budget', 80);
  expect(next).toMatchObject({ anchors: asked.slice(2, 10), assumptions: { rate: 8 / 32 } });
  expect((await json('next-round', 1, ...stored, '--rate', 0.9)).assumptions.rate).toBe(0.9);

  await json('delete', '--member', heldOut[0], ...stored);
  await json('export', 1, ...stored, '--content', 'results', '--out', path('results.csv'));
  expect(readCsv(path('results.csv')).map(({ id }) => id)).not.toContain(heldOut[0]);
});

test('being written to is not staying, and neither is a row outside the months', async () => {
  const { asked, followUp } = await launched();
  const stayers = everyOther(ANCHORS);
  const plain = await followUp(laterLog(stayers));
  expect(plain.verdict).toMatch(/^No effect could be shown/);
  const more = asked.flatMap((id) => [
    `team,${id},2026-04-02`,
    `${id},hub,2026-03-31`,
    `${id},hub,2026-07-01`,
  ]);
  for (const flags of [[], ['--since', '2026-06', '--ahead', 3], ['--until', '2026-04']]) {
    const { stayed, lift } = await followUp(laterLog(stayers, more), ...flags);
    expect({ stayed, lift }).toEqual({ stayed: plain.stayed, lift: plain.lift });
  }
});

test('only in a log without direction does either end count, and the outreach still does not', async () => {
  const { asked, heldOut, followUp } = await launched();
  const rows = [`right,${asked[0]},2026-05-01`, ...asked.map((id) => `team,${id},2026-04-02`)];
  const log = laterLog([asked[1]], rows);
  const stayedBy = async (text: string, ...flags: string[]) =>
    (await followUp(text, ...flags)).stayed.asked.stayed;
  expect(await stayedBy(log)).toBe(1);
  expect(await stayedBy(log, '--activity', 'both')).toBe(2);
  const undirected = log.replace('from,to', 'member_a,member_b');
  expect(await stayedBy(undirected)).toBe(2);
  expect((await followUp(undirected)).warnings).toContainEqual(
    expect.stringMatching(/taken for the outreach/),
  );
  expect(await stayedBy(undirected, '--activity', 'source')).toBe(1);
  // A member whom all the asked have met is no outreach.
  expect(await stayedBy(laterLog(asked).replace('from,to', 'u,v'))).toBe(32);
  const inOrder = [...asked, ...followersOf(asked)].map((id) => `${id},zed,2026-05-01`);
  expect(
    (await followUp(laterLog([], [...inOrder, `hub,${heldOut[0]},2026-05-01`]))).stayed.heldOut
      .stayed,
  ).toBe(1);
});

test('a log that ends too early says when to come back, and one that begins too late is no use', async () => {
  const { asked, followUp, command, stored, path } = await launched();
  const short = laterLog(asked, [], 61);
  const early = await followUp(short);
  expect(early).toMatchObject({
    stayed: null,
    whyUnknown: expect.stringMatching(/ends on 2026-05-31.*Come back on 2026-07-01/),
    laterGain: expect.any(Number),
  });
  expect(early).not.toHaveProperty('lift');
  expect((await followUp(`${short}\nleft,right,2062-05-01`)).stayed).toBeNull();
  expect(await holdfast(...command(short, '--out', path('r.csv')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Come back on 2026-07-01'),
  });
  expectRefusal(
    await holdfast('export', 1, ...stored, '--content', 'results', '--out', path('r.csv')),
    /no results yet/,
  );
  const late = laterLog(asked).replace(/^.*,2026-04-\d\d\n/gm, '');
  expect((await followUp(late)).whyUnknown).toMatch(/no rows from 2026-04-01 to 2026-04-30/);
  const holed = laterLog(asked).replace(/^.*,2026-05-\d\d\n?/gm, '');
  expect((await followUp(holed)).whyUnknown).toMatch(/no rows in 2026-05/);
  expect((await followUp(short, '--ahead', 2)).stayed.asked).toEqual({ members: 32, stayed: 32 });
});

test('replacements and those who were contacted before the draw stay outside the lift', async () => {
  const { answer, launch, stored, write } = await solved();
  await answer('contacted', ANCHORS.slice(0, 5));
  const { asked } = await launch();
  await answer('declined', asked.slice(5, 8));
  const followUp = (stayers: string[]) =>
    json('follow-up', 1, write('later.csv', laterLog(stayers)), ...stored);
  const stayers = everyOther(ANCHORS.slice(5));
  const before = await followUp(stayers);
  const { newAnchors } = await json('replace', 1, ...stored);
  const after = await followUp([...stayers, ...newAnchors, ...ANCHORS.slice(0, 5)]);
  expect(after).toMatchObject({
    lift: before.lift,
    outside: { anchors: 5, followers: 10 },
    stayed: { replacements: { members: 3, stayed: 3 } },
  });
});

test('without a holdout, or without a launch, nothing shows what was caused', async () => {
  const { stored, write, launch } = await solved();
  const command = ['follow-up', 1, write('later.csv', laterLog(ANCHORS.slice(0, 7))), ...stored];
  const stayed = {
    asked: { members: 40, stayed: 7 },
    heldOut: { members: 0 },
    followers: { members: 80, stayed: 0 },
  };
  expect(await json(...command)).toMatchObject({
    stayed,
    verdict: expect.stringMatching(/never launched/),
  });
  await launch('--holdout', 0);
  const found = await json(...command);
  expect(found).toMatchObject({ stayed, rate: null });
  expect(found).not.toHaveProperty('lift');
  expect((await holdfast(...command)).stdout).toMatch(
    /^Nobody was held out, so nothing shows what the campaign caused.*7 of 40.*Gain now/s,
  );
});

test('a campaign cannot begin within the months that its list was chosen on', async () => {
  const stored = ['--workspace', scratch().path('w.holdfast')];
  await json(
    'solve',
    SAMPLE_LOG,
    '--time-column',
    'sent',
    '--until',
    '2025-09',
    '--budget',
    20,
    ...stored,
  );
  expectRefusal(
    await holdfast('launch', 1, ...stored, '--date', '2025-08-01'),
    /rows up to 2025-09-30/,
  );
});
