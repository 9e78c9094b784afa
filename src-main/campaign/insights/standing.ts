import type { Stance, Stances, Standing } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import { score } from '../../engine/cores/scoring';
import type { Problem } from '../../engine/problem/problem';

/** Null until one of these anchors has answered or opted out. */
export function standingOf(
  problem: Problem,
  anchors: readonly Vertex[],
  answers: Stances,
): Standing | null {
  if (!anchors.some((anchor) => answers.has(anchor))) return null;
  const isKept = new Set(problem.campaign.keep);
  const those = (state: Stance | 'kept' | 'to-ask'): Vertex[] =>
    anchors.filter((v) => (answers.get(v) ?? (isKept.has(v) ? 'kept' : 'to-ask')) === state);
  const [accepted, kept, toAsk] = [those('accepted'), those('kept'), those('to-ask')];
  return {
    accepted: accepted.length,
    declined: those('declined').length,
    optedOut: those('opted out').length,
    kept: kept.length,
    toAsk: toAsk.length,
    gain: score(problem, [...accepted, ...kept, ...toAsk]).gain,
    securedGain: score(problem, [...accepted, ...kept]).gain,
  };
}
