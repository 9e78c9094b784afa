import { DropdownMenu, IconButton } from '@radix-ui/themes';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export function MoreMenu(props: {
  label: string;
  small?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger>
        <IconButton variant={props.small ? 'ghost' : 'soft'} color="gray" aria-label={props.label}>
          <Ellipsis size={16} />
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content align="end" variant="soft">
        {props.children}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}

export function MenuItem(props: DropdownMenu.ItemProps & { icon: LucideIcon }): ReactNode {
  const { icon: Icon, children, ...item } = props;
  return (
    <DropdownMenu.Item {...item}>
      <Icon size={14} />
      {children}
    </DropdownMenu.Item>
  );
}
