/** Assumptions and expected gains in words, the same in the window, the terminal and the report. */
import { formatChance, formatEstimate, formatRough } from './amounts';
import { NO_ASSUMPTIONS, type Assumptions } from './plan';
import type { Expectation, ExpectedGain } from './solution';

/** What a list that was chosen without assumptions is put to, to show how fragile it is. */
export const MILD_DOUBT = { ...NO_ASSUMPTIONS, rate: 0.7, drift: 0.05 } satisfies Assumptions;

export function formatRange({ low, high }: ExpectedGain): string {
  return `${formatEstimate(low)} to ${formatEstimate(high)}`;
}

/** Goes after `if`: `70% say yes and 5% of ties go`. */
export function describeAssumptions({ rate, rateColumn, defaultRate, drift }: Assumptions): string {
  const blank = defaultRate === null ? '' : ` (${formatChance(defaultRate)} where blank)`;
  const answers =
    rateColumn === null
      ? `${rate === null || rate === 1 ? 'all' : formatChance(rate)} say yes`
      : `each says yes with the chance in “${rateColumn}”${blank}`;
  return `${answers} and ${drift ? `${formatChance(drift)} of ties go` : 'no tie goes'}`;
}

/** How much of its `gain` a list keeps under `MILD_DOUBT`. */
export function fragilitySentence(gain: number, expected: ExpectedGain): string {
  const share =
    gain > 0 ? `, or ${Math.round((100 * expected.expectedGain) / gain)}% of that gain` : '';
  return `If ${describeAssumptions(MILD_DOUBT)}, expect ${formatEstimate(expected.expectedGain)}${share}.`;
}

export function outlookSentence(assumptions: Assumptions, expected: ExpectedGain): string {
  return `If ${describeAssumptions(assumptions)}, expect ${formatRough(expected.expectedGain)}. The answers so far count as certain.`;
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
