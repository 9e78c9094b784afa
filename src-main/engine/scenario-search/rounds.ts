/**
 * The rounds of the search for the expected gain: all that it remembers, whose size does not grow with
 * time, and the trials of one round, which are all on one shortlist and one draw.
 */
import type { Vertex } from '../../../src-shared/graph';
import { openThreadPool, type Threads } from '../basics/threads';
import type { Work } from '../basics/work';
import type { Saved } from '../problem/snapshot-reader';
import { distinct } from '../search/annealer';
import type { SearchSpace } from '../search/search-space';
import {
  scenarioTrialRunner,
  type ScenarioTrial,
  type ScenarioTrialResult,
} from './scenario-trial';
import { PLANNING } from './tuning';

/** Lists are without the kept anchors. */
export interface Rounds {
  done: number;
  /** The number of the next draw from each stream, which goes on from greedy's. */
  nextDraw: number;
  /** The last round's result. The next goes on from it, whether or not it has proved itself the best. */
  incumbent: Vertex[];
  rivals: Vertex[];
  /** From `--start-from`, until a round has looked at them. */
  startLists: Vertex[][];
  /** How many of those have been put to the test as they stand. */
  startListsTried: number;
  /** Of the nominal search, by their stored names: its last list, its next round, and how many were of use. */
  scout: Vertex[];
  nextScouting: number;
  goodScoutings: number;
  /** Of the round in hand, once it is drawn up. */
  shortlist: Vertex[] | null;
  waves: Waves;
  scenariosOfBest: number;
}

export function freshRounds(startFrom: readonly (readonly Vertex[])[]): Rounds {
  const counts = { done: 0, nextDraw: 0, nextScouting: 0, goodScoutings: 0, scenariosOfBest: 0 };
  return {
    ...counts,
    incumbent: [],
    rivals: [],
    startLists: startFrom.map((list) => [...new Set(list)]),
    startListsTried: 0,
    scout: [],
    shortlist: null,
    waves: { done: 0, trials: 0, steps: 0, results: [], startGains: [] },
  };
}

export function readRounds(saved: Saved): Rounds {
  return saved.read(({ object, array, number, count, vertices, candidates }) => {
    const result = object({ anchors: vertices, gain: number, groups: array(vertices) });
    const rounds = object({
      done: count,
      nextDraw: count,
      incumbent: candidates,
      rivals: candidates,
      startLists: array(vertices),
      startListsTried: count,
      scout: candidates,
      nextScouting: count,
      goodScoutings: count,
      shortlist: candidates.nullable(),
      waves: object({
        done: count,
        trials: count,
        steps: count,
        results: array(result),
        startGains: array(number),
      }),
      scenariosOfBest: count,
    });
    const fitsShortlist = ({ shortlist, waves }: Rounds): boolean =>
      waves.done > 0 === waves.results.length > 0 &&
      waves.results.every(({ anchors, groups }) =>
        [...anchors, ...groups.flat()].every((candidate) => candidate < (shortlist?.length ?? 0)),
      );
    return { rounds: rounds.refine(fitsShortlist, 'A result is not from the shortlist') };
  }).rounds;
}

/** What a round remembers from wave to wave. A wave that is paused begins again. */
export interface Waves {
  /** The first only scores the lists to start from. */
  done: number;
  /** Of all rounds. */
  trials: number;
  steps: number;
  /** Of the last wave, the best first. */
  results: ScenarioTrialResult[];
  /** Of the lists to start from, in their order. */
  startGains: number[];
}

export interface RoundPlan {
  readonly seed: number;
  /** Lists of candidates. The first is the incumbent. */
  readonly starts: readonly (readonly number[])[];
  readonly waveCount: number;
  readonly trialsPerWave: number;
  readonly stepLimit: number;
}

/** The trials of a wave all start from the best so far, with the others' groups to try. */
export function* runWaves(
  waves: Waves,
  spaces: readonly SearchSpace[],
  plan: RoundPlan,
  threads: Threads,
): Work {
  const assignment = { kind: 'scenario-trials', spaces };
  const pool = openThreadPool(threads, assignment, () => scenarioTrialRunner(spaces));
  try {
    while (waves.done === 0 || (waves.done <= plan.waveCount && waves.steps < plan.stepLimit)) {
      const trials = nextWave(waves, plan);
      for (const trial of trials) pool.assign(trial);
      const results: ScenarioTrialResult[] = [];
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
  { seed, starts, stepLimit, trialsPerWave: count }: RoundPlan,
): ScenarioTrial[] {
  const { temperatures, steps } = PLANNING.search;
  const trial = (start: readonly number[], at: number): ScenarioTrial => {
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
