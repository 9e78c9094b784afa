import { recruitedOf, type Campaign, type Uncertainty } from '../../../src-shared/campaign';
import type { Goal } from '../../../src-shared/goal';
import { sharedFloat64Array, type Graph, type Vertex } from '../../../src-shared/graph';
import { placesOf } from '../../../src-shared/lists';
import { canPay } from './goal';
import { ROUNDING, toCostUnits, toUnits, type CostRounding } from './units';

/** A graph and a campaign: all that it takes to score a list. The goal is among a run's settings. */
export interface Problem {
  readonly graph: Graph;
  /** Without anchors. */
  readonly coreness: Int32Array;
  readonly campaign: Campaign;
}

/**
 * A problem and its goal as the methods see them. Costs and values are whole units, so sums are
 * exact and ties are true ties; without a campaign each is 1.
 */
export interface ScaledProblem {
  readonly graph: Graph;
  /** Without anchors. */
  readonly coreness: Int32Array;
  /** The campaign's. `cores/counting.ts` says who counts with and without one. */
  readonly core: number | null;
  /** 1 for each vertex that a method may choose. The kept ones are chosen already, and have 0. */
  readonly eligible: Uint8Array;
  readonly keep: readonly Vertex[];
  readonly costs: Float64Array;
  readonly values: Float64Array;
  /** The campaign's. */
  readonly scores: Float64Array | null;
  readonly unitsPerCost: number;
  readonly unitsPerValue: number;
  /** Null where the costs' units are exact. */
  readonly costRounding: CostRounding | null;
  /** In units. */
  readonly goal: Goal;
  readonly uncertainty: ScaledUncertainty | null;
}

export interface ScaledUncertainty extends Omit<Uncertainty, 'leaveChances'> {
  /** By vertex, in shared memory. The kept ones have 1. */
  readonly rates: Float64Array;
  /** By vertex, in shared memory. Null if nobody leaves. */
  readonly leaveChances: Float64Array | null;
}

export interface UncertainProblem extends ScaledProblem {
  readonly uncertainty: ScaledUncertainty;
}

/** For a list that is measured. */
export function scaleUncertainProblem(problem: Problem): UncertainProblem {
  const scaled = scaleProblem(problem);
  if (scaled.uncertainty) return { ...scaled, uncertainty: scaled.uncertainty };
  throw new Error('There are no assumptions to measure a list by.');
}

export function scaleProblem({ graph, coreness, campaign }: Problem, goal?: Goal): ScaledProblem {
  const costs = toCostUnits(campaign, graph.vertexCount, goal);
  const values = toUnits(campaign.values, graph.vertexCount);
  const eligible = new Uint8Array(new SharedArrayBuffer(graph.vertexCount)).fill(1);
  if (campaign.eligible) eligible.set(campaign.eligible);
  for (const vertex of campaign.keep) eligible[vertex] = 0;
  return {
    graph,
    coreness,
    core: campaign.core,
    eligible,
    keep: campaign.keep,
    costs: costs.units,
    values: values.units,
    scores: campaign.scores,
    unitsPerCost: costs.scale,
    unitsPerValue: values.scale,
    costRounding: costs.rounding,
    goal:
      goal?.kind === 'target'
        ? { kind: 'target', amount: Math.ceil(goal.amount * values.scale * (1 - ROUNDING)) }
        : { kind: 'budget', amount: costs.budget },
    uncertainty: scaleUncertainty(campaign, graph),
  };
}

function scaleUncertainty(campaign: Campaign, graph: Graph): ScaledUncertainty | null {
  const { uncertainty } = campaign;
  if (!uncertainty) return null;
  const { leaveChances } = uncertainty;
  const rates = byVertex(uncertainty.rates, graph);
  for (const vertex of recruitedOf(campaign)) rates[vertex] = 1;
  const anyLeave = typeof leaveChances === 'number' ? leaveChances > 0 : leaveChances.some(Boolean);
  return { ...uncertainty, rates, leaveChances: anyLeave ? byVertex(leaveChances, graph) : null };
}

/** A copy in shared memory. */
function byVertex(chances: number | Float64Array, { vertexCount }: Graph): Float64Array {
  const all = sharedFloat64Array(vertexCount);
  if (typeof chances === 'number') all.fill(chances);
  else all.set(chances);
  return all;
}

export function costOf(
  { costs }: Pick<ScaledProblem, 'costs'>,
  anchors: readonly Vertex[],
): number {
  return anchors.reduce((sum, anchor) => sum + costs[anchor], 0);
}

/** Rounded units are good enough to report while they are this close to the true sum, as a share of it. */
const CLOSE_ENOUGH = 1e-6;

/** What each start of a list costs, in the user's amounts. */
export function costCurveOf(
  { costs, unitsPerCost, costRounding }: ScaledProblem,
  anchors: readonly Vertex[],
): number[] {
  let [units, trueSum] = [0, 0];
  return anchors.map((anchor) => {
    const sum = (units += costs[anchor]) / unitsPerCost;
    if (!costRounding) return sum;
    trueSum += costRounding.costs[anchor];
    const isClose = Math.abs(sum - trueSum) <= CLOSE_ENOUGH * trueSum;
    return isClose && !costRounding.hasStandIns ? sum : Number(trueSum.toPrecision(15));
  });
}

/** How many of a list's first anchors the budget pays for, in units and by their true costs. */
export function affordableCountOf(
  { costs, goal, unitsPerCost, costRounding }: ScaledProblem,
  anchors: readonly Vertex[],
): number {
  // Summed apart from the whole units, so that a long sum adds no error of its own.
  let [units, roundedOff] = [0, 0];
  const firstOver = anchors.findIndex((anchor) => {
    if (!canPay(goal, (units += costs[anchor]))) return true;
    if (!costRounding) return false;
    roundedOff += costRounding.costs[anchor] * unitsPerCost - costs[anchor];
    return units + roundedOff > costRounding.budget * unitsPerCost * (1 + ROUNDING);
  });
  return firstOver < 0 ? anchors.length : firstOver;
}

/** Whether gain beyond the target could be paid for. Where all cost the same it comes free. */
export function mayOverpay({ costs, eligible, goal }: ScaledProblem): boolean {
  if (goal.kind === 'budget') return false;
  const first = eligible.indexOf(1);
  return costs.some((cost, v) => eligible[v] === 1 && cost !== costs[first]);
}

/** Those that have a 1, ascending. */
export function verticesIn(marks: Uint8Array): Vertex[] {
  return placesOf(marks.length, (v) => marks[v] !== 0);
}

/** No gain can be higher. */
export function totalValueOf({ values }: ScaledProblem): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** With less than this left of the budget, nobody can be added. */
export function leastCostOf({
  costs,
  eligible,
}: Pick<ScaledProblem, 'costs' | 'eligible'>): number {
  let least = Infinity;
  for (let v = 0; v < costs.length; v++) if (eligible[v] && costs[v] < least) least = costs[v];
  return least;
}
