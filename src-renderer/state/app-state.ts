import { useSyncExternalStore } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { AppState, GraphId } from '../../src-shared/api';
import { closeDialog, restoreScreen, useScreen } from './navigation';
import { clearProgress } from './progress';
import { call, queryClient } from './requests';
import { dismissToasts, toastError, toastWarning } from './toasts';

/** Null only until the main process first answers. */
export const useAppState = create<AppState | null>(() => null);

/** Once this resolves, nothing of a workspace that was open before is left in the window. */
export async function refreshAppState(): Promise<void> {
  const state = await call('app.state', {});
  const before = useAppState.getState();
  if (state.workspace?.key !== before?.workspace?.key) {
    queryClient.removeQueries();
    clearProgress();
    closeDialog();
    dismissToasts();
    restoreScreen(state.screen);
  }
  // The welcome screen shows it in place.
  const isNewProblem = state.problem !== null && state.problem !== before?.problem;
  if (isNewProblem && useScreen.getState().kind !== 'welcome') toastError(state.problem);
  if (state.warning !== null && state.warning !== before?.warning) toastWarning(state.warning);
  useAppState.setState(state, true);
}

const systemIsDark = window.matchMedia('(prefers-color-scheme: dark)');

function onSystemChange(listener: () => void): () => void {
  systemIsDark.addEventListener('change', listener);
  return () => systemIsDark.removeEventListener('change', listener);
}

export function useAppearance(): 'light' | 'dark' {
  const theme = useAppState((state) => state?.theme ?? 'system');
  const dark = useSyncExternalStore(onSystemChange, () => systemIsDark.matches);
  if (theme !== 'system') return theme;
  return dark ? 'dark' : 'light';
}

/** One value for each graph, kept while the user looks at other screens, until the workspace closes. */
export function createPerGraph<Value>(): UseBoundStore<StoreApi<Partial<Record<GraphId, Value>>>> {
  const store = create<Partial<Record<GraphId, Value>>>(() => ({}));
  useAppState.subscribe((now, before) => {
    if (now?.workspace?.key !== before?.workspace?.key) store.setState({}, true);
  });
  return store;
}
