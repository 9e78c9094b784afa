/** A list that was chosen on one network, set against a later one. */
import { formatChance } from '../../../src-shared/amounts';
import type { FollowUp, GraphId, Member, RunId, Stances } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import type { Vertex } from '../../../src-shared/graph';
import type { Solution } from '../../../src-shared/solution';
import { tieChanges } from '../../engine/analysis/tie-changes';
import { stancesOf } from '../consents/consents';
import { GONE } from '../members/across-graphs';
import { memberOf } from '../members/member';
import type { NamedGraph, NamedProblem } from '../problem/named-problem';
import type { QueryContext } from '../stored/query-context';
import { followersAndGain, laterNetwork, unvaluedWarning } from './later-network';

/** Where fewer of the earlier members are found, the two files more likely differ than the network does. */
const FEWEST_FOUND = 0.05;
const FOLLOWERS_LISTED = 1000;

export function followUp(
  earlier: NamedProblem,
  { anchors, gain, expectation }: Solution,
  later: NamedGraph,
  answers: Stances,
): FollowUp {
  const { problem, laterOf, present, isUnvalued } = laterNetwork(earlier, later);
  const isGone = (vertex: Vertex): boolean => laterOf[vertex] === GONE;
  const { followers } = followersAndGain(earlier, anchors);
  const now = followersAndGain(problem, present(anchors));
  const laterFollowers = new Set(now.followers);
  const followersGone = followers.filter(isGone);
  const found = laterOf.filter((vertex) => vertex !== GONE).length / laterOf.length;
  const member = (vertex: Vertex): Member => memberOf(earlier.network, earlier.coreness, vertex);
  return {
    core: earlier.campaign.core,
    gain,
    laterGain: now.gain,
    expectedGain: expectation?.expectedGain ?? null,
    anchors: anchors.length,
    followers: followers.length,
    laterFollowers: laterFollowers.size,
    lastingFollowers: followers.filter((follower) => laterFollowers.has(laterOf[follower])).length,
    anchorsGone: anchors
      .filter(isGone)
      .map((anchor) => ({ ...member(anchor), answer: answers.get(anchor) ?? null })),
    followersGone: { total: followersGone.length, rows: followersGone.map(member) },
    ...tieChanges(earlier.graph, problem.graph, laterOf),
    warnings: [
      found < FEWEST_FOUND &&
        `${found === 0 ? 'None' : `Only ${formatChance(found)}`} of the earlier members ${found === 0 ? 'is' : 'are'} in the later network. Check that the two files use the same ids.`,
      unvaluedWarning(earlier, now.followers.filter(isUnvalued).length),
    ].filter((warning) => typeof warning === 'string'),
  };
}

/** Of a run's best list on a stored graph, for the window. */
export function followUpOfRun(context: QueryContext, run: RunId, later: GraphId): FollowUp {
  const { best } = context.workspace.runs.summary(run);
  if (!best) throw new InputError('This run has no list yet.');
  const { run: earlier, solution } = context.anchorSet(best.id);
  const answers = stancesOf(context, run);
  const found = followUp(earlier, solution, context.graph(later), answers);
  const { total, rows } = found.followersGone;
  return { ...found, followersGone: { total, rows: rows.slice(0, FOLLOWERS_LISTED) } };
}
