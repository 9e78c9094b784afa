import { create } from 'zustand';
import type { GraphId, PickedFile } from '../../src-shared/api/common';

/** The dialogs that a menu or a drop can open over any screen. */
export type AppDialog =
  | { kind: 'import'; file: PickedFile }
  | { kind: 'join'; file: PickedFile; graph: GraphId }
  | { kind: 'concepts' };

export const useDialog = create<AppDialog | null>(() => null);

export function openDialog(dialog: AppDialog): void {
  useDialog.setState(dialog, true);
}

export function closeDialog(): void {
  useDialog.setState(null, true);
}
