import type { AnchorSetSummary, RunDetail, RunSummary } from '../../src-shared/api';
import { objectiveOf } from '../../src-shared/objective';
import { prospectOf, type Prospect } from '../../src-shared/prospect';
import { isPlanning } from '../../src-shared/run-settings';
import type { Totals } from '../../src-shared/solution';
import { leadingGainOf } from '../../src-shared/yardsticks';
import { countOf, formatDuration, formatEstimate, formatNumber, formatPercent } from './format';

type Weights = Pick<RunSummary, 'plan'>;

/** A gain, with the head count beside it when the two differ in kind. */
export function gainText(run: Weights, totals: Pick<Totals, 'gain' | 'headCount'>): string {
  const gain = formatNumber(totals.gain);
  return objectiveOf(run.plan).countsHeads
    ? gain
    : `${gain} (${countOf(totals.headCount, 'member')})`;
}

type Gains = Pick<AnchorSetSummary, 'gain' | 'expectation'>;

/** Where there is no room to say that it is an expected gain, a sign does. */
export function shortGainOf({ gain, expectation }: Gains): string {
  return expectation ? `≈ ${formatEstimate(expectation.expectedGain)}` : formatNumber(gain);
}

function costText({ plan: { costColumn } }: Weights, cost: number): string {
  return costColumn === null ? countOf(cost, 'anchor') : `a cost of ${formatNumber(cost)}`;
}

/** How a list fares against greedy's, by the measure of the run's goal. */
export function againstGreedy(
  run: Weights & Pick<RunSummary, 'baseline' | 'settings'>,
  list: Gains & Pick<Totals, 'cost'>,
): string | null {
  const { baseline } = run;
  const { cost } = list;
  const [gain, format] = isPlanning(run)
    ? [leadingGainOf(list), formatEstimate]
    : [list.gain, formatNumber];
  if (baseline === null) return null;
  if (run.settings.goal.kind === 'target' && cost < baseline.cost) {
    return `Greedy needs ${costText(run, baseline.cost)} to reach the target.`;
  }
  if (gain === baseline.gain) return 'That is the same as greedy finds.';
  // It beat greedy's list on other scenarios, by less than these can tell.
  if (gain < baseline.gain) return `That is about the same as greedy’s ${format(baseline.gain)}.`;
  if (baseline.gain === 0) return 'Greedy gains nothing.';
  const lead = formatPercent(gain / baseline.gain - 1);
  return `That is ${lead} more than greedy’s ${format(baseline.gain)}.`;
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
