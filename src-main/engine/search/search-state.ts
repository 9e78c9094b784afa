/** All that the coordinator remembers, which is also what a snapshot holds. Its size does not grow with time. */
import type { Vertex } from '../../../src-shared/graph';
import type { Score } from '../../../src-shared/solution';
import type { Saved } from '../problem/snapshot-reader';
import type { Group } from './annealer';
import type { TrialPlan, TrialResult } from './trial';

export type Kind = 'explore' | 'recombine';

export interface PendingTrial extends TrialPlan {
  /** The restart that the trial belongs to, or null if it is for the elite. */
  readonly restart: number | null;
}

export interface SearchState {
  planned: number;
  /** Of the trials that have ended. */
  steps: number;
  /** In the last trial of each kind. 0 until there has been one. */
  effortPerStep: Record<Kind, number>;
  /** Exploring trials that have ended since a recombination was last planned. */
  explored: number;
  /** How many recombinations have been planned. */
  recombined: number;
  /** In order. Results are taken in in this order too, whichever thread is first. */
  pending: PendingTrial[];
  /** Lists from `--start-from` that no trial has looked at yet. */
  startLists: Vertex[][];
  /** How many restarts there have been. */
  restart: number;
  /** The best result since the last restart. */
  incumbent: TrialResult | null;
  /** The groups that trials have ended with since the last restart, the latest first. */
  pool: Group[];
  /** The incumbents of earlier restarts, the best first. */
  elite: TrialResult[];
  /** What the latest restarts came to, the newest last. */
  ends: Score[];
  /** Recombinations since the incumbent last improved. */
  stalled: number;
  /** Trials that are due to the elite. */
  eliteTrials: number;
}

/** Where fresh trials start: greedy's list, at the price of its last anchors. */
export interface Origin {
  readonly anchors: readonly Vertex[];
  readonly price: number;
}

export interface SearchSnapshot {
  best: readonly Vertex[];
  /** Null until they have been found. */
  promising: Vertex[] | null;
  /** The warm start, by its stored name. It would take a peel and more to work out again. */
  groundwork: { score: Score; origin: Origin } | null;
  state: SearchState;
}

const UNKNOWN_EFFORT = { explore: 0, recombine: 0 };

export function freshState(startLists: Vertex[][]): SearchState {
  const counts = {
    planned: 0,
    steps: 0,
    explored: 0,
    recombined: 0,
    restart: 0,
    stalled: 0,
    eliteTrials: 0,
  };
  const lists = { pending: [], startLists, pool: [], elite: [], ends: [] };
  return { ...counts, ...lists, effortPerStep: { ...UNKNOWN_EFFORT }, incumbent: null };
}

/** Far more than the coordinator ever gives a trial. */
const MOST_STEPS = 1e9;

const KEYS_OF_VERSION_1 = new Map([
  ['lore', 'state'],
  ['newcomers', 'startLists'],
  ['era', 'restart'],
  ['leader', 'incumbent'],
  ['champions', 'elite'],
  ['idle', 'stalled'],
  ['finals', 'eliteTrials'],
  ['heat', 'temperature'],
]);

/** What has a default was not saved by an earlier release. A pool fills again within a few trials. */
export function readSearchSnapshot(saved: Saved): SearchSnapshot {
  const current = saved.version === 1 ? saved.renamed(KEYS_OF_VERSION_1) : saved;
  return current.read(({ object, array, boolean, number, count, vertices, anchors }) => {
    const lists = array(vertices);
    const score = object({ gain: count, cost: count });
    const result = score.extend({
      anchors: vertices,
      groups: lists,
      price: number,
      effort: number,
    });
    const trial = object({
      seed: count,
      index: count,
      restart: count.nullable(),
      start: vertices,
      steps: count.lt(MOST_STEPS),
      isNarrow: boolean.default(false),
      temperature: number,
      overspending: number.positive().default(1),
      isOpening: boolean.default(false),
      price: number,
      groups: lists,
      record: score,
    });
    const state = object({
      planned: count,
      steps: count,
      effortPerStep: object({ explore: number, recombine: number }).default(UNKNOWN_EFFORT),
      explored: count.default(0),
      recombined: count.default(0),
      pending: array(trial),
      startLists: lists,
      restart: count,
      incumbent: result.nullable(),
      pool: lists.default([]),
      ends: array(score).default([]),
      elite: array(result),
      stalled: count,
      eliteTrials: count,
    });
    const groundwork = object({ score, origin: object({ anchors: vertices, price: number }) });
    return {
      best: anchors,
      promising: vertices.nullable(),
      groundwork: groundwork.nullable().default(null),
      state,
    };
  });
}
