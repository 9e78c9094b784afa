import type {
  AnchorRow,
  AnchorSet,
  AnchorSetId,
  GraphSummary,
  MemberAnswer,
  Prefix,
  RunDetail,
} from '../../src-shared/api';
import type { Totals } from '../../src-shared/solution';

/** The anchors on screen: the first `size` of one of the run's sets. */
export interface ShownList {
  /** With the run's columns and label. */
  graph: GraphSummary;
  run: RunDetail;
  set: AnchorSet;
  size: number;
  /** What members have said by now, on this run or any other. */
  answers: MemberAnswer[];
}

export function prefixOf({ set, size }: ShownList): Prefix {
  return { anchorSet: set.id, size };
}

/** Those of the anchors on screen, with who is contacted or held out. */
export function answersOf({ answers, set, size }: ShownList): MemberAnswer[] {
  const anchors = new Set(set.anchors.slice(0, size));
  return answers.filter(({ id }) => anchors.has(id));
}

export function totalsAt(set: AnchorSet, size: number): Totals {
  const at = (curve: number[]): number => (size === 0 ? 0 : curve[size - 1]);
  return { gain: at(set.curve), headCount: at(set.headCurve), cost: at(set.costCurve) };
}

/** The prefix, of at least one anchor, whose cost is nearest. */
export function sizeNearest({ costCurve }: AnchorSet, cost: number): number {
  const distance = (index: number): number => Math.abs(costCurve[index] - cost);
  const nearest = costCurve.reduce(
    (best, _, index) => (distance(index) <= distance(best) ? index : best),
    0,
  );
  return nearest + 1;
}

/**
 * Which followers are shown: those that the whole list loses without the anchor, those that it adds
 * to the anchors above it, or all of the list's.
 */
export type Scope = 'lost' | 'added' | 'all';

/** Where later anchors stand in for one, only what it added shows why it was chosen. */
export function usualScope(row: AnchorRow | undefined): Scope {
  return row && row.gainAdded > row.gainLost ? 'added' : 'lost';
}

export type View = 'dominoes' | 'ties' | 'table';

/** What curve, table and picture share. Null leaves the choice to the default. */
export interface Selection {
  /** By default the run's best. */
  set: AnchorSetId | null;
  /** By default the whole set. */
  size: number | null;
  /** By default the first. */
  anchor: string | null;
  /** The member that is singled out: a follower, or any other vertex of the picture. */
  follower: string | null;
  /** By default that of `usualScope`. */
  scope: Scope | null;
  /** By default it goes by the number of followers. */
  view: View | null;
}

export const NO_SELECTION: Selection = {
  set: null,
  size: null,
  anchor: null,
  follower: null,
  scope: null,
  view: null,
};

export type Select = (change: Partial<Selection>) => void;
