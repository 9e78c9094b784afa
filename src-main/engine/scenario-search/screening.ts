/**
 * The few candidates who are worth weighing in many scenarios, found by screening everyone in a few.
 *
 * The highest gains alone would not do: hundreds of candidates may set off the same cascade. So each
 * one taken discounts those whom it raises, and a cascade gets a few rivals before others have a turn.
 */
import type { Vertex } from '../../../src-shared/graph';
import { RankQueue } from '../basics/rank-queue';
import type { Work } from '../basics/work';
import { floorOf } from '../cores/counting';
import type { ScenarioJob } from '../cores/over-scenarios';
import { Scenarios, type ScenarioRunner } from '../cores/scenarios';
import { Selection } from '../cores/selection';
import { BY_GAIN, BY_GAIN_PER_COST, GainTable } from '../gains/gain-table';
import { NO_LIMIT } from '../problem/goal';
import { verticesIn, type UncertainProblem } from '../problem/problem';

export interface ScreeningJob extends ScenarioJob {
  readonly kind: 'screening';
  /** Each is anchored in the scenarios where it accepts. */
  readonly asked: readonly Vertex[];
  /** How many to name of those who add most for their cost. */
  readonly count: number;
  /** How many to add greedily after that, which finds those who gain only beside another. */
  readonly followUps: number;
}

/** So many are named for their gain alone: one dear anchor can beat a list of cheap ones. */
export const STRONGEST = 4;

/** For each candidate, the vertices that it would add to the gain: itself and its followers. */
export type Screening = Map<Vertex, Vertex[]>;

/** Finds who would lift whom in one scenario, for the candidates that would add most there. */
export function screener(job: ScreeningJob): ScenarioRunner<Screening> {
  const { problem, asked, count, followUps } = job;
  const { rates } = problem.uncertainty;
  const costsOfYes = problem.costs.map((cost, v) => cost / (rates[v] || 1));
  const scenarios = new Scenarios({ ...problem, costs: costsOfYes, goal: NO_LIMIT }, job.stream, [
    ...asked,
    ...verticesIn(problem.eligible),
  ]);

  return function* (scenario: number): Work<Screening> {
    const drawn = yield* scenarios.problemIn(scenario, floorOf(problem));
    const accepted = asked.filter((anchor) => scenarios.accepts(anchor, scenario, 0));
    const selection = yield* Selection.build(drawn, accepted);
    const table = yield* GainTable.build(selection, BY_GAIN);
    const screening: Screening = new Map();
    function* name(most: number, then: (candidate: Vertex) => void): Work {
      for (let named = 0; named < most; named++) {
        const candidate = yield* table.best();
        if (candidate === null) return;
        const raised = [candidate, ...selection.cores.followersOf(candidate)];
        const added = raised.filter((vertex) => selection.valueLeft(vertex) > 0);
        if (added.length > (screening.get(candidate)?.length ?? 0)) screening.set(candidate, added);
        then(candidate);
      }
    }
    const bar = (candidate: Vertex): void => table.ranking.setBarred(candidate, true);
    yield* name(STRONGEST, bar);
    table.ranking.rankBy(BY_GAIN_PER_COST);
    yield* name(count, bar);
    for (const candidate of screening.keys()) table.ranking.setBarred(candidate, false);
    yield* name(followUps, (candidate) => table.push(candidate));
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
