import '@fontsource-variable/inter/index.css';
import '@radix-ui/themes/styles.css';
import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { App } from './shell/app';
import { listenToMain } from './state/events';
import { queryClient } from './state/requests';

listenToMain();

createRoot(document.getElementById('root') as HTMLElement).render(
  <QueryClientProvider client={queryClient}>
    <App />
  </QueryClientProvider>,
);
