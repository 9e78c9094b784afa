/** What a follow-up or a backtest found, in the same words everywhere. */
import { formatChance, formatEstimate } from './amounts';
import type { Backtest, BacktestRow } from './api/follow-ups';
import { METHODS } from './methods';

export const WHAT_A_FOLLOW_UP_MEASURES =
  'The gain now is the whole list’s on the later network, whatever the answers. It does not show what the campaign caused.';

export const WHAT_A_BACKTEST_MEASURES =
  'This measures each list’s gain on the later network, against that network’s own coreness. It does not show what a campaign would have caused: the later ties are those of a world in which these members were not asked.';

/** Greedy's best row, so that only the drift differs. Of equals, the one with the least drift. */
export function bestDriftRow(rows: readonly BacktestRow[]): BacktestRow {
  return rows
    .filter(({ method }) => method === 'greedy')
    .toSorted((a, b) => b.laterGain - a.laterGain || a.drift - b.drift)[0];
}

export function rowTitle({ method, drift }: Pick<BacktestRow, 'method' | 'drift'>): string {
  return METHODS[method].title + (drift > 0 ? `, drift ${formatChance(drift)}` : '');
}

export function verdictOn({ rows }: Backtest): string {
  const best = bestDriftRow(rows);
  const laterOf = (method: BacktestRow['method']): string =>
    formatEstimate(rows.find((row) => row.method === method && row.drift === 0)?.laterGain ?? 0);
  const top = rows.toSorted((a, b) => b.laterGain - a.laterGain)[0];
  return [
    best.drift > 0
      ? `Planning for a drift of ${formatChance(best.drift)} held best: greedy’s later gain was ${formatEstimate(best.laterGain)}, against ${laterOf('greedy')} with no drift.`
      : `Planning for drift did not help here: greedy’s later gain was ${laterOf('greedy')} without it.`,
    top.method === 'search' && `The search, with no drift, had the most: ${laterOf('search')}.`,
    `Asking the best connected gave ${laterOf('degree')}${top.method === 'degree' ? ', which no other list beat' : ''}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
