import type { Vertex } from './graph';

/** An ordered list of anchors, scored by a full peel. The curves have one entry per anchor. */
export interface Solution {
  readonly anchors: readonly Vertex[];
  /** Anchors plus followers, or their summed value. */
  readonly gain: number;
  /** Anchors plus followers, whatever their value. */
  readonly headCount: number;
  readonly cost: number;
  /** The gain after each anchor. */
  readonly curve: readonly number[];
  readonly headCurve: readonly number[];
  /** The cost so far after each anchor: 1, 2, 3 and so on without costs. */
  readonly costCurve: readonly number[];
}
