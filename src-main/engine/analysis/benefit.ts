import type { Share } from '../../../src-shared/api/insights';
import type { Attribution } from './attribution';

/** A split of all vertices into named groups. */
export interface Grouping {
  names: readonly string[];
  /** For each vertex, an index into `names`. */
  groupOf: Int32Array;
}

/** How the gain spreads over the groups that have vertices. The shares add up to the whole gain. */
export function benefitByGroup(attribution: Attribution, { names, groupOf }: Grouping): Share[] {
  const { values } = attribution.setting.campaign;
  const shares = names.map((group) => ({ group, vertices: 0, anchors: 0, followers: 0, gain: 0 }));
  groupOf.forEach((group, vertex) => {
    const share = shares[group];
    share.vertices++;
    if (attribution.isAnchor(vertex)) share.anchors++;
    else if (attribution.isFollower(vertex)) share.followers++;
    else return;
    share.gain += values ? values[vertex] : 1;
  });
  return shares.filter((share) => share.vertices > 0);
}
