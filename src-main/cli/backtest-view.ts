import { formatChance, roundEstimate } from '../../src-shared/amounts';
import type { StoredBacktest } from '../../src-shared/api';
import {
  bestDriftRow,
  heldVerdict,
  laterVerdict,
  plannedRow,
  rowTitle,
  WHAT_A_BACKTEST_MEASURES,
} from '../../src-shared/follow-ups';
import { planFacts } from '../../src-shared/plan';
import { describeSpan } from '../../src-shared/recipe';
import { leaveJson } from './list-view';
import { factLines, recordLines, tableLines } from './terminal/output';

type Shown = Pick<StoredBacktest, 'plan' | 'result'>;

export function backtestJson({ plan, result }: Shown): object[] {
  const later = result.months.slice(1);
  return result.rows.map(({ laterGains, leaves, ...row }) => ({
    ...row,
    leave: leaves ? leaveJson(plan) : 0,
    core: plan.core,
    months: later.map((month, at) => ({ ...month, gain: laterGains[at] })),
  }));
}

export function backtestLines({
  plan: { core, costColumn, valueColumn, rankBy },
  result,
}: Shown): string[] {
  const { rows, months } = result;
  const later = months.slice(1);
  const { drift } = bestDriftRow(rows);
  return [
    ...tableLines(
      ['Window', 'Members', 'Ties', 'Ties lost', 'Ties new'],
      months.map(({ since, until, vertices, edges, tiesLost, tiesNew }, at) => [
        describeSpan({ since: since ?? undefined, until }),
        vertices,
        edges,
        ...[tiesLost, tiesNew].map((share) => (at === 0 ? null : formatChance(share))),
      ]),
    ),
    '',
    ...recordLines(
      rows.map((row) => ({
        List: rowTitle(row),
        Gain: row.gain,
        'Expected gain': row.expectedGain === undefined ? null : roundEstimate(row.expectedGain),
        'Held gain': row.heldGain,
        ...Object.fromEntries(later.map(({ until }, at) => [until, row.laterGains[at]])),
        'Later gain': roundEstimate(row.laterGain),
      })),
    ),
    '',
    ...factLines(planFacts({ core, costColumn, valueColumn, rankBy })),
    ...[heldVerdict(result) ?? [], laterVerdict(result)].flat(),
    ...(drift > 0 && !plannedRow(rows) ? [`To plan for it, give \`solve\` --drift ${drift}.`] : []),
    WHAT_A_BACKTEST_MEASURES,
  ];
}
