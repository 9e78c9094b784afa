import type { AnchorSetSummary, RunDetail, RunSummary } from '../../src-shared/api';
import { formatGain } from '../../src-shared/money';
import { objectiveOf } from '../../src-shared/objective';
import { prospectOf, type Prospect } from '../../src-shared/prospect';
import type { Totals } from '../../src-shared/solution';
import { leadingGainOf } from '../../src-shared/yardsticks';
import { countOf, formatDuration, formatNumber } from './format';

type Weights = Pick<RunSummary, 'plan'>;

/** A gain, with the head count beside it when the two differ in kind. */
export function gainText({ plan }: Weights, totals: Pick<Totals, 'gain' | 'headCount'>): string {
  const gain = formatGain(totals.gain, plan);
  return objectiveOf(plan).countsHeads ? gain : `${gain} (${countOf(totals.headCount, 'member')})`;
}

/** Where there is no room to say that it is an expected gain, a sign does. */
export function shortGainOf(set: AnchorSetSummary, { plan }: Weights): string {
  return `${set.expectation ? '≈ ' : ''}${formatGain(leadingGainOf(set), plan)}`;
}

/** `seconds` is the working time by now, which runs ahead of the stored one. */
export function prospectNow(run: RunDetail, seconds = run.seconds): Prospect | null {
  const foundAt = run.anchorSets.flatMap((set) => (set.origin === 'method' ? set.seconds : []));
  return prospectOf({ ...run, seconds }, run.best, foundAt);
}

export function signed(change: number, format = formatNumber): string {
  return `${change < 0 ? '−' : '+'}${format(Math.abs(change))}`;
}

export function setTitle(run: RunSummary, set: AnchorSetSummary): string {
  if (set.origin === 'what-if') return set.name ?? 'Edited list';
  return set.id === run.best?.id ? 'Best list' : `List found at ${formatDuration(set.seconds)}`;
}
