import { IconButton, Tooltip } from '@radix-ui/themes';
import { ImageDown, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../state/requests';
import { toast, toastError } from '../state/toasts';

interface ToolButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
}

/** A quiet icon button for the corner of a chart or a picture. */
export function ToolButton({ icon: Icon, label, onClick }: ToolButtonProps): ReactNode {
  return (
    <Tooltip content={label}>
      <IconButton size="1" variant="ghost" color="gray" aria-label={label} onClick={onClick}>
        <Icon size={15} />
      </IconButton>
    </Tooltip>
  );
}

const LONGEST_NAME = 120;

interface SaveImageProps {
  name: string;
  /** Draws the picture as a PNG data URL. */
  capture: () => Promise<string> | string | undefined;
}

export function SaveImageButton({ name, capture }: SaveImageProps): ReactNode {
  async function save(): Promise<void> {
    const png = (await capture())?.split(',')[1];
    if (png === undefined) return;
    const saved = await call('files.saveImage', { name: name.slice(0, LONGEST_NAME), png });
    if (saved) toast(`Saved ${saved.name}.`);
  }
  return (
    <ToolButton
      icon={ImageDown}
      label="Save as image"
      onClick={() => void save().catch(toastError)}
    />
  );
}
