import { Tooltip, VisuallyHidden } from '@radix-ui/themes';
import type { Column as SortableColumn } from '@tanstack/react-table';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatNumber } from '../../text/format';
import type { Column } from './columns';

const DIRECTIONS = { asc: 'ascending', desc: 'descending' } as const;

interface Props<Row> {
  column: Column<Row>;
  sorting: SortableColumn<Row>;
}

export function HeaderCell<Row>({ column, sorting }: Props<Row>): ReactNode {
  const direction = sorting.getIsSorted();
  const title = sorting.getCanSort() ? (
    <button type="button" onClick={() => sorting.toggleSorting()}>
      {column.title}
      {direction === 'asc' && <ArrowUp size={12} />}
      {direction === 'desc' && <ArrowDown size={12} />}
    </button>
  ) : (
    <span>{column.value ? column.title : <VisuallyHidden>{column.title}</VisuallyHidden>}</span>
  );
  return (
    <th
      scope="col"
      className={column.numeric ? 'numeric' : undefined}
      style={{ width: column.width }}
      aria-sort={direction ? DIRECTIONS[direction] : undefined}
    >
      {column.hint ? (
        <Tooltip content={column.hint} maxWidth="300px">
          {title}
        </Tooltip>
      ) : (
        title
      )}
    </th>
  );
}

export function BodyCell<Row>({ column, row }: { column: Column<Row>; row: Row }): ReactNode {
  const className = column.numeric ? 'numeric' : undefined;
  if (column.cell) return <td className={className}>{column.cell(row)}</td>;
  const value = column.value?.(row) ?? '';
  return typeof value === 'number' ? (
    <td className={className}>{formatNumber(value)}</td>
  ) : (
    <td className={className} title={value}>
      {value}
    </td>
  );
}
