import type { AnchorRow } from '../../../src-shared/api';
import { groups } from 'd3-array';

/** Moves the rest of each partner group up to its first member. All others keep their order. */
export function groupsTogether<Row extends { group: string | null }>(rows: readonly Row[]): Row[] {
  return groups(rows, (row) => row.group ?? row).flatMap(([, block]) => block);
}

type Partnered = Pick<AnchorRow, 'id' | 'group' | 'partners' | 'morePartners'>;

/** The members of a huge group do not name one another, so there the group stands for their partners. */
export function arePartners(one: Partnered, other: Partnered): boolean {
  if (one.partners.includes(other.id) || other.partners.includes(one.id)) return true;
  const isHuge = one.morePartners > 0 && one.group !== null;
  return isHuge && one.group === other.group && one.id !== other.id;
}
