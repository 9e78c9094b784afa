/** How a method works, as against the campaign that it works on. The catalogue says which each takes. */
import { COUNT, type NumberRange, type Option } from './option';

export type ParameterName = 'seconds' | 'steps' | 'seed' | 'threads' | 'lambda' | 'samples';

export interface Parameter extends Option<NumberRange> {
  readonly advanced: boolean;
}

export const PARAMETERS: Record<ParameterName, Parameter> = {
  seconds: {
    label: 'Time',
    flag: '--time <seconds>',
    help: 'How long to search, in seconds. Time paused or asleep is not counted.',
    takes: { whole: false, min: 0.001, max: 1e9 },
    advanced: false,
  },
  steps: {
    label: 'Steps',
    flag: '--steps <n>',
    help: 'Limits work instead of time, which makes a search repeatable.',
    takes: COUNT,
    advanced: true,
  },
  seed: {
    label: 'Seed',
    flag: '--seed <n>',
    help: 'Where the random choices start. Another seed explores other lists.',
    takes: { whole: true, min: 0, max: 2 ** 32 - 1 },
    advanced: true,
  },
  threads: {
    label: 'Threads',
    flag: '--threads <n>',
    help: 'How many processor cores to use.',
    takes: { whole: true, min: 1, max: 256 },
    advanced: true,
  },
  lambda: {
    label: 'Detours (λ)',
    flag: '--lambda <n>',
    help: "How many of greedy's choices one branch may pass over.",
    takes: { whole: true, min: 0, max: 1000 },
    advanced: true,
  },
  samples: {
    label: 'Samples',
    flag: '--samples <n>',
    help: 'More samples are slower and closer to the exact ranking.',
    takes: { whole: true, min: 1, max: 1e9 },
    advanced: true,
  },
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];

/** A backtest's defaults, and its limit. */
export const BACKTEST = {
  ahead: 3,
  seconds: 10,
  drifts: [0.05, 0.1, 0.2],
  months: { ...COUNT, max: 1200 },
};
