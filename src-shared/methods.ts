/** The method catalogue, from which the run form and the command's help are both made. */
import type { ParameterName } from './options/parameters';

export interface MethodEntry {
  title: string;
  description: string;
  /** What it takes, in plain words. */
  cost: string;
  group: 'recommended' | 'research' | 'baseline';
  parameters: readonly ParameterName[];
  /** Has a whole list early and improves on it for as long as it runs. */
  anytime: boolean;
  /**
   * Chooses by costs and values. Any other method meets them only in a comparison, where it keeps to
   * the budget and is scored by them. The same ones choose by a core, and the rest are scored by it.
   * Every method honours the exclude, only and keep lists.
   */
  weighted: boolean;
  /** A ranking that is divided by each member's cost. It runs under any campaign, as the weighted do. */
  perCost: boolean;
  /** Given assumptions, it goes for the expected gain. Any other chooses as ever, and is judged by it. */
  plans: boolean;
}

type Plain = Pick<
  MethodEntry,
  'group' | 'parameters' | 'anytime' | 'weighted' | 'perCost' | 'plans'
>;
const BASELINE: Plain = {
  group: 'baseline',
  parameters: [],
  anytime: false,
  weighted: false,
  perCost: false,
  plans: false,
};
const RESEARCH: Plain = { ...BASELINE, group: 'research' };
const RECOMMENDED: Plain = { ...BASELINE, group: 'recommended', weighted: true, plans: true };
const SAMPLED = ['samples', 'seed'] as const;

const CATALOGUE = {
  search: {
    ...RECOMMENDED,
    title: 'Search',
    description:
      "Starts from greedy's list and keeps improving it, finding anchors that only pay off together.",
    cost: 'As long as you let it run, on every processor core.',
    parameters: ['seconds', 'steps', 'seed', 'threads'],
    anytime: true,
  },
  greedy: {
    ...RECOMMENDED,
    title: 'Greedy',
    description: 'Adds the anchor with the highest gain, one at a time.',
    cost: 'About a second for a million ties. Planning for departures, refusals or drift takes over ten times as long.',
    parameters: ['threads'],
  },
  'tree-search': {
    ...RESEARCH,
    title: 'Tree search',
    description: "The paper's search: revisits greedy's choices, passing over a few at a time.",
    cost: 'As long as you let it run; improves slowly.',
    parameters: ['seconds', 'steps', 'lambda'],
    anytime: true,
    weighted: true,
  },
  exact: {
    ...RESEARCH,
    title: 'Exact',
    description: 'Rules out every other list, and so proves its answer optimal.',
    cost: 'Only for a few anchors on a few hundred members.',
    parameters: ['seconds', 'steps'],
    anytime: true,
    weighted: true,
  },
  gac: {
    ...RESEARCH,
    title: 'GAC',
    description:
      'An older greedy algorithm. It picks the same anchors as greedy only in a plain run, with no core, costs, values, departures, refusals or drift.',
    cost: 'Many times slower than greedy.',
  },
  'coreness-gain': {
    ...RESEARCH,
    title: 'Coreness gain',
    description: 'Greedy for the summed rise in coreness, however few people it reaches.',
    cost: 'Like greedy.',
  },
  shapley: {
    ...RESEARCH,
    title: 'Shapley value',
    description: 'Ranks members by what they add on average when all join in random order.',
    cost: 'Seconds a sample for a million ties.',
    parameters: SAMPLED,
  },
  combinational: {
    ...RESEARCH,
    title: 'Combinational score',
    description: 'Like greedy, with credit for bringing members closer to rising.',
    cost: 'Slower than greedy.',
  },
  degree: {
    ...BASELINE,
    title: 'Degree',
    description: 'Takes the best connected members.',
    cost: 'Instant.',
  },
  'at-risk': {
    ...BASELINE,
    title: 'At risk',
    description:
      'Ranks members by their chance of leaving times their ties. With costs, the cheap come sooner.',
    cost: 'Instant.',
    perCost: true,
  },
  column: {
    ...BASELINE,
    title: 'Own score',
    description: 'Ranks members by your own score. With costs, the cheap come sooner.',
    cost: 'Instant.',
    perCost: true,
  },
  coreness: {
    ...BASELINE,
    title: 'Coreness',
    description: 'Takes the most firmly embedded members.',
    cost: 'Instant.',
  },
  'upper-bound': {
    ...BASELINE,
    title: 'Upper bound',
    description: "Ranks members by the paper's bound on their followers.",
    cost: 'Instant.',
  },
  'upstair-dag': {
    ...BASELINE,
    title: 'Upstair reach',
    description: 'Ranks members by how many others they could possibly lift.',
    cost: 'Seconds for a million ties.',
  },
  'successive-degree': {
    ...BASELINE,
    title: 'Successive degree',
    description: 'Ranks members by their neighbors that would leave after them.',
    cost: 'Instant.',
  },
  betweenness: {
    ...BASELINE,
    title: 'Betweenness',
    description: 'Takes the members on the most shortest paths.',
    cost: 'Exact on small graphs; sampled, in seconds, on large ones.',
    parameters: SAMPLED,
  },
  closeness: {
    ...BASELINE,
    title: 'Closeness',
    description: 'Takes the members nearest to all others.',
    cost: 'Exact on small graphs; sampled, in seconds, on large ones.',
    parameters: SAMPLED,
  },
  random: {
    ...BASELINE,
    title: 'Random',
    description: 'Takes members by chance.',
    cost: 'Instant.',
    parameters: ['seed'],
  },
} satisfies Record<string, MethodEntry>;

export type MethodName = keyof typeof CATALOGUE;
export const METHODS: Record<MethodName, MethodEntry> = CATALOGUE;
export const METHOD_NAMES = Object.keys(CATALOGUE) as MethodName[];

/** A comparison adds the rules that its campaign allows: see `usualComparison`. */
export const DEFAULT_COMPARISON: readonly MethodName[] = [
  'greedy',
  'coreness-gain',
  'degree',
  'coreness',
  'upper-bound',
  'successive-degree',
  'betweenness',
  'closeness',
  'random',
];
