import { availableParallelism } from 'node:os';
import { InputError } from '../../src-shared/errors';
import type { Goal } from '../../src-shared/goal';
import type { MethodName } from '../../src-shared/methods';
import { option } from '../../src-shared/options/mentions';
import { PARAMETER_NAMES } from '../../src-shared/options/parameters';
import { isAssuming, type Assumptions } from '../../src-shared/plan';
import {
  settingsFor,
  takesParameter,
  type GivenParameters,
  type RunSettings,
} from '../../src-shared/run-settings';
import type { GoalFlags } from './flags';

export function runSettingsOf(
  method: MethodName,
  goal: Goal,
  flags: GivenParameters,
  plan: Assumptions,
): RunSettings {
  const machine = { cores: availableParallelism(), assumes: isAssuming(plan) };
  return settingsFor(method, goal, flags, machine);
}

export function unusedFlags(
  method: MethodName,
  flags: GivenParameters,
  plan: Assumptions,
): string[] {
  return PARAMETER_NAMES.filter(
    (name) => name in flags && !takesParameter(method, name, isAssuming(plan)),
  ).map((name) => option(name));
}

export function goalOf({ budget, target }: GoalFlags, stored?: Goal): Goal {
  if (budget !== undefined) return { kind: 'budget', amount: budget };
  if (target !== undefined) return { kind: 'target', amount: target };
  if (stored) return stored;
  throw new InputError(
    'There is no goal. Give --budget with a number of anchors, or --target with a gain.',
  );
}
