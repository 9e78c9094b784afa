import type { Vertex } from './graph';

/** What lists are compared by. Methods count it in the whole units of a scaled problem. */
export interface Score {
  /** Anchors plus followers, or their summed value. */
  readonly gain: number;
  readonly cost: number;
}

/** Where a search's independent restarts have ended. None of them knew of another's anchors. */
export interface Restarts {
  readonly count: number;
  /** Of the last few dozen, the newest last. */
  readonly latest: readonly Score[];
}

export interface Totals extends Score {
  /** Anchors plus followers, whatever their value, and even an anchor who is in the core anyway. */
  readonly headCount: number;
}

/** An ordered list of anchors, scored by a full peel. The curves have one entry per anchor. */
export interface Solution extends Totals {
  readonly anchors: readonly Vertex[];
  /** The gain after each anchor. */
  readonly curve: readonly number[];
  readonly headCurve: readonly number[];
  /** The cost so far after each anchor: 1, 2, 3 and so on without costs. */
  readonly costCurve: readonly number[];
  /** Null without assumptions, and for a list whose run was cut short before it was measured. */
  readonly expectation: Expectation | null;
}

/** A list's gain over scenarios that had no part in choosing it. */
export interface ExpectedGain {
  readonly expectedGain: number;
  /** The 5th and 95th percentile of one scenario's gain. */
  readonly low: number;
  readonly high: number;
}

/** The curves have those figures after each anchor. */
export interface Expectation extends ExpectedGain {
  readonly standardError: number;
  /** How many scenarios it was measured on. */
  readonly samples: number;
  readonly expectedCurve: readonly number[];
  readonly lowCurve: readonly number[];
  readonly highCurve: readonly number[];
}

export const NO_ANCHORS: Solution = {
  anchors: [],
  gain: 0,
  headCount: 0,
  cost: 0,
  curve: [],
  headCurve: [],
  costCurve: [],
  expectation: null,
};
