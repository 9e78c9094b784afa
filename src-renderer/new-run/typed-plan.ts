import type { CampaignPlan } from '../../src-shared/api/campaign-plan';
import type { EarlierAnswers } from '../../src-shared/api/runs';
import { reusablePlan } from '../../src-shared/campaign';
import { numberIn } from '../text/format';
import { readAssumptions, typedLike } from './assumptions';
import type { AssumptionProblems, TypedAssumptions } from './assumptions';

type DefaultName = 'defaultCost' | 'defaultValue';

/** A campaign as it is typed. */
export interface TypedPlan extends TypedAssumptions, Record<DefaultName, string> {
  /** Its assumptions, core and defaults are replaced by the typed ones. */
  plan: CampaignPlan;
  /** Null while any rise counts. */
  core: string | null;
  earlier: EarlierAnswers;
}

export type PlanProblems = AssumptionProblems & Partial<Record<DefaultName | 'core', string>>;

export function withPlan(plan: CampaignPlan): TypedPlan {
  return {
    ...reusablePlan(plan),
    core: plan.core === null ? null : String(plan.core),
    defaultCost: String(plan.defaultCost ?? ''),
    defaultValue: String(plan.defaultValue ?? ''),
    ...typedLike(plan.assumptions),
  };
}

export function readPlan(typed: TypedPlan): { plan: CampaignPlan; problems: PlanProblems } {
  const { assumptions, problems: ofAssumptions } = readAssumptions(typed);
  const problems: PlanProblems = { ...ofAssumptions };
  function defaultIn(name: DefaultName, column: string | null): number | undefined {
    if (column === null || typed[name].trim() === '') return undefined;
    const amount = numberIn(typed[name]);
    if (!(amount >= 0 && amount < Infinity)) problems[name] = 'Enter a number, 0 or more.';
    return amount;
  }
  const defaultCost = defaultIn('defaultCost', typed.plan.costColumn);
  const defaultValue = defaultIn('defaultValue', typed.plan.valueColumn);
  const core = typed.core === null ? null : numberIn(typed.core);
  if (core !== null && !(Number.isSafeInteger(core) && core >= 1))
    problems.core = 'Enter a whole number, 1 or more.';
  return { plan: { ...typed.plan, assumptions, core, defaultCost, defaultValue }, problems };
}
