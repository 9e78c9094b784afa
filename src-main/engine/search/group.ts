import type { Vertex } from '../../../src-shared/graph';

/** Anchors that earn their price only together. Trials learn from one another by trying these. */
export type Group = readonly Vertex[];

export function distinct(groups: readonly Group[]): Group[] {
  const sorted = groups.map((group) => group.toSorted((a, b) => a - b));
  return [...new Map(sorted.map((group) => [group.join(), group])).values()];
}
