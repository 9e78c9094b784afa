/** A list set against later networks: its follow-up, the next round, and backtests. */
import * as z from 'zod';
import { BACKTEST } from '../backtest';
import { PARAMETERS } from '../methods';
import { fileHandle, nothing, rowId, takes, type Member, type Page } from './common';
import { importOptions } from './graphs';
import type { NewRun, Stance } from './runs';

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

const months = z.int().min(1).max(BACKTEST.mostMonths);
const backtestSettings = z.strictObject({
  budget: z.int().positive(),
  /** Null takes all the months up to the cut. */
  window: months.nullable(),
  ahead: months,
  /** For the search. */
  seconds: z.number().min(PARAMETERS.seconds.min).max(PARAMETERS.seconds.max),
  drifts: z.array(z.number().gt(0).max(1)).max(20),
});
export type BacktestSettings = z.infer<typeof backtestSettings>;

const runAndLater = z.strictObject({ run: rowId, later: rowId });

export const LATER_ENDPOINTS = {
  /** The run's best list on another graph. */
  'later.followUp': takes(runAndLater).gives<FollowUp>(),
  /** A run like this one on an update of its graph, which keeps those who accepted. */
  'later.nextRound': takes(runAndLater).gives<NewRun>(),
  /** The recipe's `until` is the cut. Sends `backtest-progress` until it answers; null when it was cancelled. */
  'later.backtest': takes(
    z.strictObject({ file: fileHandle, recipe: importOptions, settings: backtestSettings }),
  ).gives<Backtest | null>(),
  'later.cancelBacktest': takes(nothing).gives<null>(),
};
