import type { ReactNode } from 'react';
import { formatNumber } from '../../text/format';
import type { Column } from './columns';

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
