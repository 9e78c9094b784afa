import type { Role } from '../../../src-shared/api/insights';
import { seriesColor, type Palette } from '../../charts/palette';

interface RoleLook {
  title: string;
  plural: string;
  meaning: string;
  shape: 'star' | 'diamond' | 'ellipse' | 'rectangle';
  /** On screen, in pixels. */
  size: number;
  /** Its place in the palette's series. */
  series: number;
}

/** In the order in which labels get room. */
export const ROLES: Record<Role, RoleLook> = {
  anchor: {
    title: 'Anchor',
    plural: 'anchors',
    meaning: 'The member that you recruit, and who then never leaves.',
    shape: 'star',
    size: 30,
    series: 1,
  },
  'other-anchor': {
    title: 'Other anchor',
    plural: 'other anchors',
    meaning: 'Another member of the list, with ties into this neighborhood.',
    shape: 'diamond',
    size: 19,
    series: 3,
  },
  follower: {
    title: 'Follower',
    plural: 'followers',
    meaning: 'Becomes more firmly embedded, and would fall back without this anchor.',
    shape: 'ellipse',
    size: 13,
    series: 0,
  },
  supporter: {
    title: 'Supporter',
    plural: 'supporters',
    meaning: 'Helps to hold a follower at its new coreness, but is no follower of this anchor.',
    shape: 'rectangle',
    size: 8,
    series: 7,
  },
};

export const ROLE_NAMES = Object.keys(ROLES) as Role[];

export function roleColor(palette: Palette, role: Role): string {
  return seriesColor(palette, ROLES[role].series);
}
