/** The real logs of `../shared/logs`, and who really left them, counted without the product's code. */
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { sharedPath } from './shared';

/** A year of a log. `quiet` and `auc` are the published ones. */
export const REAL_CASES = [
  { log: 'mathoverflow.txt.gz', time: '3', until: '2011-12', quiet: 3460, auc: 0.853 },
  { log: 'mathoverflow.txt.gz', time: '3', until: '2013-12', quiet: 4477, auc: 0.84 },
  { log: 'travel.csv.gz', time: 'time', until: '2015-06', quiet: 3196, auc: 0.806 },
  { log: 'travel.csv.gz', time: 'time', until: '2016-12', quiet: 5036, auc: 0.818 },
  { log: 'bitcoin-otc.csv', time: '4', until: '2012-12', quiet: 920, auc: 0.839 },
  { log: 'bitcoin-otc.csv', time: '4', until: '2013-06', quiet: 1568, auc: 0.831 },
];

type RealCase = (typeof REAL_CASES)[number];

function monthsAfter({ until }: RealCase, months: number) {
  const [year, month] = until.split('-').map(Number);
  return Date.UTC(year, month + months);
}

export function recipeOf(own: RealCase) {
  const since = new Date(monthsAfter(own, -12)).toISOString().slice(0, 7);
  return {
    timeColumn: own.time,
    since,
    until: own.until,
    keepNegative: true,
    activity: 'both' as const,
  };
}

export function flagsOf(own: RealCase) {
  const { since } = recipeOf(own);
  const span = ['--time-column', own.time, '--since', since, '--until', own.until];
  return [sharedPath('logs', own.log), ...span, '--keep-negative', '--activity', 'both'];
}

/** The first day after the year, and a Unix time within it. */
export function dayAfter(own: RealCase) {
  const start = monthsAfter(own, 0);
  return { date: new Date(start).toISOString().slice(0, 10), time: String(start / 1000 + 3600) };
}

/** The ids in any row of the three months after the year. */
export function whoStayed(own: RealCase) {
  return new Set(rowsAfter(own).flatMap(([from, to]) => [from, to]));
}

/** The rows of those months. */
export function rowsAfter(own: RealCase) {
  const bytes = readFileSync(sharedPath('logs', own.log));
  const [start, end] = [monthsAfter(own, 0), monthsAfter(own, 3)];
  const rows: [from: string, to: string, time: string][] = [];
  for (const line of (own.log.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n')) {
    const cells = line.trim().split(/[\s,]/);
    const time = 1000 * Number(cells.at(-1));
    if (time >= start && time < end) rows.push([cells[0], cells[1], cells.at(-1)!]);
  }
  return rows;
}

/** The forecast against who really left. */
export function outcomeOf(own: RealCase, members: { id: string; leaveChance: number }[]) {
  const stayed = whoStayed(own);
  const chancesOf = (hasStayed: boolean) =>
    members.filter(({ id }) => stayed.has(id) === hasStayed).map(({ leaveChance }) => leaveChance);
  const [leavers, stayers] = [chancesOf(false), chancesOf(true)];
  return {
    auc: plainAuc(leavers, stayers),
    left: leavers.length / members.length,
    forecast: members.reduce((sum, { leaveChance }) => sum + leaveChance, 0) / members.length,
  };
}

export function plainAuc(leavers: number[], stayers: number[]) {
  let right = 0;
  for (const leaver of leavers)
    for (const stayer of stayers) right += (Math.sign(leaver - stayer) + 1) / 2;
  return right / (leavers.length * stayers.length);
}
