/** The trials of one round of the search for the expected gain: all on one shortlist and one draw. */
import { openThreadPool } from '../basics/thread-pool';
import type { Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import { distinct } from './annealer';
import { planningTrialRunner, type PlanningResult, type PlanningTrial } from './planning-trial';
import type { SearchSpace } from './search-space';
import { PLANNING } from './tuning';

/** What a round remembers from wave to wave. A wave that is paused begins again. */
export interface Waves {
  /** The first only scores the lists to start from. */
  done: number;
  /** Of all rounds. */
  trials: number;
  steps: number;
  /** Of the last wave, the best first. */
  results: PlanningResult[];
  /** Of the lists to start from, in their order. */
  startGains: number[];
}

export interface RoundPlan {
  readonly seed: number;
  /** Lists of candidates. The first is the incumbent. */
  readonly starts: readonly (readonly number[])[];
  readonly waveCount: number;
  readonly stepLimit: number;
}

/** Each wave has a trial for every thread. All start from the best so far, with the others' groups to try. */
export function* runWaves(
  waves: Waves,
  spaces: readonly SearchSpace[],
  plan: RoundPlan,
  threads: Threads,
): Work {
  const assignment = { kind: 'planning-trials', spaces };
  const pool = openThreadPool(threads, assignment, () => planningTrialRunner(spaces));
  try {
    while (waves.done === 0 || (waves.done <= plan.waveCount && waves.steps < plan.stepLimit)) {
      const trials = nextWave(waves, plan, threads.count);
      for (const trial of trials) pool.assign(trial);
      const results: PlanningResult[] = [];
      for (const trial of trials) results.push(yield* pool.resultOf(trial));
      if (waves.done++ === 0) waves.startGains = results.map(({ gain }) => gain);
      waves.trials += trials.length;
      waves.steps += trials.reduce((sum, { steps }) => sum + steps, 0);
      waves.results = results.sort((a, b) => b.gain - a.gain);
    }
  } finally {
    pool.close();
  }
}

function nextWave(
  waves: Waves,
  { seed, starts, stepLimit }: RoundPlan,
  count: number,
): PlanningTrial[] {
  const { temperatures, steps } = PLANNING.search;
  const trial = (start: readonly number[], at: number): PlanningTrial => {
    const index = waves.trials + at;
    const temperature = temperatures[index % temperatures.length];
    return { seed, index, start, steps: 0, temperature, groups: [] };
  };
  if (waves.done === 0) return starts.map(trial);

  const [{ anchors }] = waves.results;
  const chosen = new Set(anchors);
  const groups = distinct(waves.results.flatMap((result) => result.groups)).filter((group) =>
    group.some((candidate) => !chosen.has(candidate)),
  );
  const total = Math.min(
    stepLimit - waves.steps,
    count * (steps.least + steps.perAnchor * anchors.length),
  );
  return Array.from({ length: Math.min(count, total) }, (_, at) => ({
    ...trial(anchors, at),
    steps: Math.ceil((total - at) / count),
    groups,
  }));
}
