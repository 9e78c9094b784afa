/** Whether a figure, such as activity, rises with coreness: the check of the paper's Figure 1. */
import { groups } from 'd3-array';
import { sum } from 'es-toolkit';
import type { MeanByCoreness } from '../../../src-shared/api/insights';

/** Vertices whose figure is NaN are left out. */
export function meanByCoreness(coreness: Int32Array, figures: Float64Array): MeanByCoreness {
  const levels = Float64Array.from(coreness).filter((_, v) => !Number.isNaN(figures[v]));
  const known = figures.filter((figure) => !Number.isNaN(figure));
  const points = groups(known, (_, index) => levels[index])
    .map(([level, all]) => ({ coreness: level, mean: sum(all) / all.length, vertices: all.length }))
    .sort((a, b) => a.coreness - b.coreness);
  return { points, correlation: rankCorrelation(levels, known) };
}

/** Spearman's, because a few very active members would decide Pearson's. */
function rankCorrelation(first: Float64Array, second: Float64Array): number | null {
  const x = centeredRanks(first);
  const y = centeredRanks(second);
  const spread = Math.sqrt(dot(x, x) * dot(y, y));
  return spread === 0 ? null : dot(x, y) / spread;
}

/** Equal values share the mean of their ranks, and the middle rank is 0. */
function centeredRanks(values: Float64Array): Float64Array {
  const sorted = values.toSorted();
  const rankOf = new Map<number, number>();
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (sorted[end] === sorted[start]) end++;
    rankOf.set(sorted[start], (start + end - sorted.length) / 2);
  }
  return values.map((value) => rankOf.get(value) ?? 0);
}

function dot(x: Float64Array, y: Float64Array): number {
  return x.reduce((total, value, index) => total + value * y[index], 0);
}
