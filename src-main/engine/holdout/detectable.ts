/** The smallest lift that a campaign of this size would show, by simulating it on the forecast and judging it as a follow-up will. */
import { mean } from 'd3-array';
import { Random } from '../basics/random';
import { redraws, type Lottery } from './draw';
import { askedUnder, boundary, Outcomes, type Subjects } from './lift';

const POWER = 0.8;
const CAMPAIGNS = 400;
const REDRAWS = 199;
const HALVINGS = 10;
/** A cluster's members share what no forecast knows. It moves their odds of leaving by up to this factor. */
const SHARED_LUCK = 1.8;
/** The normal quantiles of the interval's tail and of the power, added up. */
const STANDARD_ERRORS = 1.645 + 0.842;

/** 1 where even the greatest lift would go unseen. */
export function detectableLift(subjects: Subjects, lottery: Lottery): number {
  const { clusters, clusterOf, leaveChances } = subjects;
  const draws = redraws(lottery, CAMPAIGNS + REDRAWS);
  const others = draws.splice(CAMPAIGNS);
  const leaving = mean(leaveChances) ?? 0;
  const isShown = (lift: number): boolean => {
    // The campaign keeps a like share of all who would leave. More than all cannot be, and only serves to say how far off that is.
    const [stillLeaving, excess] = lift < leaving ? [1 - lift / leaving, 0] : [0, lift - leaving];
    const random = new Random(0);
    const shown = draws.filter((heldOut) => {
      const isAsked = askedUnder(subjects, heldOut);
      const luck = new Float64Array(clusters).map(() => SHARED_LUCK ** (2 * random.fraction() - 1));
      const stayed = leaveChances.map((forecast, at) => {
        const odds = forecast * luck[clusterOf[at]];
        const chance = odds / (odds + 1 - forecast);
        return isAsked[at]
          ? +(random.fraction() >= stillLeaving * chance) + excess
          : +(random.fraction() >= chance);
      });
      return new Outcomes(subjects, stayed).standsOut(heldOut, others, 1);
    });
    return shown.length >= POWER * CAMPAIGNS;
  };
  return boundary(0, 1, isShown, HALVINGS);
}

/** How many members like these it takes to show a lift, by the normal approximation. */
export function sizeToShow(lift: number, leaveChances: Float64Array, share: number): number {
  const variance = mean(leaveChances, (chance) => chance * (1 - chance)) ?? 0;
  return Math.ceil(((STANDARD_ERRORS / lift) ** 2 * variance) / (share * (1 - share)));
}
