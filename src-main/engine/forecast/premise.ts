/** Whether embedded members stay more often, and whether that is more than their own activity shows. */
import { sum } from 'd3-array';
import type { Premise, Slope } from '../../../src-shared/activity';
import { featuresOf, type Cohort } from './leaving';
import { chanceOf, fitLogistic } from './logistic';

/** The standard errors on either side of a 95% interval. */
const MARGIN = 1.96;
const WIDEST_INTERCEPT = 100;

/** `coreness` is that of each of the cohort, in its own network. Null where all have the same. */
export function slopeOf({ habits, span, left }: Cohort, coreness: Int32Array): Slope | null {
  if (coreness.every((level) => level === coreness[0])) return null;
  const embedding = Float64Array.from(coreness, Math.log1p);
  const stayed = left.map((hasLeft) => 1 - hasLeft);
  const { weights, standardErrors } = fitLogistic([embedding, ...featuresOf(habits, span)], stayed);
  const [adjusted, margin] = [weights[0], MARGIN * standardErrors[0]];
  return {
    alone: fitLogistic([embedding], stayed).weights[0],
    adjusted,
    low: adjusted - margin,
    high: adjusted + margin,
  };
}

/** The chance of leaving at any coreness, on the curve whose slope is `alone`. It passes through as many stayers as there were. */
export function leavingByCoreness({ byCoreness, slope }: Premise): (coreness: number) => number {
  const stayingAt = (intercept: number, coreness: number): number =>
    chanceOf(intercept + slope.alone * Math.log1p(coreness));
  let [low, high] = [-WIDEST_INTERCEPT, WIDEST_INTERCEPT];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    const excess = sum(byCoreness, (at) => at.members * stayingAt(middle, at.coreness) - at.stayed);
    if (excess > 0) high = middle;
    else low = middle;
  }
  return (coreness) => 1 - stayingAt(low, coreness);
}
