import widthOf from 'fast-string-width';
import { formatNumber } from '../../../src-shared/amounts';
import { printable } from './output';

export type Value = string | number | null;

const BAR_WIDTH = 24;

/** Aligned lines under a header. Numbers go to the right, and a column with no value is left out. */
export function tableLines(header: readonly string[], rows: readonly Value[][]): string[] {
  const columns = header
    .map((title, at) => [title, ...rows.map((row) => row[at])])
    .filter((column) => column.slice(1).some((value) => value !== null))
    .map((column) => aligned(column, column.some(isNumber)));
  return joined(columns);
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
