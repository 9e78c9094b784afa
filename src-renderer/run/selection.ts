import type { AnchorSetId } from '../../src-shared/api/common';

/**
 * Which followers are shown: those that the anchor adds to the anchors above it, those that the
 * whole list loses without it, or all of the list's.
 */
export type Scope = 'added' | 'lost' | 'all';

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
  scope: Scope;
}

export const NO_SELECTION: Selection = {
  set: null,
  size: null,
  anchor: null,
  follower: null,
  scope: 'added',
};

export type Select = (change: Partial<Selection>) => void;
