import { DropdownMenu, IconButton } from '@radix-ui/themes';
import { Ellipsis, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props extends DropdownMenu.ContentProps {
  /** The button that opens it. */
  button: ReactNode;
  onOpen?: () => void;
}

export function Menu({ button, onOpen, ...content }: Props): ReactNode {
  return (
    <DropdownMenu.Root modal={false} onOpenChange={(isOpen) => isOpen && onOpen?.()}>
      <DropdownMenu.Trigger>{button}</DropdownMenu.Trigger>
      <DropdownMenu.Content align="end" variant="soft" {...content} />
    </DropdownMenu.Root>
  );
}

export function MoreMenu({
  label,
  small,
  ...menu
}: {
  label: string;
  small?: boolean;
  children: ReactNode;
}): ReactNode {
  const button = (
    <IconButton variant={small ? 'ghost' : 'soft'} color="gray" aria-label={label}>
      <Ellipsis size={16} />
    </IconButton>
  );
  return <Menu button={button} {...menu} />;
}

export function MenuItem({
  icon: Icon,
  label,
  ...item
}: DropdownMenu.ItemProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <DropdownMenu.Item {...item}>
      <Icon size={14} />
      {label}
    </DropdownMenu.Item>
  );
}
