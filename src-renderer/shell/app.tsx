import { Theme } from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { Toasts } from '../components/toasts';
import { useAppearance } from '../state/appearance';

export function App(): ReactNode {
  return (
    <Theme appearance={useAppearance()} accentColor="indigo" grayColor="slate">
      <Toasts />
    </Theme>
  );
}
