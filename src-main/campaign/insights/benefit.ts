/** The campaign's reports, for the window and the command line alike. None needs a workspace. */
import type { Benefit, MeanByCoreness, Share } from '../../../src-shared/api/insights';
import { InputError } from '../../../src-shared/errors';
import type { Network } from '../../../src-shared/network';
import type { DecimalMark } from '../../../src-shared/numbers';
import type { Attribution } from '../../engine/analysis/attribution';
import { benefitByGroup, type Grouping } from '../../engine/analysis/benefit';
import { withoutNoise } from '../../engine/analysis/distribution';
import { meanByCoreness } from '../../engine/analysis/mean-by-coreness';
import { highestOf } from '../../engine/cores/peel';
import { groupByColumn, numbersOf } from '../members/column-values';
import { leftOutByColumn, leftOutByCoreness } from './left-out';

const GROUPS_LISTED = 24;

/** By a column, with the groups that gain most first, or with null by original coreness. */
export function benefitReport(
  network: Network,
  attribution: Attribution,
  column: string | null,
  decimalMark?: DecimalMark | null,
): Benefit {
  const { core } = attribution.problem.campaign;
  if (column === null) {
    const { coreness } = attribution.problem;
    const shares = benefitByGroup(attribution, groupByCoreness(coreness, core));
    return { shares, ...leftOutByCoreness(shares, core) };
  }
  const grouping = groupByColumn(network, column, decimalMark);
  const shares = benefitByGroup(attribution, grouping);
  return {
    shares: grouping.ordered ? shares : largestFirst(shares),
    ...leftOutByColumn(shares, column, core),
  };
}

/** Nobody in the core can gain, so its levels are one group. */
function groupByCoreness(coreness: Int32Array, core: number | null): Grouping {
  const top = Math.min(highestOf(coreness), core ?? Infinity);
  const nameOf = (level: number): string => (level === core ? `${level}+` : String(level));
  return {
    names: Array.from({ length: top + 1 }, (_, level) => nameOf(level)),
    groupOf: coreness.map((level) => Math.min(level, top)),
  };
}

function largestFirst(all: readonly Share[]): Share[] {
  const shares = all.toSorted((a, b) => b.gain - a.gain || b.vertices - a.vertices);
  if (shares.length <= GROUPS_LISTED + 1) return shares;
  return [...shares.slice(0, GROUPS_LISTED), merge(shares.slice(GROUPS_LISTED))];
}

function merge(shares: readonly Share[]): Share {
  const total = (figure: Exclude<keyof Share, 'group'>): number =>
    shares.reduce((sum, share) => sum + share[figure], 0);
  return {
    group: `(${shares.length} others)`,
    vertices: total('vertices'),
    anchors: total('anchors'),
    followers: total('followers'),
    gain: withoutNoise(total('gain')),
  };
}

export function meanReport(
  network: Network,
  coreness: Int32Array,
  column: string,
  decimalMark?: DecimalMark | null,
): MeanByCoreness {
  const means = meanByCoreness(coreness, numbersOf(network, column, decimalMark));
  if (means.points.length > 0) return means;
  throw new InputError(`The column "${column}" is empty. Choose one that holds numbers.`);
}
