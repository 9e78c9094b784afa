import type { GraphSummary, NewRun } from '../../src-shared/api';
import { describeAssumptions } from '../../src-shared/assumptions';
import type { Goal } from '../../src-shared/goal';
import { METHODS } from '../../src-shared/methods';
import { numberOf } from '../../src-shared/numbers';
import { objectiveOf } from '../../src-shared/objective';
import { ABOVE_ZERO, COUNT } from '../../src-shared/options/option';
import { PARAMETERS, type ParameterName } from '../../src-shared/options/parameters';
import { isAssuming, type CampaignPlan } from '../../src-shared/plan';
import { parametersOf, settingsFor, type GivenParameters } from '../../src-shared/run-settings';
import { countOf, formatDuration, formatNumber } from '../text/format';
import { numberProblem } from '../text/labels';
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
  const assumes = isAssuming(plan);
  const amount = numberOf(draft.amount);
  const problems: Problems = { amount: amountProblem({ kind, amount }, plan), ...ofPlan };
  const given: GivenParameters = {};

  for (const name of parametersOf(method, assumes)) {
    const isOtherLimit = (name === 'seconds' || name === 'steps') && name !== draft.limit;
    if (isOtherLimit || (name === 'samples' && draft.samples.trim() === '')) continue;
    const value =
      numberOf(draft[name]) * (name === 'seconds' ? SECONDS_PER_UNIT[draft.timeUnit] : 1);
    problems[name] = numberProblem(value, PARAMETERS[name].takes);
    given[name] = value;
  }

  if (Object.values(problems).some(Boolean)) return { run: null, problems };
  const settings = settingsFor(method, { kind, amount }, given, { assumes });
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

/** Members are counted in whole numbers, and costs and values in any. */
export function amountProblem({ kind, amount }: Goal, plan: CampaignPlan): string | undefined {
  const column = kind === 'budget' ? plan.costColumn : plan.valueColumn;
  return numberProblem(amount, column === null ? COUNT : ABOVE_ZERO);
}

/** The form read back as a sentence, so that a misread number is seen before the run starts. */
export function describeRun(run: Pick<NewRun, 'settings' | 'plan'>): string {
  return `${METHODS[run.settings.method].title}: ${aimOf(run)}${coreOf(run)}${limitOf(run)}${worldOf(run)}.`;
}

function worldOf({ settings, plan }: Pick<NewRun, 'settings' | 'plan'>): string {
  if (!isAssuming(plan)) return '';
  const use = METHODS[settings.method].plans ? 'planning that' : 'judged as if';
  return `, ${use} ${describeAssumptions(plan)}`;
}

function aimOf({ settings: { goal }, plan }: Pick<NewRun, 'settings' | 'plan'>): string {
  const amount = formatNumber(goal.amount);
  if (goal.kind === 'target') return `anchors for a gain of ${amount}`;
  if (plan.costColumn !== null) return `anchors that cost up to ${amount} in all`;
  return `up to ${countOf(goal.amount, 'anchor')}`;
}

function coreOf({ plan }: Pick<NewRun, 'plan'>): string {
  const { into } = objectiveOf(plan);
  return into && `, counting those brought${into}`;
}

function limitOf({ settings: { method, seconds, steps } }: Pick<NewRun, 'settings'>): string {
  if (!METHODS[method].anytime) return '';
  if (seconds !== null) return `, for ${formatDuration(seconds)}`;
  return steps === null ? ', until you stop it' : `, for ${countOf(steps, 'step')}`;
}
