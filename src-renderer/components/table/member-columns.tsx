import type { GraphSummary, Member, MemberOrder } from '../../../src-shared/api';
import { TERMS } from '../../text/terms';
import { MemberLink } from '../member-link';
import { numberColumn, type Column } from './columns';
import type { Sort } from './sorting';

type Named = Pick<Member, 'id' | 'label'>;

/** Its cells lead to the member's page. */
export function nameColumn(
  key: string,
  title: string,
  value: (member: Named) => string | null,
): Column<Named> {
  return {
    key,
    title,
    value,
    cell: (member) => <MemberLink member={member} text={value(member)} isInRow />,
  };
}

const ID = nameColumn('id', 'Id', ({ id }) => id);
const LABEL = nameColumn('label', 'Label', ({ label }) => label);

/** Who a row is: its label where the graph has labels, and its id. */
export function identityColumns(graph: GraphSummary): Column<Named>[] {
  if (graph.labelColumn === null) return [ID];
  return [
    { ...LABEL, leastWidth: 190 },
    { ...ID, width: 76 },
  ];
}

export const STANDING_COLUMNS: Column<Member>[] = [
  numberColumn('Ties', 72, ({ degree }) => degree, { key: 'degree' }),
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

const ACTIVITY_HINTS: Partial<Record<string, string>> = {
  last_active: 'The last day of the span on which they were active.',
  active_months: 'In how many months of the span they were active.',
  quiet: TERMS.quiet,
  leave_chance: TERMS.forecast,
};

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
  const joined = columns.map(({ name, numeric, ofActivity }, index): Column<Member> => ({
    key: cellKey(name),
    title: name,
    value: (member) => member.cells[index],
    numeric,
    width: numeric || ofActivity ? 120 : undefined,
    hint: ofActivity ? ACTIVITY_HINTS[name] : undefined,
  }));
  return [
    ...(labelColumn === null
      ? [{ ...ID, leastWidth: 150 }]
      : [
          { ...ID, width: 150 },
          { ...LABEL, leastWidth: 220 },
        ]),
    ...STANDING_COLUMNS.map((column) => ({ ...column, width: 88 })),
    ...joined.filter(({ title }) => title !== labelColumn),
  ];
}
