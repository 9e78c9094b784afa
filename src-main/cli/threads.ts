import { fileURLToPath } from 'node:url';
import type { Machine } from '../campaign/problem/machine';
import { thisMachine } from '../jobs/machine';

export const THREAD_ENTRY = fileURLToPath(
  new URL(/* @vite-ignore */ './engine-thread.js', import.meta.url),
);

export function allThreads(count?: number): Machine {
  return thisMachine(THREAD_ENTRY, count);
}
