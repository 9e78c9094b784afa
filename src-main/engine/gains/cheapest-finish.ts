/**
 * The end of a greedy list for a target, where costs differ. Gain beyond the target is worth nothing, so
 * from the round in which the leader would reach it, a gain is credited only up to what is still needed.
 * Cheap anchors may then lead to a dear one that was enough without them. So each round also notes the
 * cheapest anchor that would finish the list, and the cheapest of those lists is taken.
 */
import type { Work } from '../basics/work';
import { BY_GAIN_PER_COST } from './gain-table';
import type { Merit } from './ranking';

export interface GrowingList<Candidate> {
  /** The gain that the target still needs. */
  needed(): number;
  costOf(candidate: Candidate): number;
  /** Null if nobody has any merit. */
  best(merit: Merit): Work<Candidate | null>;
  push(candidate: Candidate): Work;
  /** Drops the last anchor, which is this one. */
  pop(candidate: Candidate): Work;
}

export function creditedUpTo(needed: number): Merit {
  return (gain, cost) => BY_GAIN_PER_COST(Math.min(gain, needed), cost);
}

/** `leader` gains most for its cost, and would reach the target. */
export function* finishCheaply<Candidate>(list: GrowingList<Candidate>, leader: Candidate): Work {
  const added: Candidate[] = [];
  let spent = 0;
  let cheapest = { length: 0, last: leader, cost: Infinity };
  for (let needed = list.needed(); needed > 0; needed = list.needed()) {
    const last = yield* cheapestFinisher(list, needed);
    if (last !== null && spent + list.costOf(last) < cheapest.cost)
      cheapest = { length: added.length, last, cost: spent + list.costOf(last) };
    const next = yield* list.best(creditedUpTo(needed));
    if (next === null || spent + list.costOf(next) >= cheapest.cost) break;
    yield* list.push(next);
    added.push(next);
    spent += list.costOf(next);
  }
  // Where gains are estimates, the one who finishes may not have been known to.
  if (list.needed() <= 0) return;
  for (const anchor of added.slice(cheapest.length).reverse()) yield* list.pop(anchor);
  yield* list.push(cheapest.last);
}

/** Of equally cheap ones, the one who gains most. */
function* cheapestFinisher<Candidate>(
  list: GrowingList<Candidate>,
  needed: number,
): Work<Candidate | null> {
  const cheapest = yield* list.best((gain, cost) => (gain >= needed ? 1 / cost : 0));
  if (cheapest === null) return null;
  const price = list.costOf(cheapest);
  return yield* list.best((gain, cost) => (gain >= needed && cost <= price ? gain : 0));
}
