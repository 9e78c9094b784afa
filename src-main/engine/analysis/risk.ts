/**
 * What refusals do to the gain, by seeded sampling: each anchor accepts at its own rate,
 * independently of the others. One who declines can still be a follower.
 */
import type { Vertex } from '../../../src-shared/graph';
import { Random } from '../basics/random';
import type { Attribution } from './attribution';

/** How many samples to draw. A limit on work, unlike one on time, gives one answer everywhere. */
interface Effort {
  fewest: number;
  most: number;
  work: number;
}

const FOR_GAINS: Effort = { fewest: 100, most: 2000, work: 4e7 };
/** A sample of the losses tries every anchor, and so costs many times as much. */
const FOR_LOSSES: Effort = { fewest: 5, most: 500, work: 4e7 };

export interface RiskSamples {
  /** The gain in each sample, ascending. */
  gains: Float64Array;
  /** For each anchor, the mean gain with it less the mean gain without it. */
  losses: Map<Vertex, number>;
}

/** `rates` go with the anchors, in their order. */
export function sampleRisk(
  attribution: Attribution,
  rates: readonly number[],
  seed: number,
): RiskSamples {
  const { anchors, dropouts } = attribution;
  const random = new Random(seed);
  const atStake = [...anchors, ...attribution.followers];

  /** Plays the campaign again and again, and says how often. */
  function play({ fewest, most, work }: Effort, measure: (declined: Vertex[]) => void): number {
    const workBefore = dropouts.work;
    const spent = (samples: number): number =>
      dropouts.work - workBefore + samples * atStake.length;
    let samples = 0;
    for (; samples < most && (samples < fewest || spent(samples) < work); samples++) {
      measure(anchors.filter((_, index) => random.fraction() >= rates[index]));
    }
    return samples;
  }

  const gains: number[] = [];
  play(FOR_GAINS, (declined) => {
    const raised = attribution.without(declined, () => atStake.filter((v) => dropouts.isRaised(v)));
    gains.push(attribution.totalValue(raised));
  });

  const losses = new Map(anchors.map((anchor) => [anchor, 0]));
  const addLoss = (anchor: Vertex): void => {
    losses.set(anchor, (losses.get(anchor) ?? 0) + attribution.gainLost(anchor));
  };
  const lossSamples = play(FOR_LOSSES, (declined) => {
    leaveEachToLast(attribution, declined, addLoss);
    attribution.without(declined, () => {
      for (const anchor of anchors) if (dropouts.isAnchor(anchor)) addLoss(anchor);
    });
  });
  for (const [anchor, sum] of losses) losses.set(anchor, sum / lossSamples);
  return { gains: Float64Array.from(gains).sort(), losses };
}

/** Visits each while all the others are dropped. Halving takes n log n drops instead of n². */
function leaveEachToLast(
  attribution: Attribution,
  anchors: readonly Vertex[],
  visit: (anchor: Vertex) => void,
): void {
  if (anchors.length === 1) visit(anchors[0]);
  if (anchors.length <= 1) return;
  const left = anchors.slice(0, anchors.length >> 1);
  const right = anchors.slice(left.length);
  attribution.without(right, () => leaveEachToLast(attribution, left, visit));
  attribution.without(left, () => leaveEachToLast(attribution, right, visit));
}
