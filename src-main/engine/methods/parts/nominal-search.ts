/**
 * Anchors that gain nothing apart pass no screening, however much they gain together. A short search of the
 * **nominal** problem, where all accept and no tie goes, finds them. The scenarios decide their worth.
 */
import type { Vertex } from '../../../../src-shared/graph';
import type { Work } from '../../basics/work';
import type { Rounds } from '../../scenario-search/rounds';
import { PLANNING } from '../../scenario-search/tuning';
import type { MethodInput } from '../method';
import { search } from '../search';

const { stepsPerAnchor, mostDoublings, share, backoff } = PLANNING.search.nominal;

export function isNominalDue({ done, nextScouting }: Rounds): boolean {
  return done >= nextScouting;
}

/** It goes on from the last one's list. The problem must have a budget. The kept are left out. */
export function* searchNominal(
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

/** At the end of a round that had one. Of the lists that it started from, the nominal one is the last. */
export function judgeNominal(rounds: Rounds): void {
  const { startGains } = rounds.waves;
  if (startGains[startGains.length - 1] >= share * startGains[0]) rounds.goodScoutings++;
  else rounds.nextScouting = rounds.done + 1 + backoff;
}
