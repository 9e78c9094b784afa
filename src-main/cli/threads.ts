import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Threads } from '../engine/basics/threads';

export const THREAD_ENTRY = fileURLToPath(
  new URL(/* @vite-ignore */ './engine-thread.js', import.meta.url),
);

export function allThreads(): Threads {
  return { count: availableParallelism(), entry: THREAD_ENTRY };
}
