/** Rates and drift, through the built command. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openSqlite } from '../../../src-main/workspace/sqlite';
import {
  CLUB,
  expectRefusal,
  hasStoredList,
  holdfast,
  json,
  MEMBERS,
  SAMPLE,
  SAMPLE_LOG,
  start,
} from '../../support/cli';
import { scratch } from '../../support/scratch';

const DOUBT = ['--rate', '60%', '--drift', 0.05, '--scenarios', 16];

function figuresOf({ expectedGain, low, high }) {
  expect(expectedGain).toBeGreaterThan(0);
  return { expectedGain, low, high };
}

test('solve, score, compare, risk, runs, show and every export give one list the same figures', async () => {
  const { path } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const solved = await json(
    'solve',
    SAMPLE_LOG,
    '--budget',
    10,
    ...DOUBT,
    '--seed',
    5,
    ...stored,
    '--out',
    path('a.csv'),
  );
  const figures = figuresOf(solved);
  const withCurve = { ...figures, expectedCurve: solved.expectedCurve };
  expect(solved.expectedCurve).toHaveLength(10);
  expect(solved.expectedCurve.at(-1)).toBe(solved.expectedGain);
  expect(solved.standardError / solved.expectedGain).toBeLessThanOrEqual(0.01);
  expect(solved.low < solved.expectedGain && solved.expectedGain < solved.high).toBe(true);

  const list = [SAMPLE_LOG, '--anchors', path('a.csv')];
  const { gain, curve } = await json('score', ...list);
  expect(solved).toMatchObject({ gain, curve, remark: 'Chosen on 16 scenarios.' });
  expect(await json('score', ...list, ...DOUBT)).toMatchObject(withCurve);
  expect(await json('risk', ...list, '--rate', 0.6, '--drift', '5%')).toMatchObject({
    ...withCurve,
    fullGain: gain,
  });
  expect(await json('risk', 1, ...stored)).toMatchObject(withCurve);
  expect(await json('show', 1, ...stored)).toMatchObject({ ...withCurve, anchorSets: [figures] });
  expect(await json('runs', ...stored)).toMatchObject([{ ...figures, gain }]);

  const compared = await json(
    'compare',
    SAMPLE_LOG,
    '--budget',
    10,
    ...DOUBT,
    '--seed',
    5,
    '--methods',
    'greedy,degree',
  );
  expect(compared[0]).toMatchObject(withCurve);
  expect(compared[1].anchors).toEqual(
    (await json('solve', SAMPLE_LOG, '--budget', 10, '--method', 'degree')).anchors,
  );
  expect(figuresOf(compared[1]).expectedGain).toBeLessThan(solved.expectedGain);

  const exported = async (name: string, ...flags: (string | number)[]) => {
    await json('export', 1, ...stored, '--out', path(name), ...flags);
    return readFileSync(path(name), 'utf8');
  };
  const whole = JSON.parse(await exported('a.json'));
  expect(whole).toMatchObject({ ...figures, gain, rate: 0.6, drift: 0.05 });
  expect(whole.anchors.map((row) => row.runningExpectedGain)).toEqual(solved.expectedCurve);
  expect(JSON.parse(await exported('b.json', '--first', 3)).expectedGain).toBe(
    solved.expectedCurve[2],
  );
  expect(JSON.parse(await exported('c.json', '--content', 'followers'))).toMatchObject(figures);
  expect(await exported('a.html')).toMatch(
    new RegExp(
      `<b>${solved.expectedGain.toFixed(1)}</b>[^]*"result">That is the expected gain if 60% say yes and 5% of ties go: nine times in ten, the gain is ${solved.low} to ${solved.high}\\.`,
    ),
  );
});

test('the figures are those that can be worked out by hand', async () => {
  const { write } = scratch();
  const club = [write('club.txt', CLUB), '--anchors', write('list.txt', 'd\ne\n')];
  // Each gains 1 alone, and both gain 5.
  expect((await json('score', ...club, '--rate', 0.5)).expectedGain).toBeCloseTo(1.75, 1);
  expect(
    await json('score', ...club, '--rate', 0.5, '--keep', write('d.txt', 'd\n')),
  ).toMatchObject({
    ...{ expectedGain: 3, low: 1, high: 5, expectedCurve: [1, 3], gain: 5 },
  });
  expect(await json('score', ...club, '--drift', 0)).toMatchObject({ expectedGain: 5, low: 5 });
  expect(await json('score', ...club, '--drift', 1)).toMatchObject({ expectedGain: 2, high: 2 });
  expect(await json('solve', club[0], '--budget', 2, '--rate', 0)).toMatchObject({
    anchors: [],
    expectedGain: 0,
  });
});

test('a search starts from the expected gain of greedy, and a paused one goes on from its list', async ({
  skip,
}) => {
  const { path } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const solve = ['solve', SAMPLE_LOG, '--budget', 10, ...DOUBT, '--threads', 2];
  const greedy = await json(...solve);
  const unbroken = await json(...solve, '--steps', 6000);
  expect(unbroken.baseline).toEqual({
    gain: greedy.expectedGain,
    expectedGain: greedy.expectedGain,
    cost: 10,
  });
  expect(unbroken.expectedGain).toBeGreaterThanOrEqual(greedy.expectedGain);

  skip(process.platform === 'win32', 'Windows has no way to send Ctrl-C to one child.');
  const running = start(...solve, '--steps', 6000, ...stored, '--json');
  await running.until(() => hasStoredList(path('w.holdfast')));
  const paused = await running.end('SIGINT');
  expect(paused.status).toBe(130);
  expect(JSON.parse(paused.stdout).expectedGain).toBeGreaterThanOrEqual(greedy.expectedGain);
  const { anchors, baseline, expectedCurve, improvements } = unbroken;
  expect(await json('resume', 1, ...stored)).toMatchObject({
    ...{ anchors, baseline, expectedCurve },
    improvements: improvements.map(({ expectedGain }) => ({ expectedGain })),
  });
});

test('another anytime method chooses as before, and its last list is measured', async () => {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const solved = await json(
    'solve',
    write('club.txt', CLUB),
    '--budget',
    2,
    '--method',
    'exact',
    '--rate',
    0.5,
    ...stored,
  );
  expect(solved).toMatchObject({
    gain: 5,
    ending: 'proven-optimal',
    high: 5,
    remark: expect.stringMatching(/as if all say yes/),
  });
  const { anchorSets } = await json('show', 1, ...stored);
  expect(anchorSets.filter(({ gain }) => gain === 5)).toMatchObject([figuresOf(solved)]);
});

test('own rates, costs and values go together, and a replacement keeps the assumptions', async () => {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const campaign = [SAMPLE, '--vertices', MEMBERS, '--cost', 'cost', '--value', 'value'];
  const doubt = ['--rate-column', 'acceptance', '--drift', 0.01, '--scenarios', 16];
  const first = await json('solve', ...campaign, '--budget', 300, ...doubt, ...stored);
  expect(first.cost).toBeLessThanOrEqual(300);
  const [yes, no] = first.anchors.map((id) => write(`${id}.txt`, id));
  await json('answer', 1, ...stored, '--accepted', yes, '--declined', no);
  expect((await json('risk', 1, ...stored)).refusals).toHaveLength(first.anchors.length - 2);

  const second = await json('replace', 1, ...stored, '--out', path('second.txt'));
  expect(second.assumptions).toEqual({
    rate: { column: 'acceptance' },
    drift: 0.01,
    scenarios: 16,
  });
  expect(second.anchors[0]).toBe(first.anchors[0]);
  expect(second.anchors).not.toContain(first.anchors[1]);
  expect(
    await json('score', ...campaign, '--anchors', path('second.txt'), '--keep', yes, ...doubt),
  ).toMatchObject(figuresOf(second));
  expect((await json('replace', 1, ...stored, '--rate', 1)).assumptions).toMatchObject({
    rate: 1,
    drift: 0.01,
  });
});

test('a bad rate or drift is named before anything runs', async () => {
  const { write } = scratch();
  const club = [write('club.txt', CLUB), '--budget', 2];
  const rates = (d: string) => [
    '--rate-column',
    'yes',
    '--vertices',
    write('t.csv', `id,yes\na,1\nb,70%\nc,0\nd,${d}\ne,0.5\n`),
  ];
  expectRefusal(await holdfast('solve', ...club, '--rate', 70), /--rate.*'70'.*from 0 to 1.*70%/);
  expectRefusal(await holdfast('solve', ...club, '--drift', '101%'), /--drift.*drift from 0 to 1/);
  expectRefusal(await holdfast('solve', ...club, '--scenarios', 8), /--scenarios.*--rate/);
  expectRefusal(
    await holdfast('solve', ...club, '--rate', 1, '--scenarios', 0),
    /whole number from 1/,
  );
  expectRefusal(await holdfast('solve', ...club, ...rates('')), /"yes" of "d" is missing/);
  expectRefusal(await holdfast('compare', ...club, ...rates('70')), /"yes" of "d" is "70"/);
  // Who cannot be asked needs no rate.
  await json('solve', ...club, ...rates(''), '--exclude', write('d.txt', 'd'));
  await json('score', club[0], ...rates(''), '--anchors', write('e.txt', 'e'));
});

test('a run without assumptions says how fragile its list is, or how to find out', async () => {
  const { path, write } = scratch();
  const club = write('club.txt', CLUB);
  const stored = ['--workspace', path('w.holdfast')];
  await json('solve', SAMPLE, '--budget', 20, ...stored);
  const shownAfter = async (seconds: number) => {
    const sqlite = openSqlite(path('w.holdfast'));
    sqlite.prepare('UPDATE runs SET seconds = ?').run(seconds);
    sqlite.close();
    return holdfast('show', 1, ...stored);
  };
  expect((await shownAfter(0.01)).stdout).toContain(
    'holdfast risk 1 --workspace W --rate 70% --drift 5%',
  );

  const { stdout } = await shownAfter(3600);
  const { expectedGain, fullGain: gain } = await json(
    'risk',
    1,
    ...stored,
    '--rate',
    0.7,
    '--drift',
    0.05,
  );
  expect(stdout).toContain(
    `If 70% say yes and 5% of ties go, expect ${Math.round(expectedGain)}, or ${Math.round((100 * expectedGain) / gain)}% of that gain.`,
  );
  expect((await holdfast('solve', club, '--budget', 1, '--rate', 0.5)).stdout).toMatch(
    /If 50% say yes and no tie goes, the expected gain is 0.5: nine times in ten, 0 to 1\./,
  );
});
