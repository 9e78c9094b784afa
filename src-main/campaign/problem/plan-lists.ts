import type { Filter, ListPart } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { describeFilter, isNetworkColumn } from '../../../src-shared/filters';
import { degreeOf, type Vertex } from '../../../src-shared/graph';
import { placesOf } from '../../../src-shared/lists';
import { findVertex, type Network } from '../../../src-shared/network';
import type { DecimalMark } from '../../../src-shared/numbers';
import type { CampaignPlan } from '../../../src-shared/plan';
import { readsAsNumber } from '../../formats/table/condition-test';
import { cellsThatPass } from '../members/cell-filter';
import { columnOf } from '../members/column-values';

/** All that a filter can look at. */
export interface Peeled {
  readonly network: Network;
  readonly coreness: Int32Array;
}

/** The vertices of all the parts, each once, in the order given. Ids of no vertex are passed over. */
export function membersOf(
  peeled: Peeled,
  parts: readonly ListPart[],
  decimalMark: DecimalMark | null,
): Vertex[] {
  const { graph, ids } = peeled.network;
  const listed = new Uint8Array(graph.vertexCount);
  const isNew = (vertex: Vertex): boolean => {
    const was = listed[vertex];
    listed[vertex] = 1;
    return was === 0;
  };
  return parts
    .flatMap((part) =>
      part.kind === 'ids'
        ? part.ids.flatMap((id) => findVertex(ids, id) ?? [])
        : whoPasses(peeled, part, decimalMark),
    )
    .filter(isNew);
}

/** Ascending. */
export function whoPassesAll(
  peeled: Peeled,
  filters: readonly Filter[],
  decimalMark: DecimalMark | null,
): Int32Array {
  const passed = new Int32Array(peeled.coreness.length);
  for (const filter of filters)
    for (const vertex of whoPasses(peeled, filter, decimalMark)) passed[vertex]++;
  return passed.map((_, vertex) => vertex).filter((vertex) => passed[vertex] === filters.length);
}

/** 1 for each vertex whose rise counts; null when everyone's does. */
export function countedIn(named: Peeled, plan: CampaignPlan): Float64Array | null {
  if (plan.count.length === 0) return null;
  const counted = new Float64Array(named.coreness.length);
  for (const vertex of membersOf(named, plan.count, plan.decimalMark)) counted[vertex] = 1;
  return counted;
}

function whoPasses(peeled: Peeled, filter: Filter, decimalMark: DecimalMark | null): Vertex[] {
  const isFigure = filter.ofNetwork && isNetworkColumn(filter.column);
  const cellOf = isFigure ? networkCells(peeled, filter) : tableCells(peeled, filter);
  const cells = Array.from(peeled.coreness, (_, vertex) => cellOf(vertex));
  const mark = filter.ofNetwork && !isFigure ? '.' : (decimalMark ?? (isFigure ? '.' : null));
  const passing = naming(filter, () => cellsThatPass([...new Set(cells)], filter, mark));
  return placesOf(cells.length, (vertex) => passing.has(cells[vertex]));
}

function tableCells({ network }: Peeled, { column }: Filter): (vertex: Vertex) => string {
  const { cells } = columnOf(network, column);
  return (vertex) => cells.at(vertex);
}

function networkCells({ network, coreness }: Peeled, filter: Filter): (vertex: Vertex) => string {
  const { column, operator, value, upTo = value } = filter;
  if (operator === 'contains' || ![value, upTo].every(readsAsNumber))
    throw new InputError(`The ${column} is a number. Give a bound, as in '${column} <= 6'.`);
  if (column === 'coreness') return (vertex) => String(coreness[vertex]);
  return (vertex) => String(degreeOf(network.graph, vertex));
}

/** Does the work, and names the filter in any complaint about it. */
export function naming<Result>(filter: Filter, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const where = filter.remembered ? ", which is on the workspace's do-not-contact list" : '';
    throw new InputError(`In the filter ${describeFilter(filter)}${where}: ${error.message}`);
  }
}
