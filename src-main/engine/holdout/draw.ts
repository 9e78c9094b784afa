/**
 * Draws the clusters to hold out, by ordered pivotal sampling. Every cluster has
 * the same chance, and the draw spreads evenly along their order: of a fifth, it takes one in each five.
 */
import { clamp, range } from 'es-toolkit';
import { Random } from '../basics/random';

/** How a holdout is drawn: so many of so many clusters. */
export interface Lottery {
  readonly clusters: number;
  readonly drawn: number;
}

/** The places of the clusters that are held out. */
export type Draw = readonly number[];

/** Draws that might have been have a stream of their own, which no launch's seed leads to. */
const STREAMS = { launch: 0, redraws: 1 };

/** Either part has a cluster at least, so there must be two. */
export function lotteryFor(clusters: number, share: number): Lottery {
  return { clusters, drawn: clamp(Math.round(share * clusters), 1, clusters - 1) };
}

export function drawHoldout(lottery: Lottery, seed: number): Draw {
  return draw(lottery, new Random(seed, STREAMS.launch));
}

/** Holdouts that the same lottery might have given. They are the same every time. */
export function redraws(lottery: Lottery, count: number): Draw[] {
  const random = new Random(0, STREAMS.redraws);
  return range(count).map(() => draw(lottery, random));
}

/** Chances count in parts of `clusters`. Each next cluster plays the holder of what is left for both their chances. */
function draw({ clusters, drawn }: Lottery, random: Random): Draw {
  const heldOut: number[] = [];
  for (let next = 0, holder = 0, left = 0; next < clusters; next++) {
    left += drawn;
    if (left < clusters) {
      if (random.below(left) < drawn) holder = next;
      continue;
    }
    const isHolderDrawn = random.below(2 * clusters - left) < clusters - drawn;
    heldOut.push(isHolderDrawn ? holder : next);
    if (isHolderDrawn) holder = next;
    left -= clusters;
  }
  return heldOut.sort((a, b) => a - b);
}
