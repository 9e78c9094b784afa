/** The parts of a list of members: from a file, or from a typed condition. */
import { basename } from 'node:path';
import { countOf, someOf } from '../../src-shared/amounts';
import type { Filter, IdPart } from '../../src-shared/api';
import { parseCondition } from '../../src-shared/conditions';
import { InputError } from '../../src-shared/errors';
import { NETWORK_COLUMNS } from '../../src-shared/filters';
import type { Vertex } from '../../src-shared/graph';
import type { ImportOptions } from '../../src-shared/imports';
import { columnLike, findVertex, type Members, type Network } from '../../src-shared/network';
import type { MatchFlags, UnmatchedFlags } from './flags';
import { columnName } from './plan-flags';
import { note } from './terminal/output';

/** A list that only narrows the choice may well name people outside the graph. Anchors may not. */
export type ListUse = 'anchors' | 'only' | 'exclusion' | 'refusal';

export async function readVertices(
  path: string,
  members: Members,
  flags: MatchFlags,
): Promise<Vertex[]> {
  const { ids } = await readListPart(path, members, flags);
  return ids.flatMap((id) => findVertex(members.ids, id) ?? []);
}

export async function readListPart(
  path: string,
  members: Members,
  {
    matchBy,
    mergeAlike,
    keepAlike,
    listColumn,
    entry,
    allowUnmatched,
  }: MatchFlags & UnmatchedFlags & Pick<ImportOptions, 'entry' | 'keepAlike'>,
  use: ListUse = 'anchors',
): Promise<IdPart> {
  const { readList } = await import('../campaign/lists/read-list');
  const saysNo = use === 'exclusion' || use === 'refusal' ? use : undefined;
  const options = { matchBy, mergeAlike, keepAlike, idColumn: listColumn, entry, saysNo };
  const { ids, unknown, aliases, findings, notes } = await readList({ path }, members, options);
  if (unknown.length > 0) {
    const examples = someOf(unknown.map((id) => `"${id}"`));
    const miss = `${path} has ${countOf(unknown.length, 'entry', 'entries')} that could not be matched to a member: ${examples}.`;
    if (use === 'anchors') throw new InputError([miss, ...findings, 'Correct the list.'].join(' '));
    if (use === 'refusal' && !allowUnmatched)
      throw new InputError(`${miss} Correct the list, or record them too with --allow-unmatched.`);
    // An exclusion that matches nobody is refused, or has a note of its own.
    if (ids.length > 0) note(`${miss} The others are used.`);
    else if (use === 'only') note(`${miss} None of the list matches.`);
  }
  for (const remark of [...findings, ...notes]) note(`${path}: ${remark}`);
  return { kind: 'ids', source: basename(path), ids, absent: unknown, ...(saysNo && { aliases }) };
}

/** Tells the network's own figure from a table's column of the same name. */
const NETWORK_PREFIX = 'network ';

export function filterOf(
  text: string,
  network: Pick<Network, 'columns'>,
  { dateOrder }: Pick<ImportOptions, 'dateOrder'>,
): Filter {
  const condition = parseCondition(
    text,
    network.columns.map(({ name }) => name),
  );
  return { kind: 'filter', ...condition, ...columnMeant(condition.column, network), dateOrder };
}

function columnMeant(
  typed: string,
  network: Pick<Network, 'columns'>,
): Pick<Filter, 'column' | 'ofNetwork'> {
  const folded = typed.toLowerCase();
  const own = NETWORK_COLUMNS.find((name) => folded === name || folded === NETWORK_PREFIX + name);
  const isInTable = network.columns.some(({ name }) => name.toLowerCase() === folded);
  if (own && !isInTable) return { column: own, ofNetwork: true };
  if (own)
    note(
      `"${typed}" is taken as the column. For the network's own, write "${NETWORK_PREFIX}${own}".`,
    );
  const column = columnName(network, typed);
  return columnLike(column, network.columns)?.isOfActivity
    ? { column, ofNetwork: true }
    : { column };
}
