import type { AnchorSetId } from '../../src-shared/api/common';

/** What curve, table and picture share. Null leaves the choice to the default. */
export interface Selection {
  /** By default the run's best. */
  set: AnchorSetId | null;
  /** By default the whole set. */
  size: number | null;
  /** By default the first. */
  anchor: string | null;
  follower: string | null;
}

export const NO_SELECTION: Selection = { set: null, size: null, anchor: null, follower: null };

export type Select = (change: Partial<Selection>) => void;
