import { andOthers, countOf } from '../../../src-shared/amounts';
import type { GraphSummary, Stances } from '../../../src-shared/api';
import { isOffList, isSettled, recruitedOf, uncertaintyOf } from '../../../src-shared/campaign';
import { InputError } from '../../../src-shared/errors';
import { describeList } from '../../../src-shared/filters';
import { highestDegreeOf, type Vertex } from '../../../src-shared/graph';
import type { Currency } from '../../../src-shared/money';
import { idOf, type Network } from '../../../src-shared/network';
import { currencyIn } from '../../../src-shared/numbers';
import { coreName } from '../../../src-shared/objective';
import { option } from '../../../src-shared/options/mentions';
import { LEAVING_NAMES, type Assumptions, type CampaignPlan } from '../../../src-shared/plan';
import type { Problem } from '../../engine/problem/problem';
import { spreadOf, toUnits, type Spread } from '../../engine/problem/units';
import { columnOf, numbersOf } from '../members/column-values';
import { ownLeaveChancesOf, ownRatesOf } from './own-chances';

/** A graph as people know it, from a file or from a workspace. */
export interface NamedGraph {
  readonly source: Pick<GraphSummary, 'name' | 'synthetic' | 'report' | 'recipe'>;
  readonly network: Network;
  /** Without anchors. */
  readonly coreness: Int32Array;
}

/** The engine's problem, with the ids, columns and plan that it was stated in. */
export interface NamedProblem extends NamedGraph, Problem {
  readonly plan: CampaignPlan;
}

/** A list of anchors with what its members have said. */
export interface PosedList {
  readonly problem: NamedProblem;
  readonly anchors: readonly Vertex[];
  readonly answers?: Stances;
}

/** Whom a plan's lists come to. */
export interface Lists {
  eligible: Uint8Array | null;
  keep: readonly Vertex[];
  unanswered: readonly Vertex[];
  /** 1 for each vertex whose rise counts; null when everyone's does. */
  counted: Float64Array | null;
  /** They have no cells, and need none. */
  erased: ReadonlySet<Vertex>;
}

export const NO_LISTS: Lists = {
  eligible: null,
  keep: [],
  unanswered: [],
  counted: null,
  erased: new Set(),
};

/** Turns a plan into vertices and numbers, or names the first id or cell that stands in the way. */
export function poseProblem(named: NamedGraph, plan: CampaignPlan, lists: Lists): NamedProblem {
  const { eligible, keep, unanswered } = lists;
  const { source, network, coreness } = named;
  checkCore(network, plan.core);
  const kept = new Set(keep);
  const mayBeAnchor = (vertex: Vertex): boolean => eligible?.[vertex] !== 0 || kept.has(vertex);
  const costs = amountsOf(network, plan, 'cost', mayBeAnchor);
  const values = valuesOf(named, plan, lists);
  if (values)
    refuseSpread(network, 'value', values, spreadOf(values, toUnits(values, values.length).scale));
  const isToBeAsked = (vertex: Vertex): boolean =>
    kept.has(vertex) ? unanswered.includes(vertex) : eligible?.[vertex] !== 0;
  const uncertainty = uncertaintyOf(plan, {
    rates: ownRatesOf(network, plan, isToBeAsked),
    leaveChances: ownLeaveChancesOf(named, plan, lists.erased),
  });
  const scores = plan.rankBy === null ? null : numbersOf(network, plan.rankBy, plan.decimalMark);
  const currencyBy = (column: string | null): Currency | null =>
    column === null ? null : currencyIn(columnOf(network, column).cells);
  return {
    source,
    network,
    graph: network.graph,
    coreness,
    plan: {
      ...plan,
      costCurrency: currencyBy(plan.costColumn),
      valueCurrency: currencyBy(plan.valueColumn),
    },
    campaign: { eligible, keep, unanswered, costs, values, core: plan.core, scores, uncertainty },
  };
}

/** For anchors whom the run did not have to find a cost or a rate for. */
export function requireAmounts({ network, plan }: NamedProblem, anchors: readonly Vertex[]): void {
  const isAnchor = (vertex: Vertex): boolean => anchors.includes(vertex);
  amountsOf(network, plan, 'cost', isAnchor);
  ownRatesOf(network, plan, isAnchor);
}

export function refuseSpread(
  { ids }: Network,
  kind: 'cost' | 'value',
  amounts: Float64Array,
  spread?: Spread | null,
): void {
  if (!spread) return;
  const { largest, lost } = spread;
  throw new InputError(
    `The ${kind}s are too far apart to add up: beside ${amounts[largest]} for "${idOf(ids, largest)}", ` +
      `the ${amounts[lost]} for "${idOf(ids, lost)}" would be rounded away. Lower the largest ${kind}s.`,
  );
}

