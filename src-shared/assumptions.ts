/** Assumptions and expected gains in words, the same in the window, the terminal and the report. */
import { formatChance } from './amounts';
import { formatGain, type Currencies } from './money';
import { assumesLeaving, NO_ASSUMPTIONS, type Assumptions, type LeavingPlan } from './plan';
import type { Expectation, ExpectedGain } from './solution';

/** What a list that was chosen without assumptions is put to, to show how fragile it is. */
export const MILD_DOUBT = { ...NO_ASSUMPTIONS, rate: 0.7, drift: 0.05 } satisfies Assumptions;

export function formatRange(
  { low, high }: ExpectedGain,
  plan: Pick<Currencies, 'valueCurrency'>,
): string {
  return `${formatGain(low, plan)} to ${formatGain(high, plan)}`;
}

/** Goes after `if`: `members leave as forecast, 70% say yes and 5% of ties go`. */
export function describeAssumptions(assumptions: Assumptions): string {
  const { rate, rateColumn, defaultRate, drift } = assumptions;
  const answers =
    rateColumn === null
      ? `${rate === null || rate === 1 ? 'all' : formatChance(rate)} say yes`
      : `each says yes ${byColumn(rateColumn, defaultRate)}`;
  const ties = drift ? `${formatChance(drift)} of ties go` : 'no tie goes';
  if (!assumesLeaving(assumptions)) return `${answers} and ${ties}`;
  return describeLeaving(assumptions) + (drift ? `, ${answers} and ${ties}` : ` and ${answers}`);
}

function describeLeaving({ leave, leaveColumn, defaultLeave }: LeavingPlan): string {
  if (leaveColumn !== null) return `members leave ${byColumn(leaveColumn, defaultLeave)}`;
  return typeof leave === 'number'
    ? `${formatChance(leave)} of members leave`
    : 'members leave as forecast';
}

function byColumn(column: string, blank: number | null): string {
  return `with the chance in “${column}”${blank === null ? '' : ` (${formatChance(blank)} where blank)`}`;
}

/**
 * When the plain gain holds, as words to go after `if`. Where members leave it is
 * no best case, since a list then gains most by those whom it keeps from falling.
 */
export function whenPlainGainHolds(plan: LeavingPlan): string {
  return `${assumesLeaving(plan) ? 'nobody leaves, ' : ''}all say yes and no tie goes`;
}

/** What the plain gain is called beside an expected one. */
export function plainGainTitle(plan: LeavingPlan): string {
  return assumesLeaving(plan) ? 'If nobody leaves' : 'If all goes well';
}

/** How much of its `gain` a list keeps under `MILD_DOUBT`. */
export function fragilitySentence(gain: number, expected: ExpectedGain, plan: Currencies): string {
  const share =
    gain > 0 ? `, or ${Math.round((100 * expected.expectedGain) / gain)}% of that gain` : '';
  return `If ${describeAssumptions(MILD_DOUBT)}, expect ${formatGain(expected.expectedGain, plan)}${share}.`;
}

export function outlookSentence(expected: ExpectedGain, plan: Currencies): string {
  return `Given the answers so far, and if ${describeAssumptions(MILD_DOUBT)}, expect ${formatGain(expected.expectedGain, plan)}.`;
}

/** Of the first `size` anchors. */
export function expectedAt(whole: Expectation, size: number): ExpectedGain {
  const at = (curve: readonly number[]): number => (size === 0 ? 0 : curve[size - 1]);
  return {
    expectedGain: at(whole.expectedCurve),
    low: at(whole.lowCurve),
    high: at(whole.highCurve),
  };
}
