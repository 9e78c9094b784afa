import { InputError } from './errors';

// Fitted to greedy's peak memory in `npm run bench -- largest`.
const PROCESS_BYTES = 100e6;
/** The graph itself (8) and the engine's working arrays (15). */
const BYTES_PER_EDGE = 8 + 15;
/** Offset and id (12) and the engine's working arrays (218). */
const BYTES_PER_VERTEX = 12 + 218;

/** About how many bytes a process needs to hold a graph and run a method on it. */
export function memoryToSolve(vertices: number, edges: number): number {
  return PROCESS_BYTES + BYTES_PER_VERTEX * vertices + BYTES_PER_EDGE * edges;
}

/** Refuses work that would swap or be killed part way, saying what it needs and what there is. */
export function requireMemory(needed: number, available: number): void {
  if (needed <= available) return;
  throw new InputError(
    `This graph needs about ${formatBytes(needed)} of memory, and this computer has ` +
      `${formatBytes(available)}. Use a computer with more memory, or a part of the graph.`,
  );
}

export function formatBytes(bytes: number): string {
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${Number((bytes / 1e9).toFixed(1))} GB`;
}
