/**
 * Anchors that gain nothing apart pass no screening, however much they gain together. A short search
 * where all accept and no tie goes finds them, and the scenarios then decide what they are worth.
 */
import type { Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import type { Rounds } from '../../scenario-search/rounds';
import { PLANNING } from '../../scenario-search/tuning';
import type { MethodInput } from '../method';
import { search } from '../search';

const { stepsPerAnchor, mostDoublings, share, rest } = PLANNING.search.scouting;

export function isScouting({ done, nextScouting }: Rounds): boolean {
  return done >= nextScouting;
}

/** It goes on from the last scout's list. The problem must have a budget. The kept are left out. */
export function* scout(
  { problem, settings, threads }: MethodInput,
  rounds: Rounds,
): Work<Vertex[]> {
  const size = Math.max(PLANNING.shortlist.leastAnchors, rounds.incumbent.length);
  const steps = stepsPerAnchor * size * 2 ** Math.min(mostDoublings, rounds.goodScoutings);
  const run = search({
    problem,
    settings: { ...settings, steps, seed: settings.seed + rounds.done },
    saved: null,
    startFrom: rounds.scout.length > 0 ? [rounds.scout] : [],
    threads,
  });
  try {
    yield* run.work();
    return run.list().anchors.slice(problem.keep.length);
  } finally {
    void run.close?.();
  }
}

/** At the end of a round that scouted. Of the lists that it started from, the scout's is the last. */
export function judgeScout(rounds: Rounds): void {
  const { startGains } = rounds.waves;
  if (startGains[startGains.length - 1] >= share * startGains[0]) rounds.goodScoutings++;
  else rounds.nextScouting = rounds.done + 1 + rest;
}
