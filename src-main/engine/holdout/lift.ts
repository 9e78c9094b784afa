/**
 * The difference in staying between the asked and the held out, with an interval that follows the draw.
 * A lift lies in the interval if, once it is taken off the asked, the holdout that was drawn does not stand
 * out among those that might have been (a randomization test, inverted). So members of one cluster may fare as
 * alike as they will. Differences are compared in their own standard errors, which keeps the interval right
 * where a campaign also changes how much its members vary.
 */
import { mean } from 'd3-array';
import { clamp } from 'es-toolkit';
import type { Lift } from '../../../src-shared/api';
import type { Draw } from './draw';

/** Members of one kind, each with the place of their cluster. */
export interface Subjects {
  readonly clusters: number;
  readonly clusterOf: Int32Array;
  readonly leaveChances: Float64Array;
}

/** 1 asks whether the asked fared better, and -1 whether they fared worse. */
type Side = 1 | -1;

/** On either side of a 90% interval. */
const TAIL = 0.05;
const HALVINGS = 14;
/** Rounding must not tell equal differences apart, nor divide by a variance that is only noise. */
const NOISE = 1e-9;

/** `stayed` is 1 or 0 for each subject. Null if either part has nobody. */
export function liftOf(
  subjects: Subjects,
  stayed: Float64Array,
  heldOut: Draw,
  others: readonly Draw[],
): Lift | null {
  const isAsked = askedUnder(subjects, heldOut);
  const asked = sumOf(isAsked);
  if (asked === 0 || asked === isAsked.length) return null;
  if (stayed.every((one) => one === stayed[0]))
    return liftAmongAlike(asked, isAsked.length - asked, stayed[0]);
  const without = (lift: number): Outcomes =>
    new Outcomes(
      subjects,
      stayed.map((one, at) => one - lift * isAsked[at]),
    );
  // The estimate is the lift without which this draw is as the average one. That is linear in the lift.
  const [atNone, atAll] = [0, 1].map((lift) => without(lift).surplusOf(heldOut, others));
  const estimate = clamp(atNone / Math.max(NOISE, atNone - atAll), -1, 1);
  const limit = (side: Side): number =>
    boundary(estimate, -side, (lift) => without(lift).standsOut(heldOut, others, side));
  return { estimate, low: limit(1), high: limit(-1) };
}

/** 1 for each subject whose cluster is not held out. */
export function askedUnder({ clusters, clusterOf }: Subjects, heldOut: Draw): Float64Array {
  const isAsked = new Uint8Array(clusters).fill(1);
  for (const cluster of heldOut) isAsked[cluster] = 0;
  return new Float64Array(clusterOf.length).map((_, at) => isAsked[clusterOf[at]]);
}

/** Where `isPast` begins to hold on the way from `from` to `to`, or `to` if it never does. */
export function boundary(
  from: number,
  to: number,
  isPast: (value: number) => boolean,
  halvings = HALVINGS,
): number {
  for (let step = 0; step < halvings; step++) {
    const middle = (from + to) / 2;
    if (isPast(middle)) to = middle;
    else from = middle;
  }
  return to;
}

/** Where all stayed, or none, every draw looks the same. Each part's share is then bounded by its size alone. */
function liftAmongAlike(asked: number, held: number, stayed: number): Lift {
  const [ofAsked, ofHeld] = [asked, held].map((members) => 1 - TAIL ** (1 / members));
  return { estimate: 0, low: -(stayed ? ofAsked : ofHeld), high: stayed ? ofHeld : ofAsked };
}

/** How the subjects fared beyond what the forecast accounts for, by cluster, and ready for any draw. */
export class Outcomes {
  private readonly members: Float64Array;
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  private readonly all: Part;

  constructor({ clusters, clusterOf, leaveChances }: Subjects, outcomes: Float64Array) {
    const [members, sums, squares] = [0, 1, 2].map(() => new Float64Array(clusters));
    const slope = slopeOf(outcomes, leaveChances);
    for (let at = 0; at < outcomes.length; at++) {
      const beyond = outcomes[at] - slope * leaveChances[at];
      members[clusterOf[at]]++;
      sums[clusterOf[at]] += beyond;
      squares[clusterOf[at]] += beyond ** 2;
    }
    [this.members, this.sums, this.squares] = [members, sums, squares];
    this.all = { members: outcomes.length, sum: sumOf(sums), squares: sumOf(squares) };
  }

  /** The draw's difference, less that of the average draw, which is not 0 where clusters differ much in size. */
  surplusOf(heldOut: Draw, others: readonly Draw[]): number {
    const differenceOf = (draw: Draw): number => this.compare(draw).difference;
    return differenceOf(heldOut) - (mean(others, differenceOf) ?? 0);
  }

  /** Whether too few of the other draws show a difference that lies so far to that side. */
  standsOut(heldOut: Draw, others: readonly Draw[], side: Side): boolean {
    const scoreOf = (draw: Draw): number => {
      const { difference, variance } = this.compare(draw);
      return (side * difference) / Math.sqrt(variance + NOISE);
    };
    const own = scoreOf(heldOut) - NOISE;
    let [possible, asFar] = [1, 1];
    for (const draw of others) {
      const score = scoreOf(draw);
      possible += +!Number.isNaN(score);
      asFar += +(score >= own);
    }
    return !Number.isNaN(own) && asFar <= TAIL * possible;
  }

  /** NaN for a draw that leaves a part empty. */
  private compare(draw: Draw): { difference: number; variance: number } {
    const { all } = this;
    const held = {
      members: sumAt(this.members, draw),
      sum: sumAt(this.sums, draw),
      squares: sumAt(this.squares, draw),
    };
    const asked = {
      members: all.members - held.members,
      sum: all.sum - held.sum,
      squares: all.squares - held.squares,
    };
    return {
      difference: asked.members > 0 ? asked.sum / asked.members - held.sum / held.members : NaN,
      variance: varianceOfMean(asked) + varianceOfMean(held),
    };
  }
}

interface Part {
  members: number;
  sum: number;
  squares: number;
}

function varianceOfMean({ members, sum, squares }: Part): number {
  return (squares / members - (sum / members) ** 2) / members;
}

/** Of the least-squares line. It goes through both parts, and so knows nothing of the draw. */
function slopeOf(outcomes: Float64Array, chances: Float64Array): number {
  const usual = sumOf(chances) / chances.length;
  let [covariance, variance] = [0, NOISE];
  for (let at = 0; at < chances.length; at++) {
    covariance += (chances[at] - usual) * outcomes[at];
    variance += (chances[at] - usual) ** 2;
  }
  return covariance / variance;
}

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function sumAt(values: Float64Array, places: Draw): number {
  let sum = 0;
  for (let at = 0; at < places.length; at++) sum += values[places[at]];
  return sum;
}
