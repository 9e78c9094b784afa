import type { CampaignPlan } from '../../src-shared/api/campaign-plan';

export const OPEN_PLAN: CampaignPlan = {
  exclude: [],
  only: [],
  keep: [],
  costColumn: null,
  valueColumn: null,
  decimalMark: null,
};
