import { IconButton, Tooltip } from '@radix-ui/themes';
import { ImageDown, type LucideIcon } from 'lucide-react';
import { createContext, use, type ReactNode } from 'react';
import { call } from '../state/requests';
import { toast, toastError } from '../state/toasts';
import { printImage, type Printable } from './print-image';

interface ToolButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: () => void;
  /** For a button that switches something on and off. */
  pressed?: boolean;
}

/** A quiet icon button for the corner of a chart or a picture. */
export function ToolButton({ icon: Icon, label, onClick, pressed }: ToolButtonProps): ReactNode {
  return (
    <Tooltip content={label}>
      <IconButton
        size="1"
        variant="ghost"
        color={pressed ? undefined : 'gray'}
        aria-pressed={pressed}
        aria-label={label}
        onClick={onClick}
      >
        <Icon size={15} />
      </IconButton>
    </Tooltip>
  );
}

const LONGEST_NAME = 120;

/** Of which graph or run the screen is, for its saved images to say. */
export const ImageSubject = createContext('');

export function SaveImageButton({ print }: { print: () => Printable | null }): ReactNode {
  const subject = use(ImageSubject);
  async function save(): Promise<void> {
    const printable = print();
    if (printable === null) return;
    const png = (await printImage(printable, subject)).split(',')[1];
    const name = printable.title.slice(0, LONGEST_NAME);
    const saved = await call('files.saveImage', { name, png });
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
