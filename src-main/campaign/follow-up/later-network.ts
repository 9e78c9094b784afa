/** A campaign on a later network: who is who there, and what they are worth. */
import { countOf } from '../../../src-shared/amounts';
import { OPEN_CAMPAIGN } from '../../../src-shared/campaign';
import type { Vertex } from '../../../src-shared/graph';
import { barsOf, followersAt, valueAbove } from '../../engine/cores/counting';
import { peel } from '../../engine/cores/peel';
import { scaleProblem, type Problem } from '../../engine/problem/problem';
import { finderInGraph, GONE, matchVertices } from '../members/across-graphs';
import { numbersOf } from '../members/column-values';
import type { NamedGraph, NamedProblem } from '../problem/named-problem';
import { countedIn } from '../problem/plan-lists';

export interface LaterNetwork {
  /** It counts by the run's core and values. */
  readonly problem: Problem;
  /** For each earlier vertex, its number here or `GONE`. */
  readonly laterOf: Int32Array;
  /** Newcomers who count as 0 for want of a value. */
  readonly isUnvalued: (vertex: Vertex) => boolean;
  /** Those of an earlier list who are still there. */
  readonly present: (anchors: readonly Vertex[]) => Vertex[];
}

export function laterNetwork(earlier: NamedProblem, later: NamedGraph): LaterNetwork {
  const laterOf = matchVertices(earlier.network.ids, finderInGraph(later));
  const values = valuesOn(later, earlier, laterOf);
  const { core } = earlier.campaign;
  const campaign = { ...OPEN_CAMPAIGN, core, values: values && values.map((value) => value || 0) };
  return {
    problem: { graph: later.network.graph, coreness: later.coreness, campaign },
    laterOf,
    isUnvalued: (vertex) => Number.isNaN(values?.[vertex]),
    present: (anchors) => anchors.map((anchor) => laterOf[anchor]).filter((v) => v !== GONE),
  };
}

/** From one full peel. */
export function followersAndGain(
  problem: Problem,
  anchors: readonly Vertex[],
): { followers: Vertex[]; gain: number } {
  const scaled = scaleProblem(problem);
  const [bars, after] = [barsOf(scaled), peel(problem.graph, anchors).coreness];
  return {
    followers: followersAt(bars, after),
    gain: valueAbove(bars, scaled.values, after) / scaled.unitsPerValue,
  };
}

/** Null if every follower has a value. */
export function unvaluedWarning({ plan }: NamedProblem, count: number): string | null {
  if (count === 0) return null;
  return `No “${plan.valueColumn}” is known for ${countOf(count, 'follower')} whom the earlier network lacks, so each counts as 0. Join a newer table to give them one.`;
}

/**
 * Members keep the values that the run gave them, so that the two gains can be compared. A newcomer
 * has the later network's, or else the run's default, or else NaN; and 0 if its rise does not count.
 */
function valuesOn(
  later: NamedGraph,
  { plan, campaign }: NamedProblem,
  laterOf: Int32Array,
): Float64Array | null {
  const { valueColumn, decimalMark, defaultValue } = plan;
  if (campaign.values === null) return null;
  const { network } = later;
  const own =
    valueColumn !== null && network.columns.some(({ name }) => name === valueColumn)
      ? numbersOf(network, valueColumn, decimalMark)
      : new Float64Array(network.graph.vertexCount).fill(valueColumn === null ? 1 : NaN);
  const counted = countedIn(later, plan);
  const values = own.map((value, vertex) => {
    if (counted?.[vertex] === 0) return 0;
    return value >= 0 ? value : (defaultValue ?? NaN);
  });
  campaign.values.forEach((value, vertex) => {
    if (laterOf[vertex] !== GONE) values[laterOf[vertex]] = value;
  });
  return values;
}
