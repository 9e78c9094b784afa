import { sumBy } from 'es-toolkit';
import { DropdownMenu, IconButton } from '@radix-ui/themes';
import { UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { NeighborhoodGroup } from '../../../src-shared/api/insights';
import { formatNumber } from '../../text/format';
import { RoleMark } from '../picture/role-mark';
import { groupLabel } from '../picture/scene';

interface Props {
  groups: NeighborhoodGroup[];
  onOpen: (key: string) => void;
}

/** The picture's groups, for the keyboard and for those too crowded to click. */
export function GroupMenu({ groups, onOpen }: Props): ReactNode {
  if (groups.length === 0) return null;
  const grouped = sumBy(groups, ({ count }) => count);
  const label = `${formatNumber(grouped)} not drawn`;
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <IconButton size="1" variant="ghost" color="gray" title={label} aria-label={label}>
          <UsersRound size={15} />
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content size="1" align="end">
        <DropdownMenu.Label>Draw more</DropdownMenu.Label>
        {groups.map((group) => (
          <DropdownMenu.Item key={group.key} onSelect={() => onOpen(group.key)}>
            <RoleMark role={group.role} />
            {groupLabel(group)}
          </DropdownMenu.Item>
        ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
