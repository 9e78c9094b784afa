import type { AnchorSet, RunSummary } from '../../src-shared/api/runs';
import { METHODS } from '../../src-shared/methods';
import { formatNumber } from '../text/format';

/** What the runs can fairly be compared by. */
export interface Measures {
  /** Head counts, unless all runs sum the same values. */
  gain: 'gain' | 'headCount';
  gainTitle: string;
  /** The number of anchors, unless all runs pay the same costs. */
  costColumn: string | null;
}

function allAlike(values: unknown[]): boolean {
  return new Set(values).size <= 1;
}

export function measuresOf(runs: readonly RunSummary[]): Measures {
  const sameValues = allAlike(runs.map(({ valueColumn }) => valueColumn));
  const sameCosts = allAlike(runs.map(({ costColumn }) => costColumn));
  return {
    gain: sameValues ? 'gain' : 'headCount',
    gainTitle: sameValues ? 'Gain' : 'Head count',
    costColumn: sameCosts ? (runs.at(0)?.costColumn ?? null) : null,
  };
}

export function curveOf(set: AnchorSet, { gain, costColumn }: Measures): [number, number][] {
  const gains = gain === 'gain' ? set.curve : set.headCurve;
  const points = gains.map((value, index): [number, number] => [
    costColumn === null ? index + 1 : set.costCurve[index],
    value,
  ]);
  return [[0, 0], ...points];
}

/** The part of a list that a method had when its time ran out is not its result. */
export function resultOf(run: RunSummary, { gain }: Measures): number | null {
  return run.ending === 'timed-out' ? null : (run.best?.[gain] ?? null);
}

export function resultText(run: RunSummary, measures: Measures): string {
  const result = resultOf(run, measures);
  if (result !== null) return formatNumber(result);
  if (run.ending === 'timed-out') return 'timed out';
  return run.status === 'finished' ? 'no list' : run.status;
}

/** A short name for each run, no two alike: its method where that tells them apart. */
export function titlesOf(runs: readonly RunSummary[]): string[] {
  const oneComparison =
    allAlike(runs.map(({ comparison }) => comparison)) && runs.at(0)?.comparison !== null;
  const titles = runs.map(({ name, settings }) =>
    oneComparison ? METHODS[settings.method].title : name,
  );
  return titles.map((title, index) =>
    titles.indexOf(title) === titles.lastIndexOf(title)
      ? title
      : `${title} (run ${runs[index].id})`,
  );
}
