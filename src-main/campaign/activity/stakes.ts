/** What is at stake with each member: how likely they are to leave, and how many would fall with them. */
import type { WatchRow } from '../../../src-shared/api';
import type { Vertex } from '../../../src-shared/graph';
import type { Network } from '../../../src-shared/network';
import { memberOf } from '../members/member';

export interface Stakes {
  readonly network: Network;
  readonly coreness: Int32Array;
  readonly falls: Int32Array;
  readonly chances: Float64Array | null;
}

export function chanceAt({ chances }: Stakes, vertex: Vertex): number | null {
  return chances && !Number.isNaN(chances[vertex]) ? chances[vertex] : null;
}

export function watchRowOf(stakes: Stakes, vertex: Vertex): WatchRow {
  const [leaveChance, fallWithout] = [chanceAt(stakes, vertex), stakes.falls[vertex]];
  return {
    ...memberOf(stakes.network, stakes.coreness, vertex),
    leaveChance,
    fallWithout,
    atStake: leaveChance === null ? null : Number((leaveChance * fallWithout).toPrecision(12)),
  };
}

/** Sorts them in place. Those without a chance of leaving come last, by those who would fall. */
export function mostAtStakeFirst({ falls, chances }: Stakes, vertices: Int32Array): Int32Array {
  const known = chances?.map((chance) => (Number.isNaN(chance) ? -1 : chance));
  if (!known) return vertices.sort((a, b) => falls[b] - falls[a] || a - b);
  const stakes = known.map((chance, vertex) => (chance < 0 ? -1 : chance * falls[vertex]));
  return vertices.sort(
    (a, b) => stakes[b] - stakes[a] || known[b] - known[a] || falls[b] - falls[a] || a - b,
  );
}

export interface Listed {
  vertices: Int32Array;
  /** How many more would be among them, had they not declined, opted out or been held out. */
  notAsked: number;
}

export function without(barred: ReadonlySet<Vertex>, candidates: Int32Array): Listed {
  const vertices = barred.size > 0 ? candidates.filter((v) => !barred.has(v)) : candidates;
  return { vertices, notAsked: candidates.length - vertices.length };
}

/** Of `candidates`: those who are not quiet and have not said no, with the most at stake first. */
export function watchedAmong(
  stakes: Stakes,
  candidates: Int32Array,
  barred: ReadonlySet<Vertex>,
): Listed {
  const present = candidates.filter((vertex) => !stakes.network.activity?.quiet[vertex]);
  const { vertices, notAsked } = without(barred, present);
  return { vertices: mostAtStakeFirst(stakes, vertices), notAsked };
}
