import { IconButton, Tooltip } from '@radix-ui/themes';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
}

/** A quiet icon button for the corner of a chart or a picture. */
export function ToolButton({ icon: Icon, label, onClick }: Props): ReactNode {
  return (
    <Tooltip content={label}>
      <IconButton size="1" variant="ghost" color="gray" aria-label={label} onClick={onClick}>
        <Icon size={15} />
      </IconButton>
    </Tooltip>
  );
}
