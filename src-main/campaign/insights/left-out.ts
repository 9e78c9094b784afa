/** Says which groups get nothing from a list, since an empty bar is easily overlooked. */
import { countOf, formatNumber } from '../../../src-shared/amounts';
import type { Benefit, Share } from '../../../src-shared/api/insights';
import { inProse } from '../../../src-shared/explanations';
import type { Objective } from '../../../src-shared/objective';

type LeftOut = Omit<Benefit, 'shares'>;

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
