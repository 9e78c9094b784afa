/** Who gains from a list, and how a column goes with coreness. */
import { range, sumBy } from 'es-toolkit';
import type { Benefit, MeanByCoreness, Share } from '../../../src-shared/api/insights';
import { InputError } from '../../../src-shared/errors';
import type { DecimalMark } from '../../../src-shared/numbers';
import { objectiveOf, type Objective } from '../../../src-shared/objective';
import type { Attribution } from '../../engine/analysis/attribution';
import { benefitByGroup, type Grouping } from '../../engine/analysis/benefit';
import { withoutNoise } from '../../engine/analysis/distribution';
import { meanByCoreness } from '../../engine/analysis/mean-by-coreness';
import { highestOf } from '../../engine/cores/peel';
import { groupByColumn, numbersOf } from '../members/column-values';
import type { NamedProblem } from '../problem/named-problem';
import type { Peeled } from '../problem/plan-lists';
import { leftOutByColumn, leftOutByCoreness } from './left-out';

const GROUPS_LISTED = 24;

/** By a column, with the groups that gain most first, or with null by original coreness. */
export function benefitReport(
  { network, plan }: Pick<NamedProblem, 'network' | 'plan'>,
  attribution: Attribution,
  column: string | null,
): Benefit {
  const objective = objectiveOf(plan);
  if (column === null) {
    const shares = benefitByGroup(
      attribution,
      groupByCoreness(attribution.problem.coreness, objective),
    );
    return { shares, ...leftOutByCoreness(shares, objective) };
  }
  const grouping = groupByColumn(network, column, plan.decimalMark);
  const shares = benefitByGroup(attribution, grouping);
  return {
    shares: grouping.ordered ? shares : largestFirst(shares),
    ...leftOutByColumn(shares, column, objective),
  };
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
    followers: total('followers'),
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
