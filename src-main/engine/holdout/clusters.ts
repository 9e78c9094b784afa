/**
 * Puts anchors who hold up the same followers in clusters, which are then asked or held out whole. A
 * follower belongs to the cluster that has all the anchors it needs, so that it is wholly helped or not at all.
 */
import { groups, mean } from 'd3-array';
import { clamp, uniq } from 'es-toolkit';
import type { Vertex } from '../../../src-shared/graph';
import type { Cluster } from '../../../src-shared/api';

/** A lift is only as sure as its clusters are many, so a longer list may have larger ones. */
const SIZE = { least: 2, most: 5, anchorsForEach: 10 };

/**
 * `needs` has the anchors that each follower needs, of which those beside `anchors` are taken as given.
 * Like clusters come next to each other: by their size, and then by their anchors' chance of leaving.
 */
export function clustersOf(
  anchors: readonly Vertex[],
  needs: ReadonlyMap<Vertex, readonly Vertex[]>,
  leaveChanceOf: (anchor: Vertex) => number,
): Cluster[] {
  const largest = clamp(Math.floor(anchors.length / SIZE.anchorsForEach), SIZE.least, SIZE.most);
  const clusterOf = new Map(
    anchors.map((anchor): [Vertex, Cluster] => [anchor, { anchors: [anchor], followers: [] }]),
  );
  const clustersFor = (follower: Vertex): Cluster[] =>
    uniq(needs.get(follower)?.flatMap((anchor) => clusterOf.get(anchor) ?? []) ?? []);

  const followers = [...needs.keys()].sort((a, b) => a - b);
  const alike = groups(followers, (follower) => needs.get(follower)?.join());
  for (const [, [follower]] of alike.sort(([, a], [, b]) => b.length - a.length)) {
    const joined = clustersFor(follower).flatMap((cluster) => cluster.anchors);
    if (joined.length > largest) continue;
    const cluster = { anchors: joined, followers: [] };
    for (const anchor of joined) clusterOf.set(anchor, cluster);
  }
  for (const follower of followers) {
    const own = clustersFor(follower);
    if (own.length === 1) own[0].followers.push(follower);
  }
  const chanceIn = (cluster: Cluster): number => mean(cluster.anchors, leaveChanceOf) ?? 0;
  return uniq([...clusterOf.values()]).sort(
    (a, b) =>
      a.anchors.length - b.anchors.length ||
      chanceIn(a) - chanceIn(b) ||
      a.followers.length - b.followers.length,
  );
}
