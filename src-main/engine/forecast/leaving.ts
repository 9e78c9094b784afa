/** The chance of leaving, from five figures of a member's own activity. */
import type { Driver, Forecast, Grade, Habits, Model } from '../../../src-shared/activity';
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

/** Each feature is ln(1 + figure). A stored model has its weights in this order. */
const FEATURES: readonly { driver: Driver; figure: Figure }[] = [
  { driver: 'recency', figure: ({ lastDays }, v, span) => daysSince(lastDays[v], span) },
  { driver: 'recency', figure: ({ recentRows }, v) => recentRows[v] },
  { driver: 'volume', figure: ({ rows }, v) => rows[v] },
  { driver: 'volume', figure: ({ activeMonths }, v) => activeMonths[v] },
  { driver: 'tenure', figure: ({ firstDays }, v, span) => daysSince(firstDays[v], span) },
];

const TENTHS = 10;

/** Most figures are small, and a logarithm is slow. */
const SMALL_FEATURES = Float64Array.from({ length: 4096 }, (_, figure) => Math.log1p(figure));

function featureOf(figure: number): number {
  return figure < SMALL_FEATURES.length ? SMALL_FEATURES[figure] : Math.log1p(figure);
}

export function featuresOf(habits: Habits, span: Days): Float64Array[] {
  return FEATURES.map(({ figure }) => {
    const values = new Float64Array(habits.rows.length);
    for (let v = 0; v < values.length; v++) values[v] = featureOf(figure(habits, v, span));
    return values;
  });
}

/** Fitted to the latest cohort. Its grade is that of a fit to the one before, on the latest. */
export function learnForecast(before: Cohort, latest: Cohort): Forecast {
  const chances = leaveChancesOf(modelOf(before), latest.habits, latest.span);
  const grade = { tested: latest.tested, ...gradeOf(chances, latest.left) };
  return { model: modelOf(latest), grade };
}

function modelOf({ habits, span, left }: Cohort): Model {
  const { intercept, weights, means } = fitLogistic(featuresOf(habits, span), left);
  return { intercept, weights, means };
}

export function leaveChancesOf(model: Model, habits: Habits, span: Days): Float64Array {
  const logOdds = new Float64Array(habits.rows.length).fill(model.intercept);
  featuresOf(habits, span).forEach((values, feature) => {
    const [weight, mean] = [model.weights[feature], model.means[feature]];
    for (let v = 0; v < values.length; v++) logOdds[v] += weight * (values[v] - mean);
  });
  return logOdds.map(chanceOf);
}

/** For each driver: the member's chance, less what it would be if they were average in that respect. */
export function driversOf(
  { intercept, weights, means }: Model,
  habits: Habits,
  member: number,
  span: Days,
): Record<Driver, number> {
  const parts = { recency: 0, volume: 0, tenure: 0 };
  FEATURES.forEach(({ driver, figure }, at) => {
    parts[driver] += weights[at] * (featureOf(figure(habits, member, span)) - means[at]);
  });
  const { recency, volume, tenure } = parts;
  const logOdds = intercept + recency + volume + tenure;
  const effectOf = (part: number): number => chanceOf(logOdds) - chanceOf(logOdds - part);
  return { recency: effectOf(recency), volume: effectOf(volume), tenure: effectOf(tenure) };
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
