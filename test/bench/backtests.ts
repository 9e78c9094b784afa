/** Lists that were chosen on a dated network, scored on the same network in the months after. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { plainCoreness } from '../../src-main/engine/problem/verifier';
import { findVertex } from '../../src-shared/network';
import { sharedPath } from '../support/shared';
import { cachePath, load } from './support/graph-files';
import { check, rounded } from './support/report';
import { timeCommand } from './support/whole-process';

/** A log, the months in its window, and the last month of each window that a list is chosen on. */
const CASES = [
  ['facebook-monthly.tsv.gz', Infinity, ['2007-09', '2008-03']],
  ['mathoverflow.txt.gz', 12, ['2011-12', '2013-12']],
  ['bitcoin-otc.csv', Infinity, ['2012-06', '2013-06']],
] as const;
const LISTS = {
  search: ['--time', 10],
  'planned greedy': ['--drift', 0.1],
  'planned search': ['--drift', 0.1, '--time', 20],
};
const MONTHS_AHEAD = [1, 2, 3];

export async function benchBacktests() {
  if (!existsSync(sharedPath('logs'))) return console.warn('Skipped: ../shared/logs is not there.');
  const rows: Record<string, Record<string, number>> = {};
  for (const [log, months, ends] of CASES) {
    const ties = datedTies(sharedPath('logs', log));
    const windowFile = (last: number) => {
      const inside = ties.filter(({ month }) => month <= last && month > last - months);
      writeFileSync(cachePath('window.txt'), inside.map(({ tie }) => `${tie}\n`).join(''));
      return cachePath('window.txt');
    };
    for (const end of ends) {
      const file = windowFile(monthOf(end));
      const results = Object.entries(LISTS).map(
        ([name, flags]) =>
          [name, timeCommand('solve', file, '--budget', 50, ...flags).result] as const,
      );
      const row = {
        promised: results[0][1].gain,
        ...Object.fromEntries(results.map(([name]) => [name, 0])),
      };
      for (const ahead of MONTHS_AHEAD) {
        const { graph, ids } = await load(windowFile(monthOf(end) + ahead));
        const before = plainCoreness(graph);
        for (const [name, { anchors }] of results) {
          const after = plainCoreness(
            graph,
            anchors.flatMap((id) => findVertex(ids, id) ?? []),
          );
          row[name] +=
            after.filter((coreness, v) => coreness > before[v]).length / MONTHS_AHEAD.length;
        }
      }
      rows[`${log.replace(/\..*/, '')} to ${end}`] = Object.fromEntries(
        Object.entries(row).map(([name, gain]) => [name, rounded(gain)]),
      );
    }
  }
  console.table(rows);
  for (const planned of ['planned greedy', 'planned search']) {
    const ratios = Object.values(rows).map((row) => row[planned] / row.search);
    const geometricMean = ratios.reduce((a, b) => a * b) ** (1 / ratios.length);
    check(`Later gain of ${planned} over plain search's`, geometricMean, 'at least', 1.15);
  }
}

/** The last cell of a row is its month, or a Unix time. */
function datedTies(path: string) {
  const bytes = readFileSync(path);
  const lines = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().split('\n');
  return lines.flatMap((line) => {
    const cells = line.trim().split(/[\s,]/);
    const when = cells.at(-1)!;
    if (!/^\d/.test(when) || cells[0] === cells[1]) return [];
    const month = monthOf(when.includes('-') ? when : new Date(1000 * Number(when)).toISOString());
    return [{ tie: `${cells[0]} ${cells[1]}`, month }];
  });
}

function monthOf(date: string) {
  return 12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7));
}
