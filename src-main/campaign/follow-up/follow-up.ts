/** A list that was chosen on one network, set against a later one as a check on the model. */
import { formatChance } from '../../../src-shared/amounts';
import type { FollowUp, GraphId, RunId } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import { idOf } from '../../../src-shared/network';
import { tieChanges } from '../../engine/analysis/tie-changes';
import type { Listed } from '../launches/outreach';
import { GONE } from '../members/across-graphs';
import type { NamedGraph } from '../problem/named-problem';
import type { QueryContext } from '../stored/query-context';
import { followersAndGain, laterNetwork, unvaluedWarning } from './later-network';
import { listToFollow } from './outcome';

/** Where fewer of the earlier members are found, the two files more likely differ than the network does. */
const FEWEST_FOUND = 0.05;

export function followUp({ run: earlier, design }: Listed, later: NamedGraph): FollowUp {
  const { list: anchors, expectedGain } = design;
  const { problem, laterOf, present, isUnvalued } = laterNetwork(earlier, later);
  const isGone = (vertex: Vertex): boolean => laterOf[vertex] === GONE;
  const { followers, gain } = followersAndGain(earlier, anchors);
  const now = followersAndGain(problem, present(anchors));
  const laterFollowers = new Set(now.followers);
  const found = laterOf.filter((vertex) => vertex !== GONE).length / laterOf.length;
  const idsGone = (all: readonly Vertex[]): string[] =>
    all.filter(isGone).map((vertex) => idOf(earlier.network.ids, vertex));
  return {
    core: earlier.campaign.core,
    gain,
    laterGain: now.gain,
    expectedGain,
    anchors: anchors.length,
    followers: followers.length,
    laterFollowers: laterFollowers.size,
    lastingFollowers: followers.filter((follower) => laterFollowers.has(laterOf[follower])).length,
    anchorsGone: idsGone(anchors),
    followersGone: idsGone(followers),
    ...tieChanges(earlier.graph, problem.graph, laterOf),
    warnings: [
      found < FEWEST_FOUND &&
        `${found === 0 ? 'None' : `Only ${formatChance(found)}`} of the earlier members ${found === 0 ? 'is' : 'are'} in the later network. Check that the two files use the same ids.`,
      unvaluedWarning(earlier, now.followers.filter(isUnvalued).length),
    ].filter((warning) => typeof warning === 'string'),
  };
}

/** On a stored graph, for the window. */
export function followUpOfRun(context: QueryContext, run: RunId, later: GraphId): FollowUp {
  return followUp(listToFollow(context, run), context.graph(later));
}
