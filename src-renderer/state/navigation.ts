import { create } from 'zustand';
import { call } from './bridge';
import { parseScreen, WELCOME, type Screen } from './screens';
import { toastError } from './toasts';

export const useScreen = create<Screen>(() => WELCOME);

export function navigate(screen: Screen): void {
  useScreen.setState(screen, true);
  call('app.rememberScreen', { screen: JSON.stringify(screen) }).catch(toastError);
}

export function restoreScreen(remembered: string | null): void {
  useScreen.setState(parseScreen(remembered), true);
}
