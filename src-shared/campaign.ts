import type { CampaignPlan } from './api/campaign-plan';
import type { Vertex } from './graph';

/** The constraints of a run, resolved to vertices and numbers. A run stores the ones it used. */
export interface Campaign {
  /** 1 for each vertex that may be chosen; null when all may. The others can still be followers. */
  readonly eligible: Uint8Array | null;
  /** Already recruited: they come first, count against the budget and need not be eligible. */
  readonly keep: readonly Vertex[];
  /** What recruiting each vertex costs, zero or more; null when each costs 1. */
  readonly costs: Float64Array | null;
  /** What each anchor or follower adds to the gain, zero or more; null when each adds 1. */
  readonly values: Float64Array | null;
}

export const OPEN_CAMPAIGN: Campaign = { eligible: null, keep: [], costs: null, values: null };

export const OPEN_PLAN: CampaignPlan = {
  exclude: [],
  only: [],
  keep: [],
  costColumn: null,
  valueColumn: null,
  decimalMark: null,
};
