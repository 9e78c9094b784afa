import { Text } from '@radix-ui/themes';
import { useMemo, type ReactNode } from 'react';
import { listOf, type ImportPreview } from '../../src-shared/imports';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';

const MOST_COLUMNS = 40;
const COLUMNS_IN_SIGHT = 5;
const ROLES = {
  sourceColumn: 'from',
  targetColumn: 'to',
  authorColumn: 'author',
  messageColumn: 'message',
  parentColumn: 'replies to',
};

interface Row {
  index: number;
  cells: string[];
}

/** The first rows, with the columns that make a tie singled out. */
export function PreviewTable({ preview }: { preview: ImportPreview }): ReactNode {
  const rows = useMemo(() => preview.rows.map((cells, index) => ({ index, cells })), [preview]);
  const columns = useMemo(() => columnsOf(preview), [preview]);
  if (rows.length === 0) return null;
  return (
    <DataTable
      label="First rows"
      rows={rows}
      columns={columns}
      rowKey={({ index }) => String(index)}
      sortable={false}
      rowHeight={28}
      maxHeight={202}
    />
  );
}

function columnsOf({ columns, detected }: ImportPreview): Column<Row>[] {
  const names = columns.length > 0 ? columns : ['From', 'To'];
  const roles = Object.keys(ROLES) as (keyof typeof ROLES)[];
  const all = names.map((name, index): Column<Row> & { role?: string } => {
    const option = roles.find((own) => listOf(detected[own]).includes(name));
    const role = option && ROLES[option];
    const title = detected.header === false ? `Column ${name}` : name;
    const ignored = role === undefined && roles.some((own) => detected[own] !== undefined);
    return {
      key: String(index),
      role,
      title: role === undefined ? title : `${title} (${role})`,
      value: ({ cells }) => cells[index],
      cell: ({ cells }) => (
        <Text color={ignored ? 'gray' : undefined} weight={role ? 'medium' : undefined}>
          {cells[index]}
        </Text>
      ),
    };
  });
  // An export has many fields, among which those that matter would be out of sight.
  const ordered =
    all.length > COLUMNS_IN_SIGHT ? all.toSorted((a, b) => Number(!a.role) - Number(!b.role)) : all;
  return ordered.slice(0, MOST_COLUMNS);
}
