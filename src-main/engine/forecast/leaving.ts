/** The chance of leaving, from five figures of a member's own activity. */
import type { Forecast, Grade, Habits, Model } from '../../../src-shared/activity';
import { NO_DAY, type Day, type Days } from '../../../src-shared/calendar';
import { chanceOf, fitLogistic } from './logistic';

/** The members of an earlier network, and what became of them. */
export interface Cohort {
  span: Days;
  habits: Habits;
  /** The months that followed the span. */
  tested: Days;
  /** 1 for each who was not active in them. */
  left: Uint8Array;
}

type Figure = (habits: Habits, member: number, span: Days) => number;

/** One who was never active is taken to have been so just before the span. */
function daysSince(day: Day, { start, end }: Days): number {
  return Math.max(0, end - (day === NO_DAY ? start - 1 : day));
}

/** Each feature is ln(1 + figure). A model has weights for the first so many, in this order. */
const FEATURES: readonly Figure[] = [
  ({ rows }, v) => rows[v],
  ({ activeMonths }, v) => activeMonths[v],
  ({ lastDays }, v, span) => daysSince(lastDays[v], span),
  ({ recentRows }, v) => recentRows[v],
  ({ firstDays }, v, span) => daysSince(firstDays[v], span),
];

const TENTHS = 10;

/** Most figures are small, and a logarithm is slow. */
const SMALL_FEATURES = Float64Array.from({ length: 4096 }, (_, figure) => Math.log1p(figure));

function featureOf(figure: number): number {
  return figure < SMALL_FEATURES.length ? SMALL_FEATURES[figure] : Math.log1p(figure);
}

export function featuresOf(habits: Habits, span: Days): Float64Array[] {
  return FEATURES.map((figure) => {
    const values = new Float64Array(habits.rows.length);
    for (let v = 0; v < values.length; v++) values[v] = featureOf(figure(habits, v, span));
    return values;
  });
}

/** Fitted to the latest cohort. Its grade is that of a fit to the one before, on the latest. */
export function learnForecast(before: Cohort, latest: Cohort): Forecast {
  const [earlier, features] = [before, latest].map(({ habits, span }) => featuresOf(habits, span));
  const chances = leaveChancesOf(modelOf(earlier, before.left), latest.habits, latest.span);
  const fit = (count: number): Model => modelOf(features.slice(0, count), latest.left);
  return {
    model: fit(FEATURES.length),
    simpler: { usual: fit(0), volume: fit(2), recency: fit(4) },
    grade: { tested: latest.tested, ...gradeOf(chances, latest.left) },
  };
}

function modelOf(features: Float64Array[], left: Uint8Array): Model {
  const { intercept, weights, means } = fitLogistic(features, left);
  return { intercept, weights, means };
}

export function leaveChancesOf(model: Model, habits: Habits, span: Days): Float64Array {
  return new Float64Array(habits.rows.length).map((_, v) => leaveChanceOf(model, habits, v, span));
}

export function leaveChanceOf(
  { intercept, weights, means }: Model,
  habits: Habits,
  member: number,
  span: Days,
): number {
  let logOdds = intercept;
  for (let at = 0; at < weights.length; at++)
    logOdds += weights[at] * (featureOf(FEATURES[at](habits, member, span)) - means[at]);
  return chanceOf(logOdds);
}

/** Members with equal forecasts count half to the AUC, and share their outcomes among the tenths that they fall in. */
export function gradeOf(chances: Float64Array, left: Uint8Array): Omit<Grade, 'tested'> {
  const { length } = chances;
  const order = Int32Array.from(chances.keys()).sort((a, b) => chances[a] - chances[b]);
  const tenths = Array.from({ length: TENTHS }, () => ({ members: 0, forecast: 0, left: 0 }));
  let [stayersBelow, rightPairs] = [0, 0];
  for (let start = 0, end = 0; start < length; start = end) {
    const chance = chances[order[start]];
    let leavers = 0;
    while (end < length && chances[order[end]] === chance) leavers += left[order[end++]];
    const stayers = end - start - leavers;
    rightPairs += leavers * (stayersBelow + stayers / 2);
    stayersBelow += stayers;
    for (let rank = start; rank < end; rank++) {
      const tenth = tenths[Math.floor((TENTHS * rank) / length)];
      tenth.members++;
      tenth.forecast += chance;
      tenth.left += leavers / (end - start);
    }
  }
  return {
    auc: rightPairs / (stayersBelow * (length - stayersBelow)),
    tenths: tenths.map(({ members, forecast, left }) => ({
      members,
      forecast: forecast / members,
      left: left / members,
    })),
  };
}
