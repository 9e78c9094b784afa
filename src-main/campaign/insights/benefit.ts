/** Who gains from a list, and how a column goes with coreness. */
import { range, sumBy } from 'es-toolkit';
import { countOf, formatNumber, roundEstimate } from '../../../src-shared/amounts';
import type { Benefit, MeanByCoreness, Share } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { inProse } from '../../../src-shared/explanations';
import type { DecimalMark } from '../../../src-shared/numbers';
import { objectiveOf, type Objective } from '../../../src-shared/objective';
import { assumesLeaving } from '../../../src-shared/plan';
import type { Attribution } from '../../engine/analysis/attribution';
import { benefitByGroup, expectedBenefit, type Grouping } from '../../engine/analysis/benefit';
import { withoutNoise } from '../../engine/analysis/distribution';
import { meanByCoreness } from '../../engine/analysis/mean-by-coreness';
import { finish } from '../../engine/basics/work';
import { highestOf } from '../../engine/cores/peel';
import { scaleProblem } from '../../engine/problem/problem';
import { groupByColumn, numbersOf } from '../members/column-values';
import type { NamedProblem } from '../problem/named-problem';
import type { Peeled } from '../problem/plan-lists';

const GROUPS_LISTED = 24;

/** By a column, with the groups that gain most first, or with null by original coreness. */
export function benefitReport(
  { network, plan }: Pick<NamedProblem, 'network' | 'plan'>,
  attribution: Attribution,
  column: string | null,
): Benefit {
  const { problem, anchors } = attribution;
  const objective = objectiveOf(plan);
  const isExpected = assumesLeaving(plan);
  const sharesOf = (grouping: Grouping): Share[] =>
    isExpected
      ? finish(expectedBenefit(scaleProblem(problem), anchors, grouping)).map(rounded)
      : benefitByGroup(attribution, grouping);
  if (column === null) {
    const shares = sharesOf(groupByCoreness(problem.coreness, objective));
    return { shares, isExpected, ...leftOutByCoreness(shares, objective) };
  }
  const grouping = groupByColumn(network, column, plan.decimalMark);
  const shares = sharesOf(grouping);
  return {
    isExpected,
    shares: grouping.ordered ? shares : largestFirst(shares),
    ...leftOutByColumn(shares, column, objective),
  };
}

function rounded(share: Share): Share {
  return { ...share, followers: roundEstimate(share.followers), gain: roundEstimate(share.gain) };
}

/** Nobody in the core can gain, so its levels are one group. */
function groupByCoreness(coreness: Int32Array, objective: Objective): Grouping {
  const levels = range(highestOf(coreness) + 1).filter((level) => !objective.isInCore(level - 1));
  return {
    names: levels.map((level) => (objective.isInCore(level) ? `${level}+` : String(level))),
    groupOf: coreness.map((level) => Math.min(level, levels.length - 1)),
  };
}

function largestFirst(all: readonly Share[]): Share[] {
  const shares = all.toSorted((a, b) => b.gain - a.gain || b.vertices - a.vertices);
  if (shares.length <= GROUPS_LISTED + 1) return shares;
  return [...shares.slice(0, GROUPS_LISTED), merge(shares.slice(GROUPS_LISTED))];
}

function merge(shares: readonly Share[]): Share {
  const total = (figure: Exclude<keyof Share, 'group'>): number =>
    sumBy(shares, (share) => share[figure]);
  return {
    group: `(${shares.length} others)`,
    vertices: total('vertices'),
    anchors: total('anchors'),
    followers: withoutNoise(total('followers')),
    gain: withoutNoise(total('gain')),
  };
}

export function meanReport(
  { network, coreness }: Peeled,
  column: string,
  decimalMark?: DecimalMark | null,
): MeanByCoreness {
  const means = meanByCoreness(coreness, numbersOf(network, column, decimalMark));
  if (means.points.length > 0) return means;
  throw new InputError(`The column "${column}" is empty. Choose one that holds numbers.`);
}

type LeftOut = Pick<Benefit, 'leftOut' | 'lowestLeftOut'>;

const MOST_NAMED = 5;

/** `shares` are those of the levels that have members, ascending. */
export function leftOutByCoreness(shares: readonly Share[], objective: Objective): LeftOut {
  // Nobody can lift a member who has no tie, or bring one into a core who is in it.
  const tied = shares.filter(({ group }) => group !== '0' && !objective.isInCore(parseInt(group)));
  const lifted = `lifted${objective.into}`;
  const stretches: Share[][] = [];
  tied.forEach((share, index) => {
    if (share.followers > 0) return;
    if (index === 0 || tied[index - 1].followers > 0) stretches.push([]);
    stretches[stretches.length - 1].push(share);
  });
  if (stretches.length === 0) return { leftOut: null, lowestLeftOut: null };
  if (stretches[0].length === tied.length) {
    return { leftOut: `Nobody is ${lifted} at any coreness.`, lowestLeftOut: null };
  }

  const levelsOf = (stretch: Share[]): { from: number; to: number } => ({
    from: Number(stretch[0].group),
    to: Number(stretch[stretch.length - 1].group),
  });
  const inWords = (some: Share[][]): string =>
    inProse(
      some
        .map(levelsOf)
        .flatMap(({ from, to }) =>
          to - from > 1 ? `${from} to ${to}` : [...new Set([from, to])].map(String),
        ),
      MOST_NAMED,
      'or',
    );
  // The lowest levels are furthest from a core, so that counting them alone would not help.
  if (stretches[0][0] !== tied[0] || objective.coreName !== null) {
    const leftOut = `Nobody of coreness ${inWords(stretches)} is ${lifted}: ${sizeOf(stretches.flat(), shares)}.`;
    return { leftOut, lowestLeftOut: null };
  }
  const [lowest, ...others] = stretches;
  const nor = others.length > 0 ? ` Nor is anyone of coreness ${inWords(others)}.` : '';
  return {
    leftOut: `Nobody of coreness ${inWords([lowest])} is lifted: ${sizeOf(lowest, shares)}, and those most likely to leave.${nor}`,
    lowestLeftOut: levelsOf(lowest),
  };
}

export function leftOutByColumn(
  shares: readonly Share[],
  column: string,
  objective: Objective,
): LeftOut {
  const empty = shares
    .filter(({ followers }) => followers === 0)
    .sort((a, b) => b.vertices - a.vertices);
  const names = inProse(
    empty.map(({ group }) => `“${group}”`),
    MOST_NAMED,
    'or',
  );
  return {
    leftOut:
      empty.length === 0
        ? null
        : `Nobody whose ${column} is ${names} is lifted${objective.into}: ${sizeOf(empty, shares)}.`,
    lowestLeftOut: null,
  };
}

function sizeOf(some: readonly Share[], all: readonly Share[]): string {
  const total = (shares: readonly Share[], figure: 'vertices' | 'anchors'): number =>
    shares.reduce((sum, share) => sum + share[figure], 0);
  const [members, anchors] = [total(some, 'vertices'), total(some, 'anchors')];
  const percent = Number(((100 * members) / total(all, 'vertices')).toPrecision(2));
  const recruited = anchors > 0 ? ` (${countOf(anchors, 'is an anchor', 'are anchors')})` : '';
  return `${countOf(members, 'member')}${recruited}, ${formatNumber(percent)}% of all`;
}
