/** What a follow-up or a backtest found, in the same words everywhere. */
import { countOf, formatChance, formatEstimate, formatNumber } from './amounts';
import type { Backtest, BacktestRow } from './api/follow-ups';
import { METHODS } from './methods';

export const WHAT_A_FOLLOW_UP_MEASURES =
  'The gain now is the whole list’s on the later network, whatever the answers. It checks the model, and does not show what a campaign caused.';

export const WHAT_A_BACKTEST_MEASURES =
  'The held gain is a list’s gain without those who really left, if its anchors had stayed. The later gain is on the later network. Neither shows what a campaign would have caused: the later months are those of a world in which these members were not asked.';

/** Greedy's best row, so that only the drift differs. Of equals, the one with the least drift. */
export function bestDriftRow(rows: readonly BacktestRow[]): BacktestRow {
  return rows
    .filter(({ method, leaves }) => method === 'greedy' && !leaves)
    .toSorted((a, b) => b.laterGain - a.laterGain || a.drift - b.drift)[0];
}

/** The list that was planned for departures. */
export function plannedRow(rows: readonly BacktestRow[]): BacktestRow | undefined {
  return rows.find(({ method, leaves }) => method === 'greedy' && leaves);
}

export function rowTitle(row: Pick<BacktestRow, 'method' | 'drift' | 'leaves'>): string {
  const { method, drift, leaves } = row;
  const { title, plans } = METHODS[method];
  if (leaves && plans) return `${title}, for departures`;
  return drift > 0 ? `${title}, drift ${formatChance(drift)}` : title;
}

/** Null where the rows show no activity. */
export function heldVerdict({ rows, months, left }: Backtest): string | null {
  if (left === null) return null;
  const bestOf = (some: readonly BacktestRow[]): BacktestRow =>
    some.toSorted((a, b) => (b.heldGain ?? 0) - (a.heldGain ?? 0))[0];
  const held = (row: BacktestRow): string => formatNumber(row.heldGain ?? 0);
  const planned = plannedRow(rows);
  const rule = bestOf(rows.filter(({ method }) => !METHODS[method].plans));
  const other = bestOf(rows.filter((row) => METHODS[row.method].plans && row !== planned));
  return [
    `${formatNumber(left)} of the ${countOf(months[0].vertices, 'member')} really left.`,
    planned &&
      `The list that was planned for departures held ${held(planned)}, where ${formatEstimate(planned.expectedGain ?? 0)} was expected.`,
    `The best simple rule (${rowTitle(rule)}) held ${held(rule)}, and the best list that took nobody to leave (${rowTitle(other)}) held ${held(other)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function laterVerdict({ rows }: Backtest): string {
  const best = bestDriftRow(rows);
  const laterOf = (method: BacktestRow['method']): string =>
    formatEstimate(rows.find((row) => row.method === method && row.drift === 0)?.laterGain ?? 0);
  const top = rows.toSorted((a, b) => b.laterGain - a.laterGain)[0];
  return [
    best.drift > 0
      ? `On the later networks, a drift of ${formatChance(best.drift)} was the best to plan for: greedy’s later gain was ${formatEstimate(best.laterGain)}, against ${laterOf('greedy')} with no drift.`
      : `Planning for drift did not help here: greedy’s later gain was ${laterOf('greedy')} without it.`,
    top.method === 'search' && `The search, with no drift, had the most: ${laterOf('search')}.`,
    `Asking the best connected gave ${laterOf('degree')}${top.method === 'degree' ? ', which no other list beat' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
