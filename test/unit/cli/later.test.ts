/** From a log to a network, and from one month to the next, through the built command. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scaleProblem } from '../../../src-main/engine/problem/problem';
import {
  plainCoreness,
  plainScenarioGain,
  plainTies,
} from '../../../src-main/engine/problem/verifier';
import { findVertex, idOf } from '../../../src-shared/network';
import { chains } from '../../support/chains';
import { CLI, expectRefusal, holdfast, json, launch, SAMPLE_LOG, start } from '../../support/cli';
import { budget, problemOf, range } from '../../support/graphs';
import { read } from '../../support/read-text';
import { scratch } from '../../support/scratch';
import { hasShared, sharedPath } from '../../support/shared';

function month(day: string, lengths: Record<string, number>) {
  const [, ...ties] = chains(lengths);
  const rows = ties.map((tie) => `${tie},${day},mail\n`);
  return `${rows.join('')}a1,b1,${day},spam\n`;
}

const HEADER = 'from,to,day,kind\n';
const JANUARY = month('31.01.2026', { a: 5, b: 4, c: 3, d: 1 });
const FEBRUARY =
  month('02.02.2026', { a: 5, b: 2, c: 3, d: 1, e: 2 }) + 'hub,left,27.02.2026,mail\n';
const RECIPE = [
  '--where',
  'kind = mail',
  '--time-column',
  'day',
  '--since',
  '2026-01',
  '--until',
  '2026-01',
];

async function solvedInJanuary(...flags: (string | number)[]) {
  const { path, write } = scratch();
  const stored = ['--workspace', path('w.holdfast')];
  const solved = await json(
    'solve',
    write('jan.csv', HEADER + JANUARY),
    ...RECIPE,
    '--budget',
    3,
    ...stored,
    ...flags,
  );
  expect(solved.anchors).toEqual(['a5', 'b4', 'c3']);
  return { path, write, stored, both: write('both.csv', HEADER + JANUARY + FEBRUARY) };
}

test('a follow-up reads the later file by the stored recipe less its span, and scores the whole list', async () => {
  const { path, write, stored, both } = await solvedInJanuary();
  await json('answer', 1, ...stored, '--declined', write('no.txt', 'a5'));
  const inFebruary = {
    ...{ gain: 12, laterGain: 8, anchorsGone: ['b4'], followersGone: ['b3'] },
    ...{ tiesLost: 2 / 16, tiesNew: 2 / 16 },
  };
  const undated = write('plain.txt', 'hub a1\nx y\n');
  const [alone, overridden, whole, plain, timeless, refused] = await Promise.all([
    json('follow-up', 1, write('feb.csv', HEADER + FEBRUARY), ...stored),
    json('follow-up', 1, both, ...stored, '--since', '2026-02'),
    json('follow-up', 1, both, ...stored),
    json('follow-up', 1, undated, ...stored, '--no-recipe'),
    json('follow-up', 1, write('timeless.csv', 'from,to,kind\nhub,a5,mail\n'), ...stored),
    holdfast('follow-up', 1, undated, ...stored),
  ]);
  expect(alone).toMatchObject(inFebruary);
  expect(overridden).toMatchObject(inFebruary);
  expect(whole).toMatchObject({ laterGain: 12, anchorsGone: [], tiesLost: 0 });
  expect(timeless).toMatchObject({ laterGain: 1, anchorsGone: ['b4', 'c3'] });
  expectRefusal(refused, /no column "kind".*--no-recipe/);
  expect(plain).toMatchObject({ laterGain: 0, anchorsGone: ['a5', 'b4', 'c3'] });

  await json('export', 1, ...stored, '--out', path('report.html'));
  expect(readFileSync(path('report.html'), 'utf8')).toMatch(
    /<h2>Recipe<.*Keep rows where<\/dt><dd>kind = mail<[^]*Rows that failed a condition<\/dt><dd>1</,
  );
});

test('an update moves the span on and takes the tables along, and the next round heeds the answers', async () => {
  const table = scratch().write(
    't.csv',
    'id,name,worth\na5,Ann,1\nb4,Bo,1\ne1,Eli,10\ne2,Eve,10\n',
  );
  const { path, write, stored, both } = await solvedInJanuary(
    '--vertices',
    table,
    '--value',
    'worth',
    '--default-value',
    1,
  );
  await json(
    'answer',
    1,
    ...stored,
    '--accepted',
    write('yes.txt', 'b4\nc3'),
    '--declined',
    write('no.txt', 'a5'),
  );
  expectRefusal(await holdfast('next-round', 1, ...stored), /no update yet/);

  expect(await json('update', 1, both, ...stored)).toMatchObject({
    ...{ graph: 2, previous: 1, name: 'jan.csv, 2026-02', edges: 16 },
    recipe: { where: ['kind = mail'], since: '2026-02', until: '2026-02', dateOrder: 'dmy' },
  });
  // Eve was in the table but not in January's network. Bo accepted, and has gone.
  const next = await json('next-round', 1, ...stored, '--out', path('next.csv'));
  expect(next).toMatchObject({ anchors: ['c3', 'e2', 'a4'], gain: 27 });
  expect(readFileSync(path('next.csv'), 'utf8')).toContain('Eve,e2');
  expect((await json('show', next.run, ...stored)).answers).toEqual([
    { id: 'a5', answer: 'declined' },
    { id: 'c3', answer: 'accepted' },
  ]);
  expect((await json('next-round', 1, ...stored, '--ask-declined')).anchors).toEqual([
    'c3',
    'e2',
    'a5',
  ]);
  expect(await json('graphs', ...stored)).toMatchObject([
    { graph: 1, previous: null },
    { graph: 2, previous: 1 },
  ]);
});

test('an exclusion holds next month for a newcomer whom it named in vain', async () => {
  const { write } = scratch();
  const lists = [
    '--exclude',
    write('ids.txt', 'hub\ne2'),
    '--exclude',
    write('names.txt', 'Hugh\nEli'),
  ];
  const { stored, both } = await solvedInJanuary(
    ...lists,
    '--vertices',
    write('t.csv', 'id,name\nhub,Hugh\ne1,Eli'),
  );
  await json('update', 1, both, ...stored);
  const { anchors } = await json('next-round', 1, ...stored, '--budget', 5);
  expect(anchors).toEqual(['a5', 'c3', 'b2', 'd1', 'left']);
});

describe('a backtest', () => {
  const [header, ...rows] = readFileSync(SAMPLE_LOG, 'utf8').trim().split('\n');
  const between = (first: string, last: string) => [
    header,
    ...rows.filter((row) => row.split(',')[2] >= first && row.split(',')[2].slice(0, 7) <= last),
  ];
  const QUICK = [
    '--time-column',
    'sent',
    '--budget',
    8,
    '--steps',
    2,
    '--drifts',
    '10%',
    '--scenarios',
    8,
  ];

  async function plainGain(
    lines: string[],
    ids: string[],
    core?: number,
    valueOf: (id: string) => number = () => 1,
  ) {
    const { graph, ids: known } = (await read(lines.join('\n'))).network;
    const before = plainCoreness(graph);
    const after = plainCoreness(
      graph,
      ids.flatMap((id) => findVertex(known, id) ?? []),
    );
    const counts = (v: number) =>
      core ? before[v] < core && after[v] >= core : after[v] > before[v];
    return [...after.keys()].filter(counts).reduce((sum, v) => sum + valueOf(idOf(known, v)), 0);
  }

  test('scores each list on each later window, and chooses the same whatever follows the cut', async () => {
    const flags = [...QUICK, '--until', '2025-09', '--window', 6, '--ahead', 2];
    const october = Array.from({ length: 21 }, (_, day) => `Al,Bo,2025-10-${day + 10} 10:00,like`);
    const otherFuture = [...between('2025-01', '2025-09'), ...october];
    const [found, other] = await Promise.all([
      json('backtest', SAMPLE_LOG, ...flags),
      holdfast(
        'backtest',
        scratch().write('other.csv', otherFuture.join('\n')),
        ...flags,
        '--json',
      ),
    ]);
    expect(
      found.map(({ method, drift, expectedGain }) => [method, drift, expectedGain > 0]),
    ).toEqual([
      ['degree', 0, false],
      ['greedy', 0, false],
      ['search', 0, false],
      ['greedy', 0.1, true],
      ['at-risk', 0, true],
      ['greedy', 0, true],
    ]);
    expect(found.map(({ leave }) => leave)).toEqual([0, 0, 0, 0, 'forecast', 'forecast']);
    const stayed = new Set(between('2025-10', '2025-11').flatMap((row) => row.split(',', 2)));
    const { graph, ids } = (await read(between('2025-04', '2025-09').join('\n'))).network;
    const heldGainOf = plainScenarioGain(
      scaleProblem(problemOf(graph, budget(8))),
      plainTies(graph),
      new Set(range(graph.vertexCount).filter((v) => !stayed.has(idOf(ids, v)))),
    );
    for (const { anchors, gain, heldGain, laterGain } of found) {
      expect(heldGain).toBe(heldGainOf(anchors.map((id) => findVertex(ids, id))));
      expect(gain).toBe(await plainGain(between('2025-04', '2025-09'), anchors));
      const later = [between('2025-05', '2025-10'), between('2025-06', '2025-11')];
      expect(2 * laterGain).toBe(
        (await plainGain(later[0], anchors)) + (await plainGain(later[1], anchors)),
      );
    }
    expect(JSON.parse(other.stdout).map(({ anchors }) => anchors)).toEqual(
      found.map(({ anchors }) => anchors),
    );
    expect(other.stderr).toMatch(/only 1 month of the 2 ahead/);
  });

  test('chooses and scores by the core, the costs, the values and the exclusions', async () => {
    const { write } = scratch();
    const everyone = [...new Set(rows.flatMap((row) => row.split(',').slice(0, 2)))];
    const costOf = (id: string) => 1 + (id.length % 3) / 2;
    const valueOf = (id: string) => 1 + (everyone.indexOf(id) % 7);
    const tableOf = (ids: string[]) =>
      ['id,fee,worth', ...ids.map((id) => `${id},${costOf(id)},${valueOf(id)}`)].join('\n');
    const plain = [
      SAMPLE_LOG,
      ...QUICK,
      '--until',
      '2025-09',
      '--window',
      6,
      '--ahead',
      2,
      '--core',
      3,
    ];
    const weighted = [...plain, '--cost', 'fee', '--value', 'worth', '--budget', 8.5];
    const flags = [...weighted, '--vertices', write('members.csv', tableOf(everyone))];
    const barred = (await json('backtest', ...flags)).map(({ anchors }) => anchors[0]);

    const found = await json('backtest', ...flags, '--exclude', write('no.txt', barred.join('\n')));
    expect(found).toHaveLength(6);
    for (const { anchors, cost, core, gain, months } of found) {
      expect(anchors.filter((id) => barred.includes(id))).toEqual([]);
      expect({ core, cost }).toEqual({
        core: 3,
        cost: anchors.reduce((sum, id) => sum + costOf(id), 0),
      });
      expect(cost).toBeLessThanOrEqual(8.5);
      expect([gain, ...months.map((month) => month.gain)]).toEqual([
        await plainGain(between('2025-04', '2025-09'), anchors, 3, valueOf),
        await plainGain(between('2025-05', '2025-10'), anchors, 3, valueOf),
        await plainGain(between('2025-06', '2025-11'), anchors, 3, valueOf),
      ]);
    }
    expect(found[1].laterGain).toBeGreaterThan(found[1].anchors.length);
    expect(await holdfast('backtest', ...plain, '--budget', 8.5)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a whole number'),
    });
    expectRefusal(await holdfast('backtest', ...plain, '--default-cost', 1), /Give --cost too/);
  });

  test.skipIf(process.platform === 'win32')(
    'reads the log once, and stores its result',
    async () => {
      const { path, write } = scratch();
      const flags = [...QUICK, '--until', '2025-09', '--window', 6, '--leave', 0];
      const stored = ['--workspace', path('w.holdfast')];
      const found = await json('backtest', SAMPLE_LOG, ...flags);
      expect(found).toHaveLength(4);
      const command = [
        SAMPLE_LOG,
        process.execPath,
        CLI,
        'backtest',
        '-',
        ...flags,
        ...stored,
        '--json',
      ];
      const piped = await launch('sh', ['-c', 'cat "$0" | "$@"', ...command]).ended;
      expect(JSON.parse(piped.stdout)).toEqual(found);

      const [barred] = found[1].anchors;
      await json('do-not-contact', ...stored, '--add', write('no.txt', barred));
      await json('backtest', SAMPLE_LOG, ...flags, ...stored);
      const [first, second] = await json('backtests', ...stored);
      expect(first.rows).toEqual(found);
      expect(second.rows.flatMap(({ anchors }) => anchors)).not.toContain(barred);
      await json('delete', '--graph', first.graph, ...stored);
      expect((await json('backtests', ...stored)).map(({ backtest }) => backtest)).not.toContain(1);
    },
  );

  test('has no held gain where the rows show no activity, and says when there is no forecast at the cut', async () => {
    const [inactive, early] = await Promise.all([
      json('backtest', SAMPLE_LOG, ...QUICK, '--until', '2025-09', '--activity', 'none'),
      holdfast('backtest', SAMPLE_LOG, ...QUICK, '--until', '2024-11'),
    ]);
    expect(inactive.map(({ heldGain }) => heldGain)).toEqual([null, null, null, null]);
    expect(inactive[1].laterGain).toBeGreaterThan(8);
    expect(early.stderr).toMatch(/There is no forecast.*no list plans for departures/);
    expect(early.stdout).toMatch(/members really left. The best simple rule \(Degree\) held/);
  });

  test('needs months after the cut', async () => {
    expectRefusal(
      await holdfast('backtest', SAMPLE_LOG, ...QUICK, '--until', 2026),
      /ends on 2026-03-31.*earlier --until/,
    );
  });

  test.skipIf(process.platform === 'win32')('can be interrupted', async () => {
    const backtest = start(
      'backtest',
      SAMPLE_LOG,
      '--time-column',
      'sent',
      '--until',
      '2025-09',
      '--budget',
      8,
      '--time',
      600,
    );
    await backtest.until(() => backtest.output.stderr.includes('Kept'));
    expect(await backtest.end('SIGINT')).toMatchObject({ status: 130, stdout: '' });
  });
});

const isThere = hasShared();

describe.runIf(isThere)('real logs', () => {
  const lines = isThere
    ? readFileSync(sharedPath('logs', 'expected.tsv'), 'utf8').trim().split('\n')
    : [];
  test.each(lines.slice(1).map((line) => line.split('\t')))(
    '%s',
    async (command, right, message) => {
      const [verb, file, ...flags] = command
        .match(/'[^']*'|\S+/g)!
        .map((word) => word.replaceAll("'", ''));
      const args = [verb, sharedPath('logs', file), ...flags];
      if (right === 'null') expect((await holdfast(...args)).stderr).toMatch(new RegExp(message));
      else expect(await json(...args)).toMatchObject(JSON.parse(right));
    },
  );
});
