import type { MethodName } from '../../../src-shared/methods';
import type { UncertainProblem } from '../problem/problem';
import type { Method } from './method';

/** Each method is loaded when it is first used, so that a run pays only for its own. */
export const METHOD_LOADERS: Record<MethodName, () => Promise<Method>> = {
  greedy: async () => (await import('./greedy')).greedy,
  search: async () => (await import('./search')).search,
  'tree-search': async () => (await import('./tree-search')).treeSearch,
  exact: async () => (await import('./exact')).exact,
  gac: async () => (await import('./gac')).gac,
  'coreness-gain': async () => (await import('./coreness-gain')).corenessGain,
  shapley: async () => (await import('./shapley')).shapley,
  combinational: async () => (await import('./combinational')).combinational,
  degree: async () => (await import('./rules')).byRule('degree'),
  'at-risk': async () => (await import('./rules')).byRule('at-risk'),
  column: async () => (await import('./rules')).byRule('column'),
  coreness: async () => (await import('./coreness')).coreness,
  'upper-bound': async () => (await import('./upper-bound')).upperBound,
  'upstair-dag': async () => (await import('./upstair-dag')).upstairDag,
  'successive-degree': async () => (await import('./successive-degree')).successiveDegree,
  betweenness: async () => (await import('./betweenness')).betweenness,
  closeness: async () => (await import('./closeness')).closeness,
  random: async () => (await import('./random')).random,
};

/** The methods that have a form of their own for the expected gain. The catalogue says `plans` of them. */
export const PLANNING_LOADERS: Partial<
  Record<MethodName, () => Promise<Method<UncertainProblem>>>
> = {
  greedy: async () => (await import('./planning-greedy')).planningGreedy,
  search: async () => (await import('./planning-search')).planningSearch,
};
