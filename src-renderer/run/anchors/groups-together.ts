import { groups } from 'd3-array';

/** Moves the rest of each partner group up to its first member. All others keep their order. */
export function groupsTogether<Row extends { group: string | null }>(rows: readonly Row[]): Row[] {
  return groups(rows, (row) => row.group ?? row).flatMap(([, block]) => block);
}
