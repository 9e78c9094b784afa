/** What came of a list, once a later log has shown who stayed. */
import { difference, intersection } from 'es-toolkit';
import type { Cluster, Design, Lift, Results, Stayed, Staying } from '../../../src-shared/api';
import { recruitedOf } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import { redraws } from '../../engine/holdout/draw';
import { liftOf } from '../../engine/holdout/lift';
import { heldOutOf, leaveChancesFor, subjectsIn } from './design';
import type { Listed } from './outreach';

/** With these, an interval's level is right to about half a point. */
const REDRAWS = 3999;

/** With a holdout, those who have no cluster are left out. */
export function followersOf({ clusters, heldOut, looseFollowers }: Design): Vertex[] {
  return heldOut.length > 0 ? clusters.flatMap(({ followers }) => followers) : looseFollowers;
}

/** All whose staying the results go by. */
export function whoIsFollowed({ design, members }: Listed): Vertex[] {
  return [...new Set([...members, ...heldOutOf(design), ...followersOf(design)])];
}

export function resultsOf(listed: Listed, staying: Staying): Results {
  const { run, design, members } = listed;
  const { clusters, heldOut, asked, looseFollowers } = design;
  const [stayed, gone] = [new Set(staying.stayed), new Set(staying.gone)];
  const isKnown = (vertex: Vertex): boolean => stayed.has(vertex) || gone.has(vertex);
  const count = (those: readonly Vertex[]): Stayed => ({
    members: those.filter(isKnown).length,
    stayed: those.filter((vertex) => stayed.has(vertex)).length,
  });
  const hasHoldout = heldOut.length > 0;
  const others = hasHoldout
    ? redraws({ clusters: clusters.length, drawn: heldOut.length }, REDRAWS)
    : [];
  const liftAmong = (kind: keyof Cluster): Lift | null => {
    const subjects = subjectsIn(clusters, kind, leaveChancesFor(run), isKnown);
    const outcomes = Float64Array.from(subjects.members, (vertex) => +stayed.has(vertex));
    return liftOf(subjects, outcomes, heldOut, others);
  };
  const [followers, followersOfHeldOut] = [followersOf(design), heldOutOf(design, 'followers')];
  return {
    days: staying.days,
    countsEitherEnd: staying.countsEitherEnd,
    isLaunched: 'launch' in listed,
    stayed: {
      asked: count(asked),
      heldOut: count(heldOutOf(design)),
      followers: count(followers),
      followersOfAsked: count(difference(followers, followersOfHeldOut)),
      followersOfHeldOut: count(followersOfHeldOut),
      replacements: count(difference(members, asked)),
    },
    lift: hasHoldout ? { anchors: liftAmong('anchors'), followers: liftAmong('followers') } : null,
    outside: {
      anchors: difference(
        asked,
        clusters.flatMap(({ anchors }) => anchors),
      ).length,
      followers: looseFollowers.length,
    },
    rate: 'launch' in listed ? rateOf(listed, staying) : null,
  };
}

/** Those who were recruited before the run were not asked in this campaign. */
export function rateOf({ run, design, stances }: Listed, { stayed }: Staying): number | null {
  const asked = difference(design.asked, recruitedOf(run.campaign));
  const kept = intersection(asked, stayed).filter((v) => stances.get(v) === 'accepted');
  return kept.length > 0 ? kept.length / asked.length : null;
}
