import { Button, IconButton, Tooltip, type ButtonProps } from '@radix-ui/themes';
import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  disabled?: boolean;
  onClick: () => void;
}

/** Stands beside a button that picks a file, since one dialog cannot pick both on Windows and Linux. */
export function FolderButton({ label, ...button }: Props): ReactNode {
  return (
    <Tooltip content={label}>
      <IconButton variant="soft" aria-label={label} {...button}>
        <FolderOpen size={14} />
      </IconButton>
    </Tooltip>
  );
}

/** For an action of second rank. It never sends a form. */
export function QuietButton(props: ButtonProps): ReactNode {
  return <Button type="button" variant="soft" color="gray" highContrast {...props} />;
}
