/** Logistic regression, by Newton's method. */
import { inverse, Matrix, solve } from 'ml-matrix';
import type { Model } from '../../../src-shared/activity';

export interface Fit extends Model {
  standardErrors: number[];
}

/** Less than a single member's evidence. It keeps a weight finite where a feature repeats another, or never errs. */
const RIDGE = 0.05;
const MOST_STEPS = 50;
/** In log-odds. A longer step from far away can overshoot. */
const LONGEST_STEP = 2;
/** The error after a step is about the square of its length. */
const CLOSE_ENOUGH = 1e-4;

export function chanceOf(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/** Each of `features` has a value for each outcome. Both outcomes must occur. */
export function fitLogistic(features: readonly Float64Array[], outcomes: Uint8Array): Fit {
  const means = features.map((values) => values.reduce((a, b) => a + b) / values.length);
  const size = 1 + features.length;
  const cases = new Float64Array(size * outcomes.length).fill(1);
  features.forEach((values, feature) => {
    for (let at = 0; at < values.length; at++)
      cases[size * at + 1 + feature] = values[at] - means[feature];
  });

  const weights = new Float64Array(size);
  let curvature = Matrix.eye(size);
  for (let steps = 0, length = Infinity; steps < MOST_STEPS && length > CLOSE_ENOUGH; steps++) {
    const [gradient, hessian] = derivativesAt(weights, cases, outcomes);
    const step = solve(hessian, gradient).to1DArray();
    length = Math.max(...step.map(Math.abs));
    step.forEach((part, at) => (weights[at] += part * Math.min(1, LONGEST_STEP / length)));
    curvature = hessian;
  }
  const standardErrors = inverse(curvature).diag().slice(1).map(Math.sqrt);
  return { intercept: weights[0], weights: [...weights.subarray(1)], means, standardErrors };
}

/** Of the penalized log-likelihood: its gradient, and its Hessian with the sign turned. */
function derivativesAt(
  weights: Float64Array,
  cases: Float64Array,
  outcomes: Uint8Array,
): [Matrix, Matrix] {
  const size = weights.length;
  const gradient = weights.map((weight) => -RIDGE * weight);
  const lower = new Float64Array(size * size);
  for (let at = 0, first = 0; at < outcomes.length; at++, first += size) {
    let logOdds = 0;
    for (let i = 0; i < size; i++) logOdds += weights[i] * cases[first + i];
    const chance = chanceOf(logOdds);
    for (let i = 0; i < size; i++) {
      gradient[i] += (outcomes[at] - chance) * cases[first + i];
      const spread = chance * (1 - chance) * cases[first + i];
      for (let j = 0; j <= i; j++) lower[size * i + j] += spread * cases[first + j];
    }
  }
  const half = Matrix.from1DArray(size, size, lower);
  const hessian = Matrix.add(half, half.transpose());
  for (let i = 0; i < size; i++) hessian.set(i, i, half.get(i, i) + RIDGE);
  return [Matrix.columnVector(gradient), hessian];
}
