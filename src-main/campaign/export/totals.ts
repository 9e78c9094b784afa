/** A list's totals in words, for the second sheet of a workbook. */
import { roundEstimate } from '../../../src-shared/amounts';
import {
  describeAssumptions,
  expectedAt,
  formatRange,
  whenPlainGainHolds,
} from '../../../src-shared/assumptions';
import { unitOfGain } from '../../../src-shared/headline';
import { formatKept, type Keeping } from '../../../src-shared/kept';
import { METHODS } from '../../../src-shared/methods';
import { isAssuming } from '../../../src-shared/plan';
import type { Solution } from '../../../src-shared/solution';
import type { Total } from '../../formats/export/member-table';
import type { ExportSubject } from './subject';

export function totalsOf(
  { source, run, plan }: ExportSubject,
  { anchors, gain, headCount, cost, expectation }: Solution,
  keeping: Keeping | null,
): Total[] {
  const expected = expectation && expectedAt(expectation, anchors.length);
  const gainTotal = (title: string, amount: number): Total => ({
    title,
    value: roundEstimate(amount),
    currency: plan.valueCurrency,
    unit: unitOfGain(plan, amount),
  });
  const totals: (Total | false | null)[] = [
    { title: 'Network', value: source.name },
    run && { title: 'Method', value: METHODS[run.settings.method].title },
    { title: 'Anchors', value: anchors.length, unit: 'members to ask' },
    plan.costColumn !== null && {
      title: 'Cost',
      value: Number(cost.toFixed(2)),
      currency: plan.costCurrency,
      unit: `total “${plan.costColumn}”`,
    },
    isAssuming(plan) && { title: 'We assume that', value: describeAssumptions(plan) },
    expected && gainTotal('Expected gain', expected.expectedGain),
    expected && {
      title: 'Likely range',
      value: formatRange(expected, plan),
      unit: 'nine times in ten',
    },
    keeping && {
      title: 'More members who stay',
      value: formatKept(keeping.kept),
      unit: 'apart from the anchors',
    },
    gainTotal(isAssuming(plan) ? `Gain if ${whenPlainGainHolds(plan)}` : 'Gain', gain),
    {
      title: 'Followers',
      value: headCount - anchors.length,
      unit: `members, if ${whenPlainGainHolds(plan)}`,
    },
  ];
  return totals.filter((total) => total !== false && total !== null);
}
