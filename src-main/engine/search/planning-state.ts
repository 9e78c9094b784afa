/** All that the search for the expected gain remembers. Its size does not grow with time. */
import type { Vertex } from '../../../src-shared/graph';
import type { Saved } from '../problem/snapshot-reader';
import type { Waves } from './planning-round';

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
  /** The last list found without uncertainty, the round for the next, and how many were of use. */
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
