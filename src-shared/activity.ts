/** What a dated log shows of its members: when each was active, who is quiet, and who may leave. */
import type { Days, Month } from './calendar';
import type { Lists } from './lists';

/** The months that count for being quiet and for leaving, unless the recipe has others. */
export const USUAL_AHEAD = 3;

/** What each member did in a span, from which the forecast is made. */
export interface Habits {
  readonly rows: Int32Array;
  /** In the span's last `ahead` months. */
  readonly recentRows: Int32Array;
  readonly activeMonths: Int32Array;
  /** `NO_DAY` for one who was not active. */
  readonly firstDays: Int32Array;
  readonly lastDays: Int32Array;
}

/** By vertex. */
export interface Activity extends Habits {
  readonly summary: ActivitySummary;
  /** Each month in which the member was active, followed by their rows in it. Ascending. */
  readonly months: Lists;
  /** 1 for each member who is quiet. */
  readonly quiet: Uint8Array;
  /** NaN without a forecast, and for one of whom the log says nothing. */
  readonly leaveChances: Float64Array;
  /**
   * The chance of having no row of one's own, which is what a campaign is measured by. Only a stored
   * graph has it, and only where being written to counts as activity.
   */
  readonly silenceChances?: Float64Array;
}

export interface ActivitySummary {
  ahead: number;
  /** The part of the graph's span that the log fills. */
  span: Days;
  /** Whoever has not been active since this month began is quiet. Null where the times are too coarse to tell. */
  recentFrom: Month | null;
  quiet: number;
  months: Turnover[];
  forecast: Forecast | null;
  /** In one line. Null where there is a forecast. */
  whyNoForecast: string | null;
  premise: Premise | null;
}

/** A figure is null where the log lacks the `ahead` months before or after that it takes to tell. */
export interface Turnover {
  month: Month;
  active: number;
  /** Active now, and not in the months before: new, or back. */
  joined: number | null;
  /** Active now, and not in the months after. */
  left: number | null;
}

/** A logistic regression. The log-odds are the intercept plus, for each feature, its weight times its distance from its mean. */
export interface Model {
  intercept: number;
  weights: number[];
  means: number[];
}

/**
 * The features move together, so a weight means little alone. A chance is explained by models that know
 * more and more: nothing of the member, then how much they did, then also how recently.
 */
export type Stage = 'usual' | 'volume' | 'recency';

export interface Forecast {
  model: Model;
  simpler: Record<Stage, Model>;
  grade: Grade;
}

/** How the forecast did on months that it was not fitted to. */
export interface Grade {
  /** The months in which those members stayed or left. */
  tested: Days;
  /** The chance that one who left had a higher forecast than one who stayed. */
  auc: number;
  /** From the lowest forecasts to the highest. `forecast` and `left` are shares. */
  tenths: { members: number; forecast: number; left: number }[];
}

/** Whether embedded members stayed, on the network of `ahead` months earlier. */
export interface Premise {
  tested: Days;
  byCoreness: { coreness: number; members: number; stayed: number }[];
  slope: Slope;
}

/** The rise in the log-odds of staying for each unit of ln(1 + coreness). */
export interface Slope {
  alone: number;
  /** With each member's own activity held equal. */
  adjusted: number;
  /** The 95% interval of `adjusted`. */
  low: number;
  high: number;
}