/** The same problem, counted by another core. */
export function withCore(problem: NamedProblem, core: number): NamedProblem {
  const { network, plan, campaign } = problem;
  checkCore(network, core);
  return { ...problem, plan: { ...plan, core }, campaign: { ...campaign, core } };
}

function checkCore({ graph }: Network, core: number | null): void {
  if (core === null) return;
  const highest = highestDegreeOf(graph);
  if (core <= highest) return;
  const cure =
    highest > 0 ? `Lower ${option('core')} to ${highest} or less.` : `Leave out ${option('core')}.`;
  throw new InputError(
    `Nobody could follow into the ${coreName(core)}: no member has more than ${countOf(highest, 'tie')}. ${cure}`,
  );
}

/** Those whose rise does not count are worth 0, and need no value of their own. */
function valuesOf(
  named: NamedGraph,
  plan: CampaignPlan,
  { counted, erased }: Lists,
): Float64Array | null {
  if (counted && !counted.includes(1)) {
    throw new InputError(
      `Only ${describeList(plan.count)} are to count, and there are none. Count more members.`,
    );
  }
  const isNeeded = (vertex: Vertex): boolean => counted?.[vertex] !== 0 && !erased.has(vertex);
  const values = amountsOf(named.network, plan, 'value', isNeeded);
  return counted ? counted.map((counts, vertex) => counts * (values?.[vertex] ?? 1)) : values;
}

/** An empty cell takes the plan's default, or counts as 0 where no amount is needed. */
function amountsOf(
  network: Network,
  plan: CampaignPlan,
  kind: 'cost' | 'value',
  isNeeded: (vertex: Vertex) => boolean,
): Float64Array | null {
  const column = plan[`${kind}Column`];
  if (column === null) return null;
  const amounts = numbersOf(network, column, plan.decimalMark);
  const describe = (vertex: Vertex): string => `The "${column}" of "${idOf(network.ids, vertex)}"`;

  const filler = kind === 'cost' ? 'defaultCost' : 'defaultValue';
  const fallback = plan[filler];
  const missing: Vertex[] = [];
  let total = 0;
  for (let vertex = 0; vertex < amounts.length; vertex++) {
    if (amounts[vertex] < 0) {
      const cell = columnOf(network, column).cells.at(vertex);
      throw new InputError(`${describe(vertex)} is negative: "${cell}". A ${kind} is 0 or more.`);
    }
    if (Number.isNaN(amounts[vertex])) {
      if (fallback === null && isNeeded(vertex)) missing.push(vertex);
      amounts[vertex] = fallback ?? 0;
    }
    total += amounts[vertex];
  }
  if (missing.length > 0) {
    const cure =
      kind === 'cost'
        ? `Give a cost to all who may be asked, exclude those without one, or use ${option(filler)}.`
        : `Give everyone a value, or use ${option(filler)}; 0 will do for those who do not count.`;
    throw new InputError(`${describe(missing[0])} is missing${andOthers(missing.length)}. ${cure}`);
  }
  if (total === Infinity) {
    throw new InputError(`The numbers in "${column}" are too large to add up. Scale them down.`);
  }
  return amounts;
}

const NO_ANSWERS: Stances = new Map();

/** The problem of one list under other assumptions. Those who have answered are certain. */
export function assuming(
  { problem, anchors, answers = NO_ANSWERS }: PosedList,
  assumptions: Assumptions,
): NamedProblem {
  const { network, campaign } = problem;
  const plan = { ...problem.plan, ...assumptions };
  const isOpen = (vertex: Vertex): boolean => !isSettled(answers.get(vertex));
  const keep = campaign.keep.filter((vertex) => !isOffList(answers.get(vertex)));
  const unanswered = campaign.unanswered.filter(isOpen);
  const open = new Set(anchors.filter(isOpen));
  for (const vertex of recruitedOf(campaign)) open.delete(vertex);
  const rates =
    ownRatesOf(network, plan, (vertex) => open.has(vertex)) ??
    new Float64Array(network.graph.vertexCount).fill(plan.rate ?? 1);
  for (const [vertex, answer] of answers)
    if (!isOpen(vertex)) rates[vertex] = +(answer === 'accepted');
  const known = campaign.uncertainty?.leaveChances;
  const leaveChances =
    known instanceof Float64Array &&
    LEAVING_NAMES.every((name) => plan[name] === problem.plan[name])
      ? known
      : ownLeaveChancesOf(problem, plan);
  const uncertainty = uncertaintyOf(plan, { rates, leaveChances });
  return { ...problem, plan, campaign: { ...campaign, keep, unanswered, uncertainty } };
}
