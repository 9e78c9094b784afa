/** A long dated log through a recipe: the time and memory, and that the time grows as the rows do. */
import { closeSync, existsSync, openSync, renameSync, writeSync } from 'node:fs';
import { Dice } from '../../scripts/sample/dice';
import { cachePath } from './support/graph-files';
import type { Options } from './support/options';
import { check, rounded } from './support/report';
import { checkReading, sideBySide, timeIn } from './support/whole-process';

const ROWS = 10_000_000;
const ROWS_PER_MEMBER = 20;
const ROWS_PER_WRITE = 100_000;
const [START, END] = [Date.UTC(2023, 0, 1), Date.UTC(2026, 0, 1)];

function american(time: number) {
  const [year, month, day, hour, minute] = new Date(time).toISOString().split(/\D/).map(Number);
  const clock = `${hour % 12 || 12}:${String(minute).padStart(2, '0')} ${hour < 12 ? 'AM' : 'PM'}`;
  return `${month}/${day}/${year}, ${clock}`;
}

const mail = (member: number) => `member${member}@example.org`;

/** Nearly all rows lie in the span, so that nearly all have to be held. */
const SPAN = ['--time-column', 3, '--since', '2023-02', '--until', 2025];
const LOGS = {
  'numbers and Unix times': {
    row: (a: number, b: number, time: number) => `${a} ${b} ${Math.floor(time / 1000)}`,
    flags: [],
  },
  'short ids and ISO times': {
    row: (a: number, b: number, time: number) =>
      `u${a},u${b},${new Date(time).toISOString().slice(0, 19)}Z`,
    flags: [],
  },
  'addresses and ISO times, every step': {
    row: (a: number, b: number, time: number) =>
      `${mail(a)},${mail(b)},${new Date(time).toISOString()},${1 + (time % 9)}`,
    flags: ['--time-zone', 'Europe/Paris', '--where', '4 > 1', '--mutual'].concat([
      '--weight-column',
      '4',
      '--min-strength',
      '10',
    ]),
  },
  'quoted addresses and American times': {
    row: (a: number, b: number, time: number) => `"${mail(a)}","${mail(b)}","${american(time)}"`,
    flags: ['--min-strength', '2'],
  },
};

export function benchLogs({ repeats, baseline, only = '' }: Options) {
  for (const [name, { row, flags }] of Object.entries(LOGS)) {
    if (!name.includes(only)) continue;
    const inspect = (rows: number) => ['inspect', logFile(name, rows, row), ...SPAN, ...flags];
    const bare = [...inspect(ROWS), '--activity', 'none'];
    const earlier = baseline === undefined ? [] : [() => timeIn(baseline, inspect(ROWS))];
    const timed = sideBySide(repeats, inspect(ROWS / 10), inspect(ROWS), bare, ...earlier);
    checkReading(`Ten million rows of ${name}`, timed, { seconds: 30, megabytes: 1000 });
    const [, whole, without, before] = timed.map(({ seconds }) => seconds);
    console.log(`         with --activity none: ${rounded(without)} s`);
    if (before) check(`  over the baseline (${rounded(before)} s)`, whole / before, 'at most', 0.5);
  }
}

/** In the order of time. Most rows go to one of a few contacts, so that pairs recur in both directions. */
function logFile(name: string, rows: number, row: (a: number, b: number, time: number) => string) {
  const path = cachePath(`${name.replace(/\W+/g, '-')}-${rows}.log`);
  if (existsSync(path)) return path;
  const dice = new Dice(1);
  const members = rows / ROWS_PER_MEMBER;
  const file = openSync(`${path}.part`, 'w');
  for (let first = 0; first < rows; first += ROWS_PER_WRITE) {
    const lines = Array.from({ length: ROWS_PER_WRITE }, (_, at) => {
      const a = dice.between(0, members - 1);
      const near = (a + members + 97 * dice.between(-4, 4)) % members;
      const b = dice.chance(0.7) ? near : dice.between(0, members - 1);
      return `${row(a, b, Math.floor(START + ((END - START) * (first + at)) / rows))}\n`;
    });
    writeSync(file, lines.join(''));
  }
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}
