import type { Goal } from './goal';
import { METHODS, type MethodName } from './methods';
import { PARAMETER_NAMES, type ParameterName } from './options/parameters';
import { isAssuming, type Assumptions } from './plan';

export interface RunSettings {
  method: MethodName;
  goal: Goal;
  /** Working time. An anytime method ends with its best list; any other has then timed out. */
  seconds: number | null;
  /** A limit on work instead of time, which makes an anytime method repeatable. */
  steps: number | null;
  seed: number;
  threads: number;
  lambda: number;
  /** For the methods that sample; null lets the method choose by the size of the graph. */
  samples: number | null;
}

export const DEFAULT_SETTINGS = {
  seconds: null,
  steps: null,
  seed: 1,
  threads: 1,
  lambda: 2,
  samples: null,
} as const satisfies Partial<RunSettings>;

/** The parameters that a user has given, by flag or in a form. */
export type GivenParameters = Partial<Record<ParameterName, number>>;

/** Under assumptions every list is measured on threads, and a method that plans draws scenarios. */
export function parametersOf(method: MethodName, assumes: boolean): ParameterName[] {
  const { parameters, plans } = METHODS[method];
  return PARAMETER_NAMES.filter(
    (name) =>
      parameters.includes(name) || (assumes && (name === 'threads' || (name === 'seed' && plans))),
  );
}

/** Any method can be given a time and threads. It gets the other parameters only if it takes them. */
export function takesParameter(method: MethodName, name: ParameterName, assumes: boolean): boolean {
  return name === 'seconds' || name === 'threads' || parametersOf(method, assumes).includes(name);
}

/** What is not given has its default, and a method that works on threads gets all the `cores`. */
export function settingsFor(
  method: MethodName,
  goal: Goal,
  given: GivenParameters = {},
  { cores = 1, assumes = false } = {},
): RunSettings {
  const settings: RunSettings = { method, goal, ...DEFAULT_SETTINGS };
  if (parametersOf(method, assumes).includes('threads')) settings.threads = cores;
  for (const name of PARAMETER_NAMES) {
    const value = given[name];
    if (value !== undefined && takesParameter(method, name, assumes)) settings[name] = value;
  }
  return settings;
}

/** Whether the run goes for the expected gain, to which its target and its baseline then refer. */
export function isPlanning({
  settings,
  plan,
}: {
  settings: RunSettings;
  plan: Assumptions;
}): boolean {
  return isAssuming(plan) && METHODS[settings.method].plans;
}

/** Why a run ended. */
export type Ending =
  | 'budget-spent'
  | 'target-reached'
  | 'target-unreachable'
  | 'nothing-to-add'
  | 'time-up'
  | 'steps-done'
  | 'search-exhausted'
  | 'proven-optimal'
  | 'stopped'
  | 'timed-out';

/** Whether the method still had work to do. */
export function isCutShort(ending: Ending): boolean {
  return ['time-up', 'steps-done', 'stopped', 'timed-out'].includes(ending);
}

export const ENDING_TEXT: Record<Ending, string> = {
  'budget-spent': 'The budget is spent.',
  'target-reached': 'The target gain is reached.',
  'target-unreachable': 'The target is not reached: no further member adds anything.',
  'nothing-to-add': 'Stopped early: no further member adds anything.',
  'time-up': 'The time is up.',
  'steps-done': 'The steps are done.',
  'search-exhausted': 'Every branch that the search allows has been tried.',
  'proven-optimal': 'This list is proven optimal.',
  stopped: 'Stopped by request, with the best list so far.',
  'timed-out': 'The method ran out of time before it finished.',
};
