import type { AnchorSetId } from '../../src-shared/api';

/**
 * Which followers are shown: those that the whole list loses without the anchor, those that it adds
 * to the anchors above it, or all of the list's.
 */
export type Scope = 'lost' | 'added' | 'all';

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
  scope: Scope;
  /** By default it goes by the number of followers. */
  view: View | null;
}

export const NO_SELECTION: Selection = {
  set: null,
  size: null,
  anchor: null,
  follower: null,
  scope: 'lost',
  view: null,
};

export type Select = (change: Partial<Selection>) => void;
