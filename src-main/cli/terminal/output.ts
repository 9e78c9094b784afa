/** What a command prints: its result as JSON or as aligned lines, and its notes. */
import widthOf from 'fast-string-width';
import { formatNumber } from '../../../src-shared/amounts';
import { currencyOf, numberOf } from '../../../src-shared/numbers';
import { withFlags } from '../wording';
import { clearProgress } from './progress-bar';

export const EXIT_STATUS = { done: 0, failed: 1, badInput: 2, interrupted: 130 } as const;

/** Would move the cursor, start an escape sequence or reverse the rest of the line. */
const UNPRINTABLE = /[^\x20-\x7e\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line that does nothing to a terminal but show. The escapes are those of JSON. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, escaped);
}

/** The command's result on standard output: one JSON value, or lines for people. */
export function printResult(
  flags: { json?: boolean },
  value: unknown,
  lines: () => string[],
): void {
  printLines(flags.json ? [JSON.stringify(value)] : lines());
}

export function printLines(lines: readonly string[]): void {
  clearProgress();
  process.stdout.write(`${lines.map(printable).join('\n')}\n`);
}

/** A part of a line that is too long for one string. `printLines` ends the line. */
export function printPart(text: string): void {
  clearProgress();
  process.stdout.write(printable(text));
}

/** A warning, hint or error, on standard error. */
export function note(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(withFlags(message))}\n`);
}

/** A reader that leaves early, as `head` does, is no failure and must not cut a save short. */
export function watchOutput(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    note(`holdfast: Cannot write the result: ${error.message}`);
    process.exitCode ||= EXIT_STATUS.failed;
  });
}

export type Value = string | number | null;

const BAR_WIDTH = 24;

/** Aligned lines under a header. Numbers go to the right, and a column with no value is left out. */
export function tableLines(header: readonly string[], rows: readonly Value[][]): string[] {
  const columns = header
    .map((title, at) => [title, ...rows.map((row) => row[at])])
    .filter((column) => column.slice(1).some((value) => value !== null))
    .map((column) => aligned(column, column.some(isAmount)));
  return joined(columns);
}

/** The same, from rows that have each cell under its column's title. */
export function recordLines(records: readonly Record<string, Value>[]): string[] {
  return tableLines(Object.keys(records[0] ?? {}), records.map(Object.values<Value>));
}

/** Names beside their values, without those that have none. */
export function factLines(facts: readonly (readonly [string, Value])[]): string[] {
  const known = facts.filter(([, value]) => value !== null);
  return joined(
    [0, 1].map((at) =>
      aligned(
        known.map((fact) => fact[at]),
        false,
      ),
    ),
  );
}

/** Draws each of the values as a bar, the largest at full width. */
export function barsFor(values: readonly number[]): (value: number) => string {
  const largest = values.reduce((a, b) => Math.max(a, b), 0);
  return (value) => (value > 0 ? '█'.repeat(Math.round((BAR_WIDTH * value) / largest)) || '▏' : '');
}

function isNumber(value: Value): value is number {
  return typeof value === 'number';
}

function isAmount(value: Value): boolean {
  return isNumber(value) || (value !== null && currencyOf(value) !== null && numberOf(value) >= 0);
}

function aligned(column: readonly Value[], toTheRight: boolean): string[] {
  const texts = column.map((value) =>
    isNumber(value) ? formatNumber(value) : printable(value ?? ''),
  );
  const width = texts.reduce((widest, text) => Math.max(widest, widthOf(text)), 0);
  return texts.map((text) => {
    const padding = ' '.repeat(width - widthOf(text));
    return toTheRight ? padding + text : text + padding;
  });
}

function joined(columns: readonly string[][]): string[] {
  return (columns[0] ?? []).map((_, line) =>
    columns
      .map((column) => column[line])
      .join('  ')
      .trimEnd(),
  );
}
