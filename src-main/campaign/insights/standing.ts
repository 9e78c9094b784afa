import type { Stances, Standing, MemberStatus } from '../../../src-shared/api';
import { isOffList, recruitedOf } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import { score } from '../../engine/cores/scoring';
import type { Problem } from '../../engine/problem/problem';

/** Null until one of these anchors has been contacted, has opted out or is held out. */
export function standingOf(
  problem: Problem,
  anchors: readonly Vertex[],
  answers: Stances,
): Standing | null {
  if (!anchors.some((anchor) => answers.has(anchor))) return null;
  const isKept = new Set(recruitedOf(problem.campaign));
  const those = (state: MemberStatus | 'kept'): Vertex[] =>
    anchors.filter((v) => (answers.get(v) ?? (isKept.has(v) ? 'kept' : 'to ask')) === state);
  const [accepted, kept] = [those('accepted'), those('kept')];
  return {
    accepted: accepted.length,
    declined: those('declined').length,
    optedOut: those('opted out').length,
    kept: kept.length,
    contacted: those('contacted').length,
    heldOut: those('held out').length,
    toAsk: those('to ask').length,
    gain: score(
      problem,
      anchors.filter((anchor) => !isOffList(answers.get(anchor))),
    ).gain,
    securedGain: score(problem, [...accepted, ...kept]).gain,
  };
}
