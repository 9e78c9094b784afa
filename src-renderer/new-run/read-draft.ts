import type { GraphSummary, NewRun } from '../../src-shared/api';
import { describeAssumptions } from '../../src-shared/assumptions';
import type { Goal } from '../../src-shared/goal';
import { METHODS } from '../../src-shared/methods';
import { formatCost, formatMoney, signOf, type Currencies } from '../../src-shared/money';
import { currencyOf, numberOf } from '../../src-shared/numbers';
import { objectiveOf } from '../../src-shared/objective';
import { ABOVE_ZERO, COUNT } from '../../src-shared/options/option';
import { PARAMETERS, type ParameterName } from '../../src-shared/options/parameters';
import { isAssuming, type CampaignPlan } from '../../src-shared/plan';
import { parametersOf, settingsFor, type GivenParameters } from '../../src-shared/run-settings';
import { countOf, formatDuration } from '../text/format';
import { labelOf, numberProblem } from '../text/labels';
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
  const problems: Problems = { amount: amountProblem(kind, draft.amount, plan), ...ofPlan };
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

/** Members are counted in whole numbers, and costs and values in any. Money is never taken for members. */
export function amountProblem(
  kind: Goal['kind'],
  typed: string,
  plan: CampaignPlan,
): string | undefined {
  const [column, label] =
    kind === 'budget'
      ? [plan.costColumn, labelOf('costColumn')]
      : [plan.valueColumn, labelOf('valueColumn')];
  if (column === null && currencyOf(typed) !== null)
    return `That is money. Choose the column for “${label}”, or enter a number of members.`;
  return numberProblem(numberOf(typed), column === null ? COUNT : ABOVE_ZERO);
}

/** Where the amount is typed in one currency, and its column is in another. */
export function currencyProblem(
  kind: Goal['kind'],
  typed: string,
  found: Currencies,
): string | undefined {
  const [own, theirs] = [
    currencyOf(typed),
    kind === 'budget' ? found.costCurrency : found.valueCurrency,
  ];
  if (own === null || theirs === null || signOf(own) === signOf(theirs)) return undefined;
  return `The ${kind} is in ${signOf(own)}, and its column is in ${signOf(theirs)}. Enter it in ${signOf(theirs)}.`;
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
  if (goal.kind === 'target')
    return `anchors for a gain of ${formatMoney(goal.amount, plan.valueCurrency)}`;
  if (plan.costColumn !== null)
    return `anchors that cost up to ${formatCost(goal.amount, plan)} in all`;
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
