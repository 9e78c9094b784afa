/** Whether a graph fits, asked before it is built or loaded. */
import { totalmem } from 'node:os';
import { formatBytes } from '../../../src-shared/amounts';
import { InputError } from '../../../src-shared/errors';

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

/** Chromium's allocator has one pool of addresses for all the buffers of a process. */
const APP_PROCESS_BYTES = process.platform === 'win32' ? 8e9 : 2 ** 34;

export interface MemoryLimits {
  computer: number;
  process: number;
}

export function memoryLimits(): MemoryLimits {
  return {
    // Without a container's limit, the constraint is 0 or absent.
    computer: Math.min(totalmem(), process.constrainedMemory() || Infinity),
    process: process.type === 'utility' ? APP_PROCESS_BYTES : Infinity,
  };
}

/** How many edges there is memory for, among so many vertices. */
export function mostEdges(vertices: number): number {
  const { computer, process } = memoryLimits();
  const room = Math.min(computer, process) - memoryToSolve(vertices, 0);
  return Math.max(0, Math.floor(room / BYTES_PER_EDGE));
}

/** Refuses work that would swap or be killed part way, saying what it needs and what there is. */
export function requireMemory(needed: number, limits = memoryLimits()): void {
  const need = `This graph needs about ${formatBytes(needed)} of memory`;
  if (needed > limits.computer) {
    throw new InputError(
      `${need}, and this computer has ${formatBytes(limits.computer)}. ` +
        'Use a computer with more memory, or a part of the graph.',
    );
  }
  if (needed > limits.process) {
    throw new InputError(
      `${need}, and the app can use ${formatBytes(limits.process)} for one graph. ` +
        'Use the command line, which has no such limit, or a part of the graph.',
    );
  }
}
