/** A list set against later networks: its follow-up, the next round, and backtests. */
import * as z from 'zod';
import { BACKTEST, PARAMETERS } from '../options/parameters';
import type { CampaignPlan } from '../plan';
import type { GraphId } from './common';
import { numberSchema } from './schemas';

export interface FollowUp {
  /** The run's. On each network, those count who are brought into that network's own. */
  core: number | null;
  /** Of the whole list, whatever the answers. */
  gain: number;
  laterGain: number;
  /** Under the run's assumptions; null without any. */
  expectedGain: number | null;
  anchors: number;
  followers: number;
  laterFollowers: number;
  /** Those who are followers in both networks. */
  lastingFollowers: number;
  /** The ids of those who are no vertex of the later network. Those who are may have left all the same. */
  anchorsGone: string[];
  followersGone: string[];
  /** Shares of the earlier ties. */
  tiesLost: number;
  tiesNew: number;
  warnings: string[];
}

const backtestMonth = z.object({
  /** The window, as bounds of a span. */
  since: z.string().nullable(),
  until: z.string(),
  vertices: z.int(),
  edges: z.int(),
  /** Shares of the first window's ties. */
  tiesLost: z.number(),
  tiesNew: z.number(),
});
export type BacktestMonth = z.infer<typeof backtestMonth>;

const backtestRow = z.object({
  method: z.enum(['degree', 'greedy', 'search', 'at-risk', 'column']),
  drift: z.number(),
  /** Whether the list goes by the chances of leaving. */
  leaves: z.boolean(),
  anchors: z.array(z.string()),
  cost: z.number(),
  /** On the first window. */
  gain: z.number(),
  /** Absent where the list assumes neither drift nor departures. */
  expectedGain: z.number().optional(),
  /** Absent without a forecast. */
  kept: z.object({ low: z.number(), high: z.number() }).optional(),
  /** On the first window, without those who really left. Null where the rows show no activity. */
  heldGain: z.number().nullable(),
  /** The mean of `laterGains`, which has one for each month. */
  laterGain: z.number(),
  laterGains: z.array(z.number()),
});
export type BacktestRow = z.infer<typeof backtestRow>;

export const backtestResult = z.object({
  /** The window that the lists were chosen on, and then the later ones. */
  months: z.array(backtestMonth).min(2),
  /** How many of the first window's members were not active in the months after. */
  left: z.int().nullable(),
  rows: z.array(backtestRow).min(1),
  warnings: z.array(z.string()),
});
export type Backtest = z.infer<typeof backtestResult>;

export type BacktestId = number;

export interface StoredBacktest {
  id: BacktestId;
  graph: GraphId;
  createdAt: string;
  plan: CampaignPlan;
  result: Backtest;
}

const months = numberSchema(BACKTEST.months);
export const backtestSettings = z.strictObject({
  budget: z.number().positive(),
  /** Null takes all the months up to the cut. */
  window: months.nullable(),
  ahead: months,
  /** For the search. */
  seconds: numberSchema(PARAMETERS.seconds.takes),
  drifts: z.array(z.number().gt(0).max(1)).max(20),
});
export type BacktestSettings = z.infer<typeof backtestSettings>;
