/** A list that was chosen on one network, set against a later one. */
import { countOf } from '../../../src-shared/amounts';
import type { FollowUp } from '../../../src-shared/api/later';
import type { Stances } from '../../../src-shared/api/runs';
import { formatChance } from '../../../src-shared/assumptions';
import { OPEN_CAMPAIGN } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import type { Solution } from '../../../src-shared/solution';
import { tieChanges } from '../../engine/analysis/tie-changes';
import { barsOf, followersAt } from '../../engine/cores/counting';
import { peel } from '../../engine/cores/peel';
import { score } from '../../engine/cores/scoring';
import { countedIn } from '../problem/plan-lists';
import type { NamedGraph, NamedProblem } from '../problem/named-problem';
import { numbersOf } from '../members/column-values';
import { memberOf } from '../members/member';
import { finderInGraph, GONE, matchVertices } from '../members/across-graphs';

/** Where fewer of the earlier members are found, the two files more likely differ than the network does. */
const FEWEST_FOUND = 0.05;

export function followUp(
  earlier: NamedProblem,
  { anchors, gain, expectation }: Solution,
  later: NamedGraph,
  answers: Stances,
): FollowUp {
  const { graph } = later.network;
  const { core } = earlier.campaign;
  const laterOf = matchVertices(earlier.network.ids, finderInGraph(later));
  const isGone = (vertex: Vertex): boolean => laterOf[vertex] === GONE;
  const present = anchors.filter((anchor) => !isGone(anchor)).map((anchor) => laterOf[anchor]);
  const followers = followersOf(earlier, anchors, core);
  const laterFollowers = new Set(followersOf(later, present, core));
  const values = valuesOn(later, earlier, laterOf);
  const unvalued = [...laterFollowers].filter((follower) =>
    Number.isNaN(values?.[follower]),
  ).length;
  const campaign = { ...OPEN_CAMPAIGN, core, values: values && values.map((value) => value || 0) };
  const followersGone = followers.filter(isGone);
  const found = laterOf.filter((vertex) => vertex !== GONE).length / laterOf.length;
  const member = (vertex: Vertex): FollowUp['followersGone']['rows'][number] =>
    memberOf(earlier.network, earlier.coreness, vertex);
  return {
    core,
    gain,
    laterGain: score({ graph, coreness: later.coreness, campaign }, present).gain,
    expectedGain: expectation?.expectedGain ?? null,
    anchors: anchors.length,
    followers: followers.length,
    laterFollowers: laterFollowers.size,
    lastingFollowers: followers.filter((follower) => laterFollowers.has(laterOf[follower])).length,
    anchorsGone: anchors
      .filter(isGone)
      .map((anchor) => ({ ...member(anchor), answer: answers.get(anchor) ?? null })),
    followersGone: { total: followersGone.length, rows: followersGone.map(member) },
    ...tieChanges(earlier.graph, graph, laterOf),
    warnings: [
      found < FEWEST_FOUND &&
        `${found === 0 ? 'None' : `Only ${formatChance(found)}`} of the earlier members ${found === 0 ? 'is' : 'are'} in the later network. Check that the two files use the same ids.`,
      unvalued > 0 &&
        `No “${earlier.plan.valueColumn}” is known for ${countOf(unvalued, 'follower')} whom the earlier network lacks, so each counts as 0. Join a newer table to give them one.`,
    ].filter((warning) => warning !== false),
  };
}

function followersOf(
  { network, coreness }: NamedGraph,
  anchors: readonly Vertex[],
  core: number | null,
): Vertex[] {
  return followersAt(barsOf({ coreness, core }), peel(network.graph, anchors).coreness);
}

/**
 * Members keep the values that the run gave them, so that the two gains can be compared. A newcomer
 * has the later network's, or else the run's default, or else NaN; and 0 if its rise does not count.
 */
function valuesOn(
  later: NamedGraph,
  { plan, campaign }: NamedProblem,
  laterOf: Int32Array,
): Float64Array | null {
  const { valueColumn, decimalMark, defaultValue = NaN } = plan;
  if (campaign.values === null) return null;
  const { network } = later;
  const own =
    valueColumn !== null && network.columns.some(({ name }) => name === valueColumn)
      ? numbersOf(network, valueColumn, decimalMark)
      : new Float64Array(network.graph.vertexCount).fill(valueColumn === null ? 1 : NaN);
  const counted = countedIn(later, plan);
  const values = own.map((value, vertex) => {
    if (counted?.[vertex] === 0) return 0;
    return value >= 0 ? value : defaultValue;
  });
  campaign.values.forEach((value, vertex) => {
    if (laterOf[vertex] !== GONE) values[laterOf[vertex]] = value;
  });
  return values;
}
