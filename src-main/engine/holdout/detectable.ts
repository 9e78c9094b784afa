/** The smallest lift that a campaign of this size would show, by simulating it on the forecast and judging it as a follow-up will. */
import { mean } from 'd3-array';
import { clamp } from 'es-toolkit';
import { Random } from '../basics/random';
import { redraws, type Lottery } from './draw';
import { askedUnder, boundary, Outcomes, type Subjects } from './lift';

const POWER = 0.8;
const CAMPAIGNS = 400;
const REDRAWS = 199;
const HALVINGS = 9;
/** A lift that cannot be is at least this much above the greatest that can. */
const STEP = 0.01;
/** A cluster's members share what no forecast knows. It moves their odds of leaving by up to this factor. */
const SHARED_LUCK = 1.8;
/** The normal quantiles of the interval's tail and of the power, added up. */
const STANDARD_ERRORS = 1.645 + 0.842;

/** Where even keeping all who would leave would not show, the normal approximation says how far off that is, up to 1. */
export function detectableLift(subjects: Subjects, lottery: Lottery): number {
  const { clusters, clusterOf, leaveChances } = subjects;
  const draws = redraws(lottery, CAMPAIGNS + REDRAWS);
  const others = draws.splice(CAMPAIGNS);
  const leaving = mean(leaveChances) ?? 0;
  const isShown = (lift: number): boolean => {
    // The campaign keeps a like share of all who would leave.
    const stillLeaving = 1 - lift / leaving;
    const random = new Random(0);
    const shown = draws.filter((heldOut) => {
      const isAsked = askedUnder(subjects, heldOut);
      const luck = new Float64Array(clusters).map(() => SHARED_LUCK ** (2 * random.fraction() - 1));
      const stayed = leaveChances.map((forecast, at) => {
        const odds = forecast * luck[clusterOf[at]];
        const chance = odds / (odds + 1 - forecast);
        return +(random.fraction() >= (isAsked[at] ? stillLeaving * chance : chance));
      });
      return new Outcomes(subjects, stayed).standsOut(heldOut, others, 1);
    });
    return shown.length >= POWER * CAMPAIGNS;
  };
  if (leaving > 0 && isShown(leaving)) return boundary(0, leaving, isShown, HALVINGS);
  const needed = sizeToShow(1, leaveChances, lottery.drawn / clusters);
  return clamp(Math.sqrt(needed / leaveChances.length), Math.min(1, leaving + STEP), 1);
}

/** How many members like these it takes to show a lift, by the normal approximation. */
export function sizeToShow(lift: number, leaveChances: Float64Array, share: number): number {
  const variance = mean(leaveChances, (chance) => chance * (1 - chance)) ?? 0;
  return ((STANDARD_ERRORS / lift) ** 2 * variance) / (share * (1 - share));
}
