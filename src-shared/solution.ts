import type { Vertex } from './graph';

/** What lists are compared by. Methods count it in the whole units of a scaled problem. */
export interface Score {
  /** Anchors plus followers, or their summed value. */
  readonly gain: number;
  readonly cost: number;
}

export interface Totals extends Score {
  /** Anchors plus followers, whatever their value. */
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
}
