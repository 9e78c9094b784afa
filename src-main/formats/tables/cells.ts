/** What can be told about cells by looking at them. */

const NUMBER = /^[-+−]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const FRACTION = /^[-+−]?\d*[.,]\d*[1-9]\d*(e-\d+)?$/i;
const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d|\d{4}))([T ]\d\d?:.*)?$/;

export function isNumber(cell: string): boolean {
  return cell.length < 64 && NUMBER.test(cell);
}

/** A number with a fraction, or a date: something that is said about an edge, and is no id. */
export function isMeasure(cell: string): boolean {
  return cell.length < 64 && (FRACTION.test(cell) || DATE.test(cell));
}

export function numberOf(cell: string): number {
  return isNumber(cell) ? Number(cell.replace(',', '.').replace('−', '-')) : NaN;
}

/** The share of the items that pass a test; 0 when there are none. */
export function shareOf<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.length === 0 ? 0 : items.filter(test).length / items.length;
}

export function commonest<T>(items: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
}

export function allDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether the cells count up from 0 or from 1, as row numbers do. */
export function countsUp(cells: readonly string[]): boolean {
  const first = cells[0] === '0' ? 0 : 1;
  return cells.length > 0 && cells.every((cell, index) => cell === String(first + index));
}

/** How many distinct cells two columns have in common. The ends of edges have many. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  const inA = new Set(a);
  return new Set(b.filter((cell) => inA.has(cell))).size;
}

/** What ids of one kind share, such as `u0` for `u17`; empty for plain words and names. */
export function patternOf(cell: string): string {
  if (/^[^@\s]+@[^@\s]+$/.test(cell)) return '@';
  if (isNumber(cell)) return '0';
  if (!/\d/.test(cell)) return '';
  return /^[\da-f-]{8,}$/i.test(cell) ? 'hex' : cell.replace(/\d+/g, '0');
}
