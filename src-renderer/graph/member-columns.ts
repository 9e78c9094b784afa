import type { Member } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { Column } from '../components/table/columns';
import { TERMS } from '../text/terms';

export function memberColumns({ columns, labelColumn }: GraphSummary): Column<Member>[] {
  const label: Column<Member> = {
    key: 'label',
    title: 'Label',
    value: (member) => member.label,
    leastWidth: 220,
  };
  const joined = columns.map(({ name, numeric }, index): Column<Member> => ({
    key: `cell ${index}`,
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
