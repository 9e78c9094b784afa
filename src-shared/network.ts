import type { Activity } from './activity';
import type { Graph, Vertex } from './graph';
import type { Lists } from './lists';
import type { TextColumn } from './text-column';

/**
 * Every vertex's id, ascending by `compareIds`. Numbers are used only when each id is the plain
 * decimal spelling of a safe integer, so that printing one gives back the exact text.
 */
export type VertexIds = Float64Array | TextColumn;

const DIGITS = /^[0-9]+$/;
const LEADING_ZEROS = /^0+/;

/** Ids of digits only come first, by value and then by length; the rest follow by code point. */
export function compareIds(a: string, b: string): number {
  const aIsNumber = DIGITS.test(a);
  if (aIsNumber !== DIGITS.test(b)) return aIsNumber ? -1 : 1;
  if (!aIsNumber) return compareCodePoints(a, b);
  const aValue = a.replace(LEADING_ZEROS, '');
  const bValue = b.replace(LEADING_ZEROS, '');
  return aValue.length - bValue.length || compareCodePoints(aValue, bValue) || a.length - b.length;
}

function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

export function idOf(ids: VertexIds, vertex: Vertex): string {
  return ids instanceof Float64Array ? String(ids[vertex]) : ids.at(vertex);
}

/** Each once, in the order given. */
export function distinctIdsOf(ids: VertexIds, vertices: readonly Vertex[]): string[] {
  return [...new Set(vertices)].map((vertex) => idOf(ids, vertex));
}

export function findVertex(ids: VertexIds, id: string): Vertex | undefined {
  if (!(ids instanceof Float64Array)) {
    return bisect(ids.length, (vertex) => compareIds(ids.at(vertex), id));
  }
  const number = Number(id);
  if (Number.isNaN(number) || String(number) !== id) return undefined;
  return bisect(ids.length, (vertex) => ids[vertex] - number);
}

function bisect(length: number, orderOf: (vertex: Vertex) => number): Vertex | undefined {
  let low = 0;
  let high = length - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = orderOf(middle);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return undefined;
}

export interface VertexColumn {
  readonly name: string;
  /** The cell of each vertex as it was written; empty where it has none. */
  readonly cells: TextColumn;
  /** Of a joined table's rows that name no vertex: an id, its cell, the next id. An update or an exclusion may need them. */
  readonly spare?: TextColumn;
  /** Its table came with one run's command, and no other run exports it. */
  readonly isOfRun?: boolean;
  /** It shows what the log says of each member's activity. */
  readonly isOfActivity?: boolean;
}

/** Who belongs to which, where members are tied by the groups that they share. */
export interface Groups {
  readonly names: TextColumn;
  /** By vertex: places in `names`. */
  readonly ofMembers: Lists;
}

/** What a graph's file says of its members besides their ties and cells. */
export interface Background {
  readonly activity?: Activity;
  readonly groups?: Groups;
}

/** A graph with all that people know its vertices by. */
export interface Network extends Background {
  readonly graph: Graph;
  readonly ids: VertexIds;
  readonly columns: readonly VertexColumn[];
  /** The name of the column that is shown beside ids. */
  readonly labelColumn: string | null;
}

/** A graph's vertices, with the columns of its file apart from those that were joined. */
export interface Members {
  readonly ids: VertexIds;
  readonly fileColumns: readonly VertexColumn[];
  /** The columns of all its member tables. */
  readonly table: readonly VertexColumn[];
  readonly labelColumn: string | null;
}

export function membersIn({ ids, columns, labelColumn }: Omit<Network, 'graph'>): Members {
  return { ids, fileColumns: columns, table: [], labelColumn };
}

/** A table's column hides the graph file's column of the same name, as it does in a workspace. */
export function withTable(network: Network, table: readonly VertexColumn[]): Network {
  const names = new Set(table.map(({ name }) => name));
  const shown = network.columns.filter(({ name }) => !names.has(name));
  return { ...network, columns: [...shown, ...table] };
}

/** The last of that name. Next month's table may write it in another letter case. */
export function columnLike<Column extends Pick<VertexColumn, 'name'>>(
  name: string,
  columns: readonly Column[],
): Column | undefined {
  return (
    columns.findLast((column) => column.name === name) ??
    columns.findLast((column) => column.name.toLowerCase() === name.toLowerCase())
  );
}
