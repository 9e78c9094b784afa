import { partition } from 'es-toolkit';
import { useMemo, useState } from 'react';
import { compareCells, type Column } from './columns';

export interface Sort {
  key: string;
  descending: boolean;
}

export interface Sorting {
  /** False for rows that come a page at a time, in an order of their own. */
  sortable?: boolean;
  initialSort?: Sort;
  /** For rows that are sorted where they come from: the table only shows and asks for an order. */
  sort?: Sort | null;
  onSort?: (sort: Sort | null) => void;
}

/** A click on a title sorts by it, the next the other way, and the third not at all. Blanks come last. */
export function useSortedRows<Row>(
  rows: Row[],
  columns: Column<Row>[],
  { sortable = true, initialSort, sort: given = null, onSort }: Sorting,
): { sorted: Row[]; sort: Sort | null; toggle: (column: Column<Row>) => void } {
  const [own, setOwn] = useState(initialSort ?? null);
  const sort = onSort ? given : sortable ? own : null;
  const value = onSort ? undefined : columns.find(({ key }) => key === sort?.key)?.value;
  const sorted = useMemo(() => {
    if (!value) return rows;
    const [blank, filled] = partition(rows, (row) => value(row) === null);
    filled.sort((a, b) => compareCells(value(a), value(b)) * (sort?.descending ? -1 : 1));
    return [...filled, ...blank];
  }, [rows, value, sort]);

  function toggle({ key, numeric = false }: Column<Row>): void {
    const next = sort?.descending === numeric ? { key, descending: !numeric } : null;
    (onSort ?? setOwn)(sort?.key === key ? next : { key, descending: numeric });
  }
  return { sorted, sort, toggle };
}
