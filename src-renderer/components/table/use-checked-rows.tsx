import { Checkbox, Flex } from '@radix-ui/themes';
import { useMemo, useState } from 'react';
import type { Column } from './columns';

interface CheckedRows<Row, Key> {
  checked: ReadonlySet<Key>;
  /** The column of checkboxes. The keyboard reaches them through the table's `onToggle`. */
  column: Column<Row>;
  toggle: (row: Row) => void;
  checkAll: (rows: readonly Row[]) => void;
  clear: () => void;
}

/** `nameOf` must keep its identity between renders. */
export function useCheckedRows<Row extends { id: string | number }>(
  nameOf: (row: Row) => string,
): CheckedRows<Row, Row['id']> {
  const [checked, setChecked] = useState<ReadonlySet<Row['id']>>(new Set());
  return useMemo(() => {
    function toggle({ id }: Row): void {
      const next = new Set(checked);
      if (!next.delete(id)) next.add(id);
      setChecked(next);
    }
    const column: Column<Row> = {
      key: 'checked',
      title: 'Selected',
      width: 36,
      cell: (row) => (
        <Flex>
          <Checkbox
            tabIndex={-1}
            aria-label={`Select ${nameOf(row)}`}
            checked={checked.has(row.id)}
            onCheckedChange={() => toggle(row)}
          />
        </Flex>
      ),
    };
    const checkAll = (rows: readonly Row[]): void => setChecked(new Set(rows.map(({ id }) => id)));
    return { checked, column, toggle, checkAll, clear: () => checkAll([]) };
  }, [checked, nameOf]);
}
