/** Moves the rest of each partner group up to its first member. All others keep their order. */
export function groupsTogether<Row extends { group: string | null }>(rows: readonly Row[]): Row[] {
  const blocks = new Map<string | Row, Row[]>();
  for (const row of rows) {
    const key = row.group ?? row;
    blocks.set(key, [...(blocks.get(key) ?? []), row]);
  }
  return [...blocks.values()].flat();
}
