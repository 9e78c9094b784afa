/**
 * What refusals do to the gain, by seeded sampling: each anchor accepts at its own rate,
 * independently of the others. One who declines can still be a follower.
 */
import { degreeOf, type Graph, type Vertex } from '../../../src-shared/graph';
import { Random } from '../random';
import type { Attribution } from './attribution';

const MOST_SAMPLES = 2000;
const FEWEST_SAMPLES = 200;
/** Edge visits to spend. A limit on work, unlike one on time, gives the same answer everywhere. */
const WORK = 1e8;
/** A sample of the losses tries every anchor, so only one sample in so many is used for them. */
const SAMPLES_PER_LOSS_SAMPLE = 10;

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
  const gains = new Float64Array(affordableSamples(attribution.setting.graph, atStake));
  const losses = new Map(anchors.map((anchor) => [anchor, 0]));
  const start = dropouts.mark();

  for (let sample = 0; sample < gains.length; sample++) {
    const accepted: Vertex[] = [];
    const declined: Vertex[] = [];
    anchors.forEach((anchor, index) => {
      (random.fraction() < rates[index] ? accepted : declined).push(anchor);
    });
    const measuresLosses = sample % SAMPLES_PER_LOSS_SAMPLE === 0;
    if (measuresLosses) addLossesOfDeclined(attribution, declined, losses);
    for (const anchor of declined) dropouts.drop(anchor);
    gains[sample] = attribution.totalValue(atStake.filter((v) => dropouts.isRaised(v)));
    if (measuresLosses) for (const anchor of accepted) addLoss(attribution, anchor, losses);
    dropouts.rewind(start);
  }

  const lossSamples = Math.ceil(gains.length / SAMPLES_PER_LOSS_SAMPLE);
  for (const [anchor, sum] of losses) losses.set(anchor, sum / lossSamples);
  return { gains: gains.sort(), losses };
}

function affordableSamples(graph: Graph, atStake: readonly Vertex[]): number {
  const edges = atStake.reduce((sum, vertex) => sum + degreeOf(graph, vertex), 0);
  return Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, 100 * Math.floor(WORK / edges / 100)));
}

function addLoss(attribution: Attribution, anchor: Vertex, losses: Map<Vertex, number>): void {
  losses.set(anchor, (losses.get(anchor) ?? 0) + attribution.gainLost(anchor));
}

/** Measures each as the last to decline. Halving does it in n log n drops, where n² would be plain. */
function addLossesOfDeclined(
  attribution: Attribution,
  declined: readonly Vertex[],
  losses: Map<Vertex, number>,
): void {
  if (declined.length === 1) addLoss(attribution, declined[0], losses);
  if (declined.length <= 1) return;
  const middle = declined.length >> 1;
  const halves = [declined.slice(0, middle), declined.slice(middle)];
  for (const [gone, measured] of [halves, halves.toReversed()]) {
    const mark = attribution.dropouts.mark();
    for (const anchor of gone) attribution.dropouts.drop(anchor);
    addLossesOfDeclined(attribution, measured, losses);
    attribution.dropouts.rewind(mark);
  }
}
