/**
 * The few candidates who are worth weighing in many scenarios, found by screening everyone in a few.
 *
 * The highest gains alone would not do: hundreds of candidates may set off the same cascade. So each
 * one taken discounts those whom it raises, and a cascade gets a few rivals before others have a turn.
 */
import type { Vertex } from '../../../src-shared/graph';
import { RankQueue } from '../basics/rank-queue';
import { leadersOf } from '../basics/tournament';
import { Pace, type Work } from '../basics/work';
import { floorOf } from '../cores/counting';
import type { ScenarioJob } from '../cores/over-scenarios';
import { ANCHORED } from '../cores/peel';
import { Scenarios, type ScenarioRunner } from '../cores/scenarios';
import { Selection } from '../cores/selection';
import { BY_GAIN_PER_COST } from '../gains/gain-table';
import { guessedGains } from '../gains/guesses';
import { shareShells, surveyPart } from '../gains/survey';
import { verticesIn, type UncertainProblem } from '../problem/problem';

export interface ScreeningJob extends ScenarioJob {
  readonly kind: 'screening';
  /** Each is anchored in the scenarios where it accepts. */
  readonly asked: readonly Vertex[];
  /** How many to name of those who add most for their cost. */
  readonly count: number;
}

/** So many are named for their gain alone: one dear anchor can beat a list of cheap ones. */
export const STRONGEST = 4;

/** For each candidate, the vertices that it would add to the gain: itself and its followers. */
export type Screening = Map<Vertex, Vertex[]>;

/** Finds who would lift whom in one scenario, for the candidates that would add most there. Where cascades are too long to survey, it guesses who those are. */
export function screener(job: ScreeningJob): ScenarioRunner<Screening> {
  const { problem, asked, count } = job;
  const { costs, eligible, uncertainty } = problem;
  const scenarios = new Scenarios(problem, job.stream, [...asked, ...verticesIn(eligible)]);

  return function* (scenario: number): Work<Screening> {
    const drawn = yield* scenarios.problemIn(scenario, floorOf(problem));
    const accepted = asked.filter((anchor) => scenarios.accepts(anchor, scenario, 0));
    const selection = yield* Selection.build(drawn, accepted);
    const { cores } = selection;
    const shells = yield* shareShells(selection, 'plain');
    const gains = (yield* surveyPart(shells)) ? shells.gains : yield* guessedGains(selection);
    const gainOf = (v: Vertex): number =>
      eligible[v] && cores.coreness[v] !== ANCHORED ? gains[v] : 0;
    const meritOf = (v: Vertex): number =>
      BY_GAIN_PER_COST(gainOf(v) * uncertainty.rates[v], costs[v]);
    const named = [
      ...leadersOf(gains.length, gainOf, STRONGEST),
      ...leadersOf(gains.length, meritOf, count),
    ];
    const screening: Screening = new Map();
    yield* new Pace().each([...new Set(named)], (candidate) => {
      const raised = [candidate, ...cores.followersOf(candidate)];
      screening.set(
        candidate,
        raised.filter((vertex) => selection.valueLeft(vertex) > 0),
      );
      return cores.explorer.effort;
    });
    return screening;
  };
}

/** Of a vertex's worth, for each candidate taken who is sure to raise it. */
const DISCOUNT = 0.2;

export function* shortlistOf(
  { costs, values, uncertainty: { rates } }: UncertainProblem,
  screenings: readonly Screening[],
  size: number,
): Work<Vertex[]> {
  const worth = screenings.map(() => new Map<Vertex, number>());
  function meritOf(candidate: Vertex): number {
    let gain = 0;
    screenings.forEach((screening, index) => {
      for (const v of screening.get(candidate) ?? []) gain += worth[index].get(v) ?? values[v];
    });
    return gain > 0 ? (gain * rates[candidate]) / costs[candidate] : 0;
  }

  const named = [...new Set(screenings.flatMap((screening) => [...screening.keys()]))];
  const queue = new RankQueue(named.length + 1);
  for (const candidate of named) queue.push(candidate, -Infinity);
  const shortlist: Vertex[] = [];
  while (shortlist.length < size && queue.size > 0) {
    // A merit only falls, so one that still leads when it is renewed is the highest.
    const candidate = queue.pop();
    const rank = -meritOf(candidate);
    if (queue.size > 0 && rank > queue.lowestRank) {
      queue.push(candidate, rank);
      continue;
    }
    shortlist.push(candidate);
    const kept = 1 - DISCOUNT * rates[candidate];
    screenings.forEach((screening, index) => {
      for (const v of screening.get(candidate) ?? []) {
        worth[index].set(v, kept * (worth[index].get(v) ?? values[v]));
      }
    });
    yield;
  }
  return shortlist;
}
