import {
  functionalUpdate,
  getCoreRowModel,
  getSortedRowModel,
  useReactTable,
  type ColumnDef,
  type SortingState,
  type Table,
} from '@tanstack/react-table';
import { useMemo } from 'react';
import { compareCells, type Column } from './columns';

export interface Sorting {
  /** False for rows that come a page at a time, in an order of their own. */
  sortable?: boolean;
  initialSort?: Sort;
  /** For rows that are sorted where they come from: the table only shows and asks for an order. */
  sort?: Sort | null;
  onSort?: (sort: Sort | null) => void;
}

export interface Sort {
  key: string;
  descending: boolean;
}

function stateOf(sort: Sort | null | undefined): SortingState {
  return sort ? [{ id: sort.key, desc: sort.descending }] : [];
}

export function useSortedRows<Row>(
  rows: Row[],
  columns: Column<Row>[],
  { sortable = true, initialSort, sort, onSort }: Sorting,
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
    initialState: { sorting: stateOf(initialSort) },
    ...(onSort && {
      manualSorting: true,
      state: { sorting: stateOf(sort) },
      onSortingChange: (updater) => {
        const next = functionalUpdate(updater, stateOf(sort)).at(0);
        onSort(next ? { key: next.id, descending: next.desc } : null);
      },
    }),
    getCoreRowModel: getCoreRowModel(),
    getSortedRowModel: getSortedRowModel(),
  });
  const model = table.getRowModel();
  return { table, sorted: useMemo(() => model.rows.map((row) => row.original), [model]) };
}
