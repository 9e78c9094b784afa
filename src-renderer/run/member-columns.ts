import type { Member } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { Column } from '../components/table/columns';
import { TERMS } from '../text/terms';

/** Who a row is: its label where the graph has labels, and its id. */
export function identityColumns(graph: GraphSummary): Column<Pick<Member, 'id' | 'label'>>[] {
  const id = { key: 'id', title: 'Id', value: (member: Pick<Member, 'id'>) => member.id };
  if (graph.labelColumn === null) return [id];
  return [
    { key: 'label', title: 'Label', leastWidth: 190, value: (member) => member.label },
    { ...id, width: 76 },
  ];
}

export function numberColumn<Row>(
  title: string,
  width: number,
  value: (row: Row) => number | null,
  hint?: string,
): Column<Row> {
  return { key: title, title, width, value, hint, numeric: true };
}

export const STANDING_COLUMNS: Column<Member>[] = [
  numberColumn('Degree', 72, ({ degree }) => degree, TERMS.degree),
  numberColumn('Coreness', 84, ({ coreness }) => coreness, TERMS.coreness),
];

/** The columns of the vertex table, named in the order of each member's cells. */
export function cellColumns(graph: GraphSummary, names: readonly string[]): Column<Member>[] {
  return names.flatMap((name, index) => {
    if (name === graph.labelColumn) return [];
    const numeric = graph.columns.some((column) => column.name === name && column.numeric);
    const value = ({ cells }: Member): string | null => cells[index] || null;
    return [{ key: `cell-${index}`, title: name, width: 120, numeric, value }];
  });
}

export function matches({ id, label, cells }: Member, query: string): boolean {
  const wanted = query.trim().toLowerCase();
  return [id, label ?? '', ...cells].some((text) => text.toLowerCase().includes(wanted));
}
