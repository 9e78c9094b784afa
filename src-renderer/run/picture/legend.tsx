import { Tooltip } from '@radix-ui/themes';
import { Circle, CircleDot, Diamond, Square, Star } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Role } from '../../../src-shared/api/insights';
import { usePalette } from '../../charts/palette';
import { ROLE_NAMES, ROLES, roleColor } from './roles';

const ICONS = { star: Star, diamond: Diamond, ellipse: Circle, rectangle: Square };

export function RoleMark({ role }: { role: Role }): ReactNode {
  const color = roleColor(usePalette(), role);
  const Icon = ICONS[ROLES[role].shape];
  return <Icon size={role === 'supporter' ? 9 : 11} color={color} fill={color} />;
}

function Entry({ meaning, children }: { meaning: string; children: ReactNode }): ReactNode {
  return (
    <Tooltip content={meaning} maxWidth="280px">
      <li tabIndex={0}>{children}</li>
    </Tooltip>
  );
}

export function Legend({ grouped }: { grouped: boolean }): ReactNode {
  const palette = usePalette();
  return (
    <ul className="legend" aria-label="Legend">
      {ROLE_NAMES.map((role) => (
        <Entry key={role} meaning={ROLES[role].meaning}>
          <RoleMark role={role} />
          {ROLES[role].title}
        </Entry>
      ))}
      {grouped && (
        <Entry meaning="Members that are counted instead of drawn. Click a group to draw more of them.">
          <CircleDot size={12} color={roleColor(palette, 'follower')} />
          Group
        </Entry>
      )}
      <Entry meaning="How firmly a member is embedded, without the anchors and with them.">
        (coreness before→after)
      </Entry>
    </ul>
  );
}
