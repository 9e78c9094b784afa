import { COUNT } from './options/option';

/** A backtest's defaults, and its limit. */
export const BACKTEST = {
  ahead: 3,
  seconds: 10,
  drifts: [0.05, 0.1, 0.2],
  months: { ...COUNT, max: 1200 },
};
