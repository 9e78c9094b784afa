/** A list set against later networks: its follow-up, the next round, and backtests. */
import * as z from 'zod';
import { BACKTEST, PARAMETERS } from '../options/parameters';
import type { Member, Page } from './common';
import type { Stance } from './runs';
import { numberSchema } from './schemas';

export interface GoneAnchor extends Member {
  answer: Stance | null;
}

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
  /** As they were in the earlier network. */
  anchorsGone: GoneAnchor[];
  followersGone: Page<Member>;
  /** Shares of the earlier ties. */
  tiesLost: number;
  tiesNew: number;
  warnings: string[];
}

export interface BacktestMonth {
  /** The window, as bounds of a span. */
  since: string | null;
  until: string;
  vertices: number;
  edges: number;
  /** Shares of the first window's ties. */
  tiesLost: number;
  tiesNew: number;
}

export interface BacktestRow {
  method: 'degree' | 'greedy' | 'search';
  drift: number;
  anchors: string[];
  cost: number;
  /** On the first window. */
  gain: number;
  /** Absent where the drift is 0. */
  expectedGain?: number;
  /** The mean of `laterGains`, which has one for each month. */
  laterGain: number;
  laterGains: number[];
}

export interface Backtest {
  /** The window that the lists were chosen on, and then the later ones. */
  months: BacktestMonth[];
  rows: BacktestRow[];
  warnings: string[];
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
