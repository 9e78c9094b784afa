import type { GraphSummary } from '../../src-shared/api/graphs';
import type { NewRun } from '../../src-shared/api/runs';
import { describeAssumptions } from '../../src-shared/assumptions';
import { intoCore } from '../../src-shared/campaign';
import { METHODS, PARAMETERS, type ParameterName } from '../../src-shared/methods';
import { parametersOf, settingsFor, type GivenParameters } from '../../src-shared/run-settings';
import { countOf, formatDuration, formatNumber, numberIn } from '../text/format';
import { SECONDS_PER_UNIT, type Draft } from './draft';
import { readPlan, type PlanProblems } from './typed-plan';

export type Problems = Partial<Record<ParameterName | 'amount', string>> & PlanProblems;

/** The run that a form describes; null while any of its fields has a problem. */
export function readDraft(
  draft: Draft,
  graph: Pick<GraphSummary, 'id'>,
): { run: NewRun | null; problems: Problems } {
  const { method, goalKind: kind } = draft;
  const { plan, problems: ofPlan } = readPlan(draft);
  const isAssuming = plan.assumptions !== null;
  const amount = numberIn(draft.amount);
  const problems: Problems = { amount: amountProblem(amount, draft), ...ofPlan };
  const given: GivenParameters = {};

  for (const name of parametersOf(method, isAssuming)) {
    const isOtherLimit = (name === 'seconds' || name === 'steps') && name !== draft.limit;
    if (isOtherLimit || (name === 'samples' && draft.samples.trim() === '')) continue;
    const value =
      numberIn(draft[name]) * (name === 'seconds' ? SECONDS_PER_UNIT[draft.timeUnit] : 1);
    problems[name] = parameterProblem(value, name);
    given[name] = value;
  }

  if (Object.values(problems).some(Boolean)) return { run: null, problems };
  const settings = settingsFor(method, { kind, amount }, given, { isAssuming });
  const startFrom = method === 'search' ? draft.startFrom : [];
  return {
    run: {
      graph: graph.id,
      name: draft.name.trim() || null,
      settings,
      plan,
      startFrom,
      earlier: draft.earlier,
    },
    problems,
  };
}

export function amountProblem(
  amount: number,
  { goalKind, plan }: Pick<Draft, 'goalKind' | 'plan'>,
): string | undefined {
  const column = goalKind === 'budget' ? plan.costColumn : plan.valueColumn;
  if (column !== null) return amount > 0 ? undefined : 'Enter a number above 0.';
  return Number.isInteger(amount) && amount > 0 ? undefined : 'Enter a whole number, 1 or more.';
}

function parameterProblem(value: number, name: ParameterName): string | undefined {
  const { whole, min, max } = PARAMETERS[name];
  if (value > max) return whole ? `Enter at most ${formatNumber(max)}.` : 'Enter a smaller number.';
  if (value >= min && (!whole || Number.isInteger(value))) return undefined;
  return whole ? `Enter a whole number, ${min} or more.` : 'Enter a number above 0.';
}

/** The form read back as a sentence, so that a misread number is seen before the run starts. */
export function describeRun(run: Pick<NewRun, 'settings' | 'plan'>): string {
  return `${METHODS[run.settings.method].title}: ${aimOf(run)}${coreOf(run)}${limitOf(run)}${worldOf(run)}.`;
}

function worldOf({ settings, plan: { assumptions } }: Pick<NewRun, 'settings' | 'plan'>): string {
  if (assumptions === null) return '';
  const use = METHODS[settings.method].plans ? 'planning that' : 'judged as if';
  return `, ${use} ${describeAssumptions(assumptions)}`;
}

function aimOf({ settings: { goal }, plan }: Pick<NewRun, 'settings' | 'plan'>): string {
  const amount = formatNumber(goal.amount);
  if (goal.kind === 'target') return `anchors for a gain of ${amount}`;
  if (plan.costColumn !== null) return `anchors that cost up to ${amount} in all`;
  return `up to ${countOf(goal.amount, 'anchor')}`;
}

function coreOf({ plan: { core } }: Pick<NewRun, 'plan'>): string {
  return core === null ? '' : `, counting those brought${intoCore(core)}`;
}

function limitOf({ settings: { method, seconds, steps } }: Pick<NewRun, 'settings'>): string {
  if (!METHODS[method].anytime) return '';
  if (seconds !== null) return `, for ${formatDuration(seconds)}`;
  return steps === null ? ', until you stop it' : `, for ${countOf(steps, 'step')}`;
}
