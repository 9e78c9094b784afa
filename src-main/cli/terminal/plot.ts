import { formatNumber } from '../../../src-shared/amounts';

export interface PlottedCurve {
  /** One character. */
  mark: string;
  /** Ascending. */
  xs: readonly number[];
  ys: readonly number[];
}

const COLUMNS = 60;
const ROWS = 14;

/** Step curves over one another, in characters. Where they meet, the earlier one shows. */
export function plotLines(curves: readonly PlottedCurve[], xTitle: string): string[] {
  const right = Math.max(0, ...curves.map(({ xs }) => xs.at(-1) ?? 0));
  const top = Math.max(0, ...curves.map(({ ys }) => ys.at(-1) ?? 0));
  if (right === 0 || top === 0) return [];
  const grid = Array.from({ length: ROWS }, () => Array<string>(COLUMNS).fill(' '));
  for (const { mark, xs, ys } of curves.toReversed()) {
    for (let column = 0; column < COLUMNS; column++) {
      const x = right * ((column + 1) / COLUMNS);
      const reached = xs.findLastIndex((spent) => spent <= x);
      if (reached < 0 || x > xs[xs.length - 1]) continue;
      grid[Math.round((ROWS - 1) * (1 - ys[reached] / top))][column] = mark;
    }
  }
  const topLabel = formatNumber(top);
  const margin = (text = ''): string => text.padStart(topLabel.length);
  return [
    ...grid.map(
      (row, index) => `${margin(index === 0 ? topLabel : '')} │${row.join('').trimEnd()}`,
    ),
    `${margin('0')} └${'─'.repeat(COLUMNS)}`,
    `${margin()}  ${`${xTitle} ${formatNumber(right)}`.padStart(COLUMNS)}`,
  ];
}
