import type { Member } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { MemberOrder } from '../../src-shared/api/insights';
import type { Column } from '../components/table/columns';
import type { Sort } from '../components/table/use-sorted-rows';
import { TERMS } from '../text/terms';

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
    {
      key: 'degree',
      title: 'Degree',
      value: (member) => member.degree,
      numeric: true,
      width: 80,
      hint: TERMS.degree,
    },
    {
      key: 'coreness',
      title: 'Coreness',
      value: (member) => member.coreness,
      numeric: true,
      width: 88,
      hint: TERMS.coreness,
    },
    ...joined.filter(({ title }) => title !== labelColumn),
  ];
}
