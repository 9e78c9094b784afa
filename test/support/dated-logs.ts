/** Generated logs of 2025, whose members' activity is known. */
import { readWithActivity, type ActivityControl } from '../../src-main/campaign/activity';
import { Random } from '../../src-main/engine/basics/random';
import { peel } from '../../src-main/engine/cores/peel';
import { neighborsOf } from '../../src-shared/graph';
import type { ImportOptions } from '../../src-shared/imports';
import { clusteredGraph, range } from './graphs';
import { scratch } from './scratch';

export interface LogRow {
  from: string;
  to: string;
  day: string;
  points?: number;
}

/** Month 0 is January 2025. */
export function dayIn(month: number, random: Random) {
  const start = Date.UTC(2025, month);
  const days = (Date.UTC(2025, month + 1) - start) / 86_400_000;
  return new Date(start + 86_400_000 * random.below(days)).toISOString().slice(0, 10);
}

export function csvOf(rows: readonly LogRow[]) {
  const lines = rows.map(({ from, to, day, points = 1 }) => `${from},${to},${day},${points}\n`);
  return `from,to,day,points\n${lines.join('')}`;
}

export async function readLog(
  rows: readonly LogRow[],
  options: ImportOptions = {},
  control?: ActivityControl,
) {
  const path = scratch().write('log.csv', csvOf(rows));
  const { network } = await readWithActivity(path, { timeColumn: 'day', ...options }, control);
  const activity = network.activity!;
  return { network, activity, summary: activity.summary };
}

/** Members come and go, and mostly write to a few who are near them. In no order. */
export function busyLog(seed: number, members = 600, [first, end] = [0, 12]): LogRow[] {
  const random = new Random(seed);
  const rows = range(members).flatMap((member) => {
    const joins = first - 4 + random.below(end - first + 4);
    const months = range(1 + random.below(12)).map((month) => joins + month);
    const pace = 1 + random.below(6);
    return months
      .filter((month) => month >= first && month < end)
      .flatMap((month) =>
        range(random.below(1 + pace)).map(() => ({
          from: `m${member}`,
          to: `m${(member + members - 4 + random.below(9)) % members}`,
          day: dayIn(month, random),
          points: random.below(4),
        })),
      );
  });
  return random.shuffle(rows);
}

/**
 * Whether a member is active in the last quarter depends on how much they did before, and by `slope`
 * on their coreness. A row to oneself is activity alone, and the embedded have more of those too.
 */
export function plantedLog(slope: number, seed: number, members = 2500): LogRow[] {
  const random = new Random(seed);
  const graph = clusteredGraph(members, seed);
  const { coreness } = peel(graph);
  const rowOf = (a: number, b: number, month: number) => ({
    from: `m${a}`,
    to: `m${b}`,
    day: dayIn(month, random),
  });
  return range(members).flatMap((v) => {
    const neighbors = [...neighborsOf(graph, v)];
    const own = random.below(8 + 2 * coreness[v]);
    const logOdds =
      slope * (Math.log1p(coreness[v]) - 1.2) + 1.2 * (Math.log1p(own + neighbors.length) - 2.2);
    const stays = random.fraction() < 1 / (1 + Math.exp(-logOdds));
    return [
      ...neighbors.filter((u) => u > v).map((u) => rowOf(v, u, random.below(9))),
      ...range(own).map(() => rowOf(v, v, random.below(9))),
      ...range(stays ? 5 : 0).map(() => rowOf(v, v, 9 + random.below(3))),
    ];
  });
}
