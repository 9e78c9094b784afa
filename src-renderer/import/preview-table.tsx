import { Text } from '@radix-ui/themes';
import { useMemo, type ReactNode } from 'react';
import type { ImportPreview } from '../../src-shared/imports';
import type { Column } from '../components/table/columns';
import { DataTable } from '../components/table/data-table';

const MOST_COLUMNS = 40;
const ENDS = ['from', 'to'] as const;

interface Row {
  index: number;
  cells: string[];
}

/** The first rows, with the two columns that make an edge singled out. */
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
  const ends = [detected.sourceColumn, detected.targetColumn].map((end) =>
    end !== undefined && names.includes(end) ? names.indexOf(end) : Number(end) - 1,
  );
  return names.slice(0, MOST_COLUMNS).map((name, index) => {
    const end = ENDS.find((_, side) => ends[side] === index);
    const title = detected.header === false ? `Column ${name}` : name;
    const ignored = end === undefined && detected.sourceColumn !== undefined;
    return {
      key: String(index),
      title: end === undefined ? title : `${title} (${end})`,
      value: ({ cells }) => cells[index],
      cell: ({ cells }) => (
        <Text color={ignored ? 'gray' : undefined} weight={end && 'medium'}>
          {cells[index]}
        </Text>
      ),
    };
  });
}
