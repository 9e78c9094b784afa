import type { GraphSummary, Member, MemberOrder } from '../../../src-shared/api';
import { TERMS } from '../../text/terms';
import { numberColumn, type Column } from './columns';
import type { Sort } from './sorting';

/** Who a row is: its label where the graph has labels, and its id. */
export function identityColumns(graph: GraphSummary): Column<Pick<Member, 'id' | 'label'>>[] {
  const id = { key: 'id', title: 'Id', value: (member: Pick<Member, 'id'>) => member.id };
  if (graph.labelColumn === null) return [id];
  return [
    { key: 'label', title: 'Label', leastWidth: 190, value: (member) => member.label },
    { ...id, width: 76 },
  ];
}

export const STANDING_COLUMNS: Column<Member>[] = [
  numberColumn('Degree', 72, ({ degree }) => degree, { key: 'degree', hint: TERMS.degree }),
  numberColumn('Coreness', 84, (row) => row.coreness, { key: 'coreness', hint: TERMS.coreness }),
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

function cellKey(column: string): string {
  return `cell ${column}`;
}

export function memberOrderOf(graph: GraphSummary, sort: Sort | null): MemberOrder | undefined {
  if (sort === null) return undefined;
  const { key, descending } = sort;
  if (key === 'id' || key === 'degree' || key === 'coreness') return { by: key, descending };
  const column =
    key === 'label'
      ? graph.labelColumn
      : graph.columns.find(({ name }) => cellKey(name) === key)?.name;
  return column ? { by: { column }, descending } : undefined;
}

export function memberColumns({ columns, labelColumn }: GraphSummary): Column<Member>[] {
  const label: Column<Member> = {
    key: 'label',
    title: 'Label',
    value: (member) => member.label,
    leastWidth: 220,
  };
  const joined = columns.map(({ name, numeric }, index): Column<Member> => ({
    key: cellKey(name),
    title: name,
    value: (member) => member.cells[index],
    numeric,
    width: numeric ? 120 : undefined,
  }));
  return [
    {
      key: 'id',
      title: 'Id',
      value: (member) => member.id,
      width: labelColumn === null ? undefined : 150,
    },
    ...(labelColumn === null ? [] : [label]),
    ...STANDING_COLUMNS.map((column) => ({ ...column, width: 88 })),
    ...joined.filter(({ title }) => title !== labelColumn),
  ];
}
