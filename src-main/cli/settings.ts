import { availableParallelism } from 'node:os';
import { InputError } from '../../src-shared/errors';
import type { Goal } from '../../src-shared/goal';
import { PARAMETER_NAMES, type MethodName } from '../../src-shared/methods';
import { settingsFor, takesParameter, type RunSettings } from '../../src-shared/run-settings';
import { isAssuming } from './assumptions';
import type { AssumptionFlags, GoalFlags, ParameterFlags } from './flags';

export function settingsOf(
  method: MethodName,
  flags: GoalFlags & ParameterFlags & AssumptionFlags,
): RunSettings {
  return settingsFor(
    method,
    goalOf(flags),
    { ...flags, seconds: flags.time },
    { cores: availableParallelism(), isAssuming: isAssuming(flags) },
  );
}

export function unusedFlags(method: MethodName, flags: ParameterFlags & AssumptionFlags): string[] {
  return PARAMETER_NAMES.filter(
    (name) => name in flags && !takesParameter(method, name, isAssuming(flags)),
  ).map((name) => `--${name}`);
}

export function goalOf({ budget, target }: GoalFlags, stored?: Goal): Goal {
  if (budget !== undefined) return { kind: 'budget', amount: budget };
  if (target !== undefined) return { kind: 'target', amount: target };
  if (stored) return stored;
  throw new InputError(
    'There is no goal. Give --budget with a number of anchors, or --target with a gain.',
  );
}
