import { basename } from 'node:path';
import { countOf, someOf } from '../../src-shared/amounts';
import type { IdPart } from '../../src-shared/api';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import { findVertex, type Members } from '../../src-shared/network';
import type { ImportOptions } from '../../src-shared/options/recipe-options';
import type { MatchFlags, UnmatchedFlags } from './flags';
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
