import { create } from 'zustand';
import type { GraphId, PickedFile, RunId } from '../../src-shared/api/common';
import type { ImportOptions } from '../../src-shared/options/recipe-options';
import { useImportProgress } from './progress';
import { toastError } from './toasts';

/** The dialogs that a menu or a drop can open over any screen. */
export type AppDialog =
  | { kind: 'import'; file: PickedFile; recipe?: ImportOptions; name?: string }
  | { kind: 'update'; file: PickedFile; graph: GraphId; run?: RunId }
  | { kind: 'join'; file: PickedFile; graph: GraphId }
  | { kind: 'concepts' };

export const useDialog = create<AppDialog | null>(() => null);

/** An import's dialog is never replaced, since it holds the only way to cancel it. */
export function openDialog(dialog: AppDialog): void {
  if (useImportProgress.getState()) toastError('Wait for the import to end, or cancel it.');
  else useDialog.setState(dialog, true);
}

export function closeDialog(): void {
  useDialog.setState(null, true);
}
