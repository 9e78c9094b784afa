import type { ReactNode } from 'react';
import { compareIds } from '../../../src-shared/network';

export type CellValue = string | number | null;

export interface Column<Row> {
  key: string;
  title: string;
  /** What the column sorts by and, without `cell`, shows. A column without it has no visible title. */
  value?: (row: Row) => CellValue;
  cell?: (row: Row) => ReactNode;
  /** In pixels. Columns without a width share the rest. */
  width?: number;
  /** For a column that shares the rest: below this the table scrolls sideways instead. */
  leastWidth?: number;
  /** How a number is written. */
  format?: (value: number) => string;
  /** Aligned right, and sorted largest first. */
  numeric?: boolean;
  /** Explains the title in a tooltip. */
  hint?: string;
}

const alphabetical = new Intl.Collator(undefined, { numeric: true });
const DIGITS = /^\d+$/;

export function compareCells(a: CellValue, b: CellValue): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [first, second] = [String(a), String(b)];
  const bothIds = DIGITS.test(first) && DIGITS.test(second);
  return bothIds ? compareIds(first, second) : alphabetical.compare(first, second);
}

export function numberColumn<Row>(
  title: string,
  width: number,
  value: (row: Row) => number | null,
  more?: Partial<Column<Row>>,
): Column<Row> {
  return { key: title, title, width, value, numeric: true, ...more };
}
