/** The forecast and the premise, on generated logs whose truth is known. */
import { countBy, mean } from 'es-toolkit';
import { describe, expect, test } from 'vitest';
import { peel } from '../../../../src-main/engine/cores/peel';
import type { ImportOptions } from '../../../../src-shared/imports';
import { premiseVerdict } from '../../../../src-shared/leaving';
import { idOf } from '../../../../src-shared/network';
import { busyLog, csvOf, plantedLog, readLog, type LogRow } from '../../../support/dated-logs';
import { range } from '../../../support/graphs';
import { read } from '../../../support/read-text';
import { plainAuc } from '../../../support/real-logs';
import { threadEntry } from '../../../support/threads';

const YEAR = { since: '2025-01', until: '2025-12', activity: 'both' } as const;

function activeIn(
  rows: LogRow[],
  since: string,
  before: string,
  ends: ('from' | 'to')[] = ['from', 'to'],
) {
  const own = rows.filter(({ day }) => day >= since && day < before);
  return new Set(own.flatMap((row) => ends.map((end) => row[end])));
}

/** From an import of the year that ends three months earlier. */
async function plainStaying(rows: LogRow[], recipe: ImportOptions) {
  const earlier = { ...recipe, timeColumn: 'day', since: '2024-10', until: '2025-09' };
  const { graph, ids } = (await read(csvOf(rows), earlier)).network;
  const { coreness } = peel(graph);
  const stayers = activeIn(rows, '2025-10', '2026', recipe.groups ? ['from'] : undefined);
  const tied = range(graph.vertexCount).filter((v) => coreness[v] > 0);
  const stayed = countBy(
    tied.filter((v) => stayers.has(idOf(ids, v))),
    (v) => coreness[v],
  );
  return Object.entries(countBy(tied, (v) => coreness[v])).map(([level, members]) => ({
    coreness: Number(level),
    members,
    stayed: stayed[level] ?? 0,
  }));
}

describe('staying by coreness is that of the earlier network, as the recipe would have made it', () => {
  test.each<ImportOptions>([
    {},
    { mutual: true },
    { minStrength: 3 },
    { weightColumn: 'points' },
    { weightColumn: 'points', minStrength: 5, mutual: true },
    { groups: true, minStrength: 2, maxGroup: 5 },
  ])('%j', async (recipe) => {
    const rows = busyLog(5, 900, [-8, 14]).map((row) =>
      recipe.groups ? { ...row, to: `club ${row.to}` } : row,
    );
    const { summary } = await readLog(rows, { ...YEAR, ...recipe });
    expect(summary.premise?.byCoreness).toEqual(await plainStaying(rows, recipe));
  });

  test('also on a log so long that it takes threads and a sample, in any order of its rows', async () => {
    const rows = busyLog(6, 90_000, [-3, 12]).map((row) => ({ ...row, points: 1 }));
    const recipe = { weightColumn: 'points' };
    const threads = { count: 2, entry: threadEntry };
    const [threaded, alone] = [
      await readLog(rows, { ...YEAR, ...recipe }, { threads }),
      await readLog(rows.toReversed(), { ...YEAR, ...recipe }),
    ];
    expect(rows.length).toBeGreaterThan(700_000);
    expect(threaded.activity.leaveChances).toEqual(alone.activity.leaveChances);
    expect(threaded.summary.premise?.byCoreness).toEqual(await plainStaying(rows, recipe));
    const graded = threaded.summary.forecast!.grade.tenths.map(({ members }) => members);
    expect(mean(graded) / 5000).toBeCloseTo(1, 1);
  });
});

