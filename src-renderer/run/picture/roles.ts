import type { Role } from '../../../src-shared/api';
import { seriesColor, type LegendEntry, type MARKS, type Palette } from '../../charts/palette';
import { TERMS } from '../../text/terms';

interface RoleLook {
  title: string;
  plural: string;
  meaning: string;
  shape: 'star' | 'ellipse' | 'rectangle';
  mark: keyof typeof MARKS;
  /** On screen, in pixels. */
  size: number;
}

/** In the order in which labels get room. */
export const ROLES: Record<Role, RoleLook> = {
  anchor: {
    title: 'Anchor',
    plural: 'anchors',
    meaning: 'The member that you recruit, and who then never leaves.',
    shape: 'star',
    mark: 'star',
    size: 30,
  },
  'other-anchor': {
    title: 'Other anchor',
    plural: 'other anchors',
    meaning: 'Another member of the list, with ties into this neighborhood.',
    shape: 'star',
    mark: 'smallStar',
    size: 17,
  },
  follower: {
    title: 'Follower',
    plural: 'followers',
    meaning: 'Becomes more firmly embedded, and would fall back without this anchor.',
    shape: 'ellipse',
    mark: 'circle',
    size: 13,
  },
  supporter: {
    title: 'Supporter',
    plural: 'supporters',
    meaning: TERMS.supporter,
    shape: 'rectangle',
    mark: 'square',
    size: 8,
  },
};

export const ROLE_NAMES = Object.keys(ROLES) as Role[];

export function roleColor(palette: Palette, role: Role): string {
  if (ROLES[role].shape === 'star') return palette.anchor;
  return role === 'follower' ? seriesColor(palette, 0) : palette.mutedText;
}

export function roleEntry(palette: Palette, role: Role): Required<LegendEntry> {
  const { title, mark, meaning } = ROLES[role];
  return { title, meaning, mark: { shape: mark, color: roleColor(palette, role) } };
}
