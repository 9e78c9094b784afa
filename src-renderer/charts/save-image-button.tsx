import { ImageDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { call } from '../state/bridge';
import { toast, toastError } from '../state/toasts';
import { ToolButton } from './tool-button';

const LONGEST_NAME = 120;

interface Props {
  name: string;
  /** Draws the picture as a PNG data URL. */
  capture: () => Promise<string> | string | undefined;
}

export function SaveImageButton({ name, capture }: Props): ReactNode {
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
