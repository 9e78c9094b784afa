/**
 * The few candidates who are worth weighing in many scenarios, found by screening everyone in a few.
 *
 * The highest gains alone would not do: hundreds of candidates may set off the same cascade. So each
 * one taken discounts those whom it raises, and a cascade gets a few rivals before others have a turn.
 */
import type { Vertex } from '../../../src-shared/graph';
import { RankQueue } from '../basics/rank-queue';
import type { Work } from '../basics/work';
import type { UncertainProblem } from '../problem/problem';
import type { Screening } from './screening';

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
