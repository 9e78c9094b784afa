import { basename } from 'node:path';
import { countOf } from '../../src-shared/amounts';
import type { ListPart } from '../../src-shared/api/campaign-plan';
import { InputError } from '../../src-shared/errors';
import type { Vertex } from '../../src-shared/graph';
import type { Members } from '../../src-shared/network';
import { findVertex } from '../../src-shared/vertex-ids';
import type { MatchFlags } from './flags';
import { note, someOf } from './terminal/output';

/** A list that only narrows the choice may well name people outside the graph. Anchors may not. */
export type ListUse = 'anchors' | 'only' | 'exclude';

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
  { matchBy, mergeAlike, listColumn }: MatchFlags,
  use: ListUse = 'anchors',
): Promise<Extract<ListPart, { kind: 'ids' }>> {
  const { readList } = await import('../formats/read-list');
  const list = await readList({ path }, members, { matchBy, mergeAlike, idColumn: listColumn });
  const { unknown, findings, namesakeIds } = list;
  // Better one member too many left in peace than one asked against their will.
  const ids = use === 'exclude' ? [...list.ids, ...namesakeIds] : list.ids;
  if (unknown.length > 0) {
    const examples = someOf(unknown.map((id) => `"${id}"`));
    const what =
      namesakeIds.length > 0
        ? `${countOf(unknown.length, 'entry that names', 'entries that name')} no one member`
        : `${countOf(unknown.length, 'id')} that the graph does not have`;
    const miss = `${path} has ${what}: ${examples}.`;
    if (use === 'anchors') throw new InputError([miss, ...findings, 'Correct the list.'].join(' '));
    const noneMatches = `None of the list matches${use === 'exclude' ? ', so nobody is excluded' : ''}.`;
    note(`${miss} ${ids.length > 0 ? 'The others are used.' : noneMatches}`);
    for (const finding of findings) note(`${path}: ${finding}`);
    if (ids.length > list.ids.length) note(`${path}: All who bear a shared name are excluded.`);
  }
  for (const remark of list.notes) note(`${path}: ${remark}`);
  return { kind: 'ids', source: basename(path), ids, absent: unknown };
}
