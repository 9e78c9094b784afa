import type { Share } from '../../../src-shared/api/insights';
import type { Vertex } from '../../../src-shared/graph';
import type { Work } from '../basics/work';
import type { ScaledProblem } from '../problem/problem';
import type { Attribution } from './attribution';
import { expectedRoles } from './rises';

/** A split of all vertices into named groups. */
export interface Grouping {
  names: readonly string[];
  /** For each vertex, an index into `names`. */
  groupOf: Int32Array;
}

/** How the gain spreads over the groups that have vertices. The shares add up to the whole gain. */
export function benefitByGroup(attribution: Attribution, { names, groupOf }: Grouping): Share[] {
  const groups = names.map(() => ({
    vertices: 0,
    anchors: [] as Vertex[],
    followers: [] as Vertex[],
  }));
  for (const group of groupOf) groups[group].vertices++;
  for (const anchor of attribution.anchors) groups[groupOf[anchor]].anchors.push(anchor);
  for (const follower of attribution.followers) groups[groupOf[follower]].followers.push(follower);
  return groups
    .map(({ vertices, anchors, followers }, index) => ({
      group: names[index],
      vertices,
      anchors: anchors.length,
      followers: followers.length,
      gain: attribution.gainFrom([...anchors, ...followers]),
    }))
    .filter((share) => share.vertices > 0);
}

/** The same shares, with the mean of each group's followers and gain over the scenarios. */
export function* expectedBenefit(
  problem: ScaledProblem,
  anchors: readonly Vertex[],
  { names, groupOf }: Grouping,
): Work<Share[]> {
  const { following, gains } = yield* expectedRoles(problem, anchors);
  const shares = names.map((group) => ({ group, vertices: 0, anchors: 0, followers: 0, gain: 0 }));
  for (const anchor of anchors) shares[groupOf[anchor]].anchors++;
  groupOf.forEach((group, v) => {
    shares[group].vertices++;
    shares[group].followers += following[v];
    shares[group].gain += gains[v] / problem.unitsPerValue;
  });
  return shares.filter((share) => share.vertices > 0);
}
