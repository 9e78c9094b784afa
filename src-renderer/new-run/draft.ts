import type { GraphSummary, RunDetail, RunId } from '../../src-shared/api';
import type { Goal } from '../../src-shared/goal';
import { METHODS, type MethodName } from '../../src-shared/methods';
import type { ParameterName } from '../../src-shared/options/parameters';
import { isAssuming } from '../../src-shared/plan';
import { DEFAULT_SETTINGS, parametersOf } from '../../src-shared/run-settings';
import { draftOf, usualDraft, type CampaignDraft } from './typed-plan';

export const SECONDS_PER_UNIT = { seconds: 1, minutes: 60, hours: 3600 } as const;
export type TimeUnit = keyof typeof SECONDS_PER_UNIT;
export const TIME_UNITS = Object.keys(SECONDS_PER_UNIT) as TimeUnit[];

/** The form as it is typed: numbers are text until they are read. */
export interface Draft extends Record<ParameterName, string>, CampaignDraft {
  name: string;
  method: MethodName;
  goalKind: Goal['kind'];
  amount: string;
  /** What ends an anytime method. */
  limit: 'seconds' | 'steps' | 'none';
  /** The unit in which `seconds` is typed. */
  timeUnit: TimeUnit;
  startFrom: RunId[];
}

/** As a function, for a change that comes after a wait, when the draft may have moved on. */
export type Change<Typed> = Partial<Typed> | ((draft: Typed) => Partial<Typed>);

export function changed<Typed>(draft: Typed, change: Change<Typed>): Typed {
  return { ...draft, ...(typeof change === 'function' ? change(draft) : change) };
}

const USUAL_BUDGET = 20;

export function usualBudget(vertices: number): number {
  return Math.min(USUAL_BUDGET, Math.ceil(vertices / 10));
}

export function freshDraft(graph: GraphSummary, cores: number): Draft {
  return {
    name: '',
    method: 'search',
    goalKind: 'budget',
    amount: String(usualBudget(graph.vertices)),
    limit: 'seconds',
    timeUnit: 'seconds',
    seconds: '30',
    steps: '1000',
    seed: String(DEFAULT_SETTINGS.seed),
    threads: String(cores),
    lambda: String(DEFAULT_SETTINGS.lambda),
    samples: '',
    ...usualDraft(graph),
    startFrom: [],
  };
}

/** The settings of an earlier run, over the defaults for whatever its method had no use for. */
export function draftLike(
  { settings, plan }: Pick<RunDetail, 'settings' | 'plan'>,
  fresh: Draft,
): Draft {
  const { method, goal, seconds, steps } = settings;
  const draft = {
    ...fresh,
    method,
    goalKind: goal.kind,
    amount: String(goal.amount),
    ...draftOf(plan),
  };
  for (const name of parametersOf(method, isAssuming(plan)))
    draft[name] = String(settings[name] ?? fresh[name]);
  if (!METHODS[method].anytime) return draft;
  if (seconds === null) return { ...draft, limit: steps === null ? 'none' : 'steps' };
  const timeUnit =
    TIME_UNITS.findLast((unit) => seconds % SECONDS_PER_UNIT[unit] === 0) ?? 'seconds';
  return { ...draft, timeUnit, seconds: String(seconds / SECONDS_PER_UNIT[timeUnit]) };
}
