/** Campaigns on real logs, under many holdouts: with no effect, with the outreach in the log, and with a planted effect. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { max, mean, min } from 'd3-array';
import { mapValues } from 'es-toolkit';
import { dayAfter, flagsOf, REAL_CASES } from '../support/real-logs';
import { sharedPath } from '../support/shared';
import type { tryHoldouts } from '../support/holdouts';
import { nameOf, ROOT } from './support/graph-files';
import type { Options } from './support/options';
import { check } from './support/report';
import { timeCommand } from './support/whole-process';

const BUDGET = 200;
const HOLDOUTS = 400;

export function benchHoldouts({ only = '' }: Options) {
  if (!existsSync(sharedPath('logs'))) return console.warn('Skipped: ../shared/logs is not there.');
  const rows: Record<string, ReturnType<typeof measure>> = {};
  for (const own of REAL_CASES) {
    const name = `${nameOf(own.log)} ${own.until}`;
    if (name.includes(only)) rows[name] = measure(own);
  }
  for (const kind of ['anchors', 'followers'] as const) {
    console.log(kind);
    console.table(
      mapValues(rows, (row) => mapValues(row[kind], (value) => Number(value.toFixed(3)))),
    );
    const all = Object.values(rows).map((row) => row[kind]);
    const covers = all.flatMap((row) => [100 * row.covers, 100 * row.coversWithOutreach]);
    check(`${kind}: intervals that cover 0 at worst, %`, min(covers)!, 'at least', 86);
    check(`${kind}: intervals that cover 0 at most, %`, max(covers)!, 'at most', 95);
    check(
      `${kind}: mean error of the estimate, points`,
      100 * Math.abs(mean(all, ({ bias }) => bias)!),
      'at most',
      1,
    );
    check(
      `${kind}: detectable lifts found, points off 80%`,
      Math.abs(100 * mean(all, ({ found }) => found)! - 80),
      'at most',
      5,
    );
  }
}

function measure(own: (typeof REAL_CASES)[number]): Awaited<ReturnType<typeof tryHoldouts>> {
  const folder = mkdtempSync(join(tmpdir(), 'holdfast-'));
  const workspace = join(folder, 'w.holdfast');
  try {
    timeCommand('solve', ...flagsOf(own), '--budget', BUDGET, '--workspace', workspace);
    timeCommand('launch', 1, '--date', dayAfter(own).date, '--workspace', workspace);
    const scripts = ['test/support/run-module.mjs', 'test/bench/support/try-holdouts.ts'];
    const given = [workspace, REAL_CASES.indexOf(own), HOLDOUTS].map(String);
    return JSON.parse(
      execFileSync(process.execPath, [...scripts, ...given], { cwd: ROOT, encoding: 'utf8' }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
