import {
  getCoreRowModel,
  getSortedRowModel,
  useReactTable,
  type ColumnDef,
  type Table,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import { compareCells, type Column } from './columns';

export interface Sorting {
  /** False for rows that come a page at a time, in an order of their own. */
  sortable?: boolean;
  initialSort?: { key: string; descending: boolean };
}

export function useSortedRows<Row>(
  rows: Row[],
  columns: Column<Row>[],
  { sortable = true, initialSort }: Sorting,
): { table: Table<Row>; sorted: Row[] } {
  const definitions = useMemo(
    () =>
      columns.map(({ key, value, numeric = false }): ColumnDef<Row> => ({
        id: key,
        accessorFn: value && ((row) => value(row) ?? undefined),
        sortingFn: (a, b) => compareCells(a.getValue(key), b.getValue(key)),
        sortDescFirst: numeric,
        sortUndefined: 'last',
      })),
    [columns],
  );
  const table = useReactTable({
    data: rows,
    columns: definitions,
    enableSorting: sortable,
    autoResetAll: false,
    initialState: {
      sorting: initialSort ? [{ id: initialSort.key, desc: initialSort.descending }] : [],
    },
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
  });
  const model = table.getRowModel();
  return { table, sorted: useMemo(() => model.rows.map((row) => row.original), [model]) };
}
