import type { Vertex } from '../../../src-shared/graph';
import type { Network, VertexColumn } from '../../../src-shared/network';
import type { MemberRow } from '../../formats/export/member-table';
import type { NamedProblem } from '../campaign/named-problem';
import { memberOf } from '../insights/members';

export const MEMBER_FIELDS = ['id', 'label', 'degree', 'coreness'] as const;

/** The label has a field of its own. */
export function otherColumns({ columns, labelColumn }: Network): VertexColumn[] {
  return columns.filter((column) => column.name !== labelColumn);
}

export function memberRow(
  { network, coreness }: NamedProblem,
  vertex: Vertex,
  moreFields: MemberRow['fields'],
): MemberRow {
  const { cells, ...fields } = memberOf(network, coreness, vertex);
  return {
    fields: { ...fields, ...moreFields },
    cells: cells.filter((_, at) => network.columns[at].name !== network.labelColumn),
  };
}
