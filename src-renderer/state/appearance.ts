import { useSyncExternalStore } from 'react';
import { useAppState } from './app-state';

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
