import type { MethodName } from '../../../src-shared/methods';
import type { Method } from '../method';

/** Each method is loaded when it is first used, so that a run pays only for its own. */
export const METHOD_LOADERS: Partial<Record<MethodName, () => Promise<Method>>> = {
  greedy: async () => (await import('./greedy')).greedy,
};
