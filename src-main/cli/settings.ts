import { availableParallelism } from 'node:os';
import { InputError } from '../../src-shared/errors';
import { METHODS, type MethodName, type ParameterName } from '../../src-shared/methods';
import { DEFAULT_SETTINGS, type Goal, type RunSettings } from '../../src-shared/run-settings';
import type { GoalFlags, ParameterFlags } from './flags';

export function goalOf({ budget, target }: GoalFlags): Goal {
  if (budget !== undefined) return { kind: 'budget', amount: budget };
  if (target !== undefined) return { kind: 'target', amount: target };
  throw new InputError(
    'There is no goal. Give --budget with a number of anchors, or --target with a gain.',
  );
}

/** Any method can be given a time and threads. It gets the other parameters only if it takes them. */
export function settingsOf(method: MethodName, goal: Goal, flags: ParameterFlags): RunSettings {
  const takes = (name: ParameterName): boolean => METHODS[method].parameters.includes(name);
  const given = (name: 'steps' | 'seed' | 'lambda' | 'samples'): number | undefined =>
    takes(name) ? flags[name] : undefined;
  return {
    method,
    goal,
    seconds: flags.time ?? DEFAULT_SETTINGS.seconds,
    steps: given('steps') ?? DEFAULT_SETTINGS.steps,
    seed: given('seed') ?? DEFAULT_SETTINGS.seed,
    threads:
      flags.threads ?? (takes('threads') ? availableParallelism() : DEFAULT_SETTINGS.threads),
    lambda: given('lambda') ?? DEFAULT_SETTINGS.lambda,
    samples: given('samples') ?? DEFAULT_SETTINGS.samples,
  };
}

export function unusedFlags(method: MethodName, flags: ParameterFlags): string[] {
  return (['steps', 'seed', 'lambda', 'samples'] as const)
    .filter((name) => flags[name] !== undefined && !METHODS[method].parameters.includes(name))
    .map((name) => `--${name}`);
}