describe('a slope that was planted', () => {
  async function slopesOf(planted: number) {
    const slopes = [];
    for (const seed of range(12))
      slopes.push((await readLog(plantedLog(planted, seed), YEAR)).summary.premise!.slope);
    expect(Math.abs(mean(slopes.map(({ adjusted }) => adjusted)) - planted)).toBeLessThan(0.15);
    const covering = slopes.filter(({ low, high }) => low < planted && planted < high);
    expect(covering.length).toBeGreaterThanOrEqual(10);
    return covering;
  }

  test('is recovered', async () => {
    for (const slope of await slopesOf(1.2)) {
      expect(slope.alone).toBeGreaterThan(slope.high);
      expect(premiseVerdict(slope)).toMatch(/stay more often, even beside others/);
    }
  });

  test('and none is found where the embedded only stay because they are more active', async () => {
    for (const slope of await slopesOf(0)) {
      expect(slope.alone).toBeGreaterThan(1);
      expect(premiseVerdict(slope)).toMatch(/coreness adds nothing to a member's own activity/);
    }
  });

  test('is told as such where it works against staying', async () => {
    const { premise } = (await readLog(plantedLog(-1.2, 1), YEAR)).summary;
    expect(premiseVerdict(premise!.slope)).toMatch(/coreness goes with staying less/);
  });

  test('cannot be told in a small log, which the verdict says', async () => {
    const { premise } = (await readLog(plantedLog(0.3, 1, 150), YEAR)).summary;
    expect(premiseVerdict(premise!.slope)).toMatch(/too small to tell/);
  });
});

describe('the forecast', () => {
  const rows = busyLog(7, 3000, [-8, 15]);

  test('tells who leaves after the span as well as its own grade says', async () => {
    const { network, activity, summary } = await readLog(rows, { ...YEAR, activity: 'source' });
    const stayers = activeIn(rows, '2026-01', '2026-04', ['from']);
    const those = (stayed: boolean) =>
      [...activity.leaveChances].filter((_, v) => stayers.has(idOf(network.ids, v)) === stayed);
    const auc = plainAuc(those(false), those(true));
    expect(auc).toBeGreaterThan(0.8);
    expect(Math.abs(auc - summary.forecast!.grade.auc)).toBeLessThan(0.03);
    const left = those(false).length / network.graph.vertexCount;
    expect(Math.abs(mean([...activity.leaveChances]) - left)).toBeLessThan(0.05);
  });

  test('sees nothing after the span, and does learn from the rows before it', async () => {
    const upTo = rows.filter(({ day }) => day < '2026');
    const { activity } = await readLog(rows, YEAR);
    expect((await readLog(upTo, YEAR)).activity).toEqual(activity);
    const { summary } = await readLog(
      upTo.filter(({ day }) => day >= '2025'),
      YEAR,
    );
    expect(summary.forecast!.model).not.toEqual(activity.summary.forecast!.model);
  });

  const steady = range(12).flatMap((month) =>
    range(112).map((at) => ({
      from: `m${at}`,
      to: `m${at + 1}`,
      day: `2025-${String(month + 1).padStart(2, '0')}-${String(1 + (at % 28)).padStart(2, '0')}`,
    })),
  );

  test.each<[string, LogRow[], RegExp]>([
    ['too short', busyLog(8, 600, [5, 12]), /the log fills 7 months, and it takes 8/],
    [
      'one that nobody left',
      steady,
      /0 of 113 members left in 2025-10 to 2025-12, and it takes 25/,
    ],
    [
      'one that nobody stayed in',
      steady
        .map(({ from, to, day }) => ({ from: from + day[6], to: to + day[6], day }))
        .filter(({ day }) => day >= '2025-03'),
      /0 of [\d,]+ members stayed/,
    ],
    [
      'missing a month',
      rows.filter(({ day }) => !day.startsWith('2025-11')),
      /few rows or none for part of 2025-11/,
    ],
  ])('is not made of a log that is %s, and one line says why', async (_, log, why) => {
    const { activity, summary } = await readLog(log, YEAR);
    expect(summary.forecast).toBeNull();
    expect(summary.whyNoForecast).toMatch(why);
    expect(activity.leaveChances.every(Number.isNaN)).toBe(true);
  });
});
