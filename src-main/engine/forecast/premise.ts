/** Whether embedded members stay more often, and whether that is more than their own activity shows. */
import type { Slope } from '../../../src-shared/activity';
import { featuresOf, type Cohort } from './leaving';
import { fitLogistic } from './logistic';

/** The standard errors on either side of a 95% interval. */
const MARGIN = 1.96;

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
