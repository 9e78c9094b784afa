import type { Ref } from 'react';
import type { Dominoes, FollowerExplanation, Prefix } from '../../../src-shared/api';
import type { Printable } from '../../charts/print-image';
import type { Select } from '../shown-list';

/** What either picture of an anchor's followers is given. */
export interface ViewProps {
  /** By which the pane saves the picture as an image. */
  ref: Ref<() => Omit<Printable, 'title' | 'caption'>>;
  /** The anchors that the picture is about. */
  prefix: Prefix;
  dominoes: Dominoes;
  /** Those of another anchor are on their way. */
  loading: boolean;
  /** The member that is singled out, and why it rose if it did. */
  chosen: string | null;
  why: FollowerExplanation | undefined;
  select: Select;
}
