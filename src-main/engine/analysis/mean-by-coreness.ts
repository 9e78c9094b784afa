/** Whether a figure, such as activity, rises with coreness: the check of the paper's Figure 1. */
import type { MeanByCoreness } from '../../../src-shared/api/insights';

/** Vertices whose figure is NaN are left out. */
export function meanByCoreness(coreness: Int32Array, figures: Float64Array): MeanByCoreness {
  const levels = Float64Array.from(coreness).filter((_, v) => !Number.isNaN(figures[v]));
  const known = figures.filter((figure) => !Number.isNaN(figure));
  const totals = new Map<number, { sum: number; vertices: number }>();
  levels.forEach((level, index) => {
    let total = totals.get(level);
    if (!total) totals.set(level, (total = { sum: 0, vertices: 0 }));
    total.sum += known[index];
    total.vertices++;
  });
  const points = [...totals]
    .map(([level, { sum, vertices }]) => ({ coreness: level, mean: sum / vertices, vertices }))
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
  return x.reduce((sum, value, index) => sum + value * y[index], 0);
}
