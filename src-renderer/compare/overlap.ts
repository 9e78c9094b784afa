export interface OverlapRow {
  id: string;
  /** Its rank in each list, from 1; null where it is absent. */
  ranks: (number | null)[];
  lists: number;
}

/** Every anchor of any list: the most widely shared first, and then the best ranked. */
export function overlapOf(lists: readonly (readonly string[])[]): OverlapRow[] {
  const rows = new Map<string, OverlapRow>();
  lists.forEach((anchors, list) => {
    anchors.forEach((id, index) => {
      const row = rows.get(id) ?? { id, ranks: lists.map((): number | null => null), lists: 0 };
      row.ranks[list] = index + 1;
      row.lists++;
      rows.set(id, row);
    });
  });
  const bestRank = ({ ranks }: OverlapRow): number =>
    Math.min(...ranks.map((rank) => rank ?? Infinity));
  return [...rows.values()].sort((a, b) => b.lists - a.lists || bestRank(a) - bestRank(b));
}
