import { groupBy } from 'es-toolkit';
import type { AnchorSet, RunSummary } from '../../src-shared/api';
import { METHODS } from '../../src-shared/methods';
import { formatGain, type Currencies } from '../../src-shared/money';
import type { Aspect } from '../../src-shared/options/settings';
import {
  assumptionsOf,
  isAssuming,
  keyOf,
  OPEN_PLAN,
  type Assumptions,
  type PlanSummary,
} from '../../src-shared/plan';
import { distinctTitles } from '../../src-shared/run-names';

/** What the runs can fairly be compared by. */
export interface Measures extends Currencies {
  /** Head counts, unless all runs sum the same values. Then expected gains, if any run has assumptions. */
  gain: 'expectedGain' | 'gain' | 'headCount';
  gainTitle: string;
  /** Under which all expected gains are measured: those of the latest run that has any. */
  assumptions: Assumptions | null;
  /** The number of anchors, unless all runs pay the same costs. */
  costColumn: string | null;
}

const GAIN_TITLES = { expectedGain: 'Expected gain', gain: 'Gain', headCount: 'Head count' };

function allAlike(values: unknown[]): boolean {
  return new Set(values).size <= 1;
}

/** A gain says nothing of one that counts other followers, as under another core. */
export function comparableGroups(runs: readonly RunSummary[]): RunSummary[][] {
  return Object.values(groupBy(runs, ({ plan }) => keyOf(plan, 'followers')));
}

/** For the runs of one such group. */
export function measuresOf(runs: readonly RunSummary[]): Measures {
  const agreeOn = (aspect: Aspect): boolean =>
    allAlike(runs.map(({ plan }) => keyOf(plan, aspect)));
  const latest = runs.toSorted((a, b) => b.id - a.id).find(({ plan }) => isAssuming(plan));
  const assumptions = latest && agreeOn('gain') ? assumptionsOf(latest.plan) : null;
  const gain = assumptions ? 'expectedGain' : agreeOn('gain') ? 'gain' : 'headCount';
  const planIf = (aspect: Aspect): PlanSummary =>
    (agreeOn(aspect) && runs.at(0)?.plan) || OPEN_PLAN;
  const [{ costColumn, costCurrency }, { valueCurrency }] = [planIf('cost'), planIf('gain')];
  return {
    gain,
    gainTitle: GAIN_TITLES[gain],
    assumptions,
    costColumn,
    costCurrency,
    valueCurrency,
  };
}

export function curveOf(set: AnchorSet, { gain, costColumn }: Measures): [number, number][] {
  const { expectation, curve, headCurve } = set;
  const gains = {
    expectedGain: expectation?.expectedCurve ?? [],
    gain: curve,
    headCount: headCurve,
  }[gain];
  const points = gains.map((value, index): [number, number] => [
    costColumn === null ? index + 1 : set.costCurve[index],
    value,
  ]);
  return [[0, 0], ...points];
}

/** The part of a list that a method had when its time ran out is not its result. */
export function resultOf(run: RunSummary, { gain }: Measures): number | null {
  if (run.ending === 'timed-out' || !run.best) return null;
  return gain === 'expectedGain' ? (run.best.expectation?.expectedGain ?? null) : run.best[gain];
}

export function resultText(run: RunSummary, measures: Measures): string {
  const result = resultOf(run, measures);
  if (result !== null) return formatGain(result, measures);
  if (run.ending === 'timed-out') return 'timed out';
  if (run.status !== 'finished') return run.status;
  return run.best ? '…' : 'no list';
}

/** A short name for each run, no two alike: its method where that tells them apart. */
export function titlesOf(runs: readonly RunSummary[]): string[] {
  const oneComparison = allAlike(runs.flatMap(({ comparison }) => comparison ?? []));
  const isMethod = ({ comparison }: RunSummary): boolean => oneComparison && comparison !== null;
  return distinctTitles(
    runs.map((run) => (isMethod(run) ? { ...run, name: METHODS[run.settings.method].title } : run)),
  );
}
