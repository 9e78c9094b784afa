import { create } from 'zustand';
import type { AppState } from '../../src-shared/api/host';
import { call } from './bridge';
import { closeDialog } from './dialogs';
import { restoreScreen } from './navigation';
import { clearProgress } from './progress';
import { queryClient } from './requests';
import { dismissToasts } from './toasts';

/** Null only until the main process first answers. */
export const useAppState = create<AppState | null>(() => null);

/** Once this resolves, nothing of a workspace that was open before is left in the window. */
export async function refreshAppState(): Promise<void> {
  const state = await call('app.state', {});
  if (state.workspace?.key !== useAppState.getState()?.workspace?.key) {
    queryClient.removeQueries();
    clearProgress();
    closeDialog();
    dismissToasts();
    restoreScreen(state.screen);
  }
  useAppState.setState(state, true);
}
