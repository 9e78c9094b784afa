import { mapValues } from 'es-toolkit';
import type { EarlierAnswers, GraphSummary } from '../../src-shared/api';
import { reusablePlan } from '../../src-shared/campaign';
import { NO_CURRENCIES } from '../../src-shared/money';
import { numberOf, shareOfPercent } from '../../src-shared/numbers';
import type { OptionName } from '../../src-shared/options/mentions';
import { isChance } from '../../src-shared/options/option';
import {
  isAssuming,
  isSet,
  NO_ASSUMPTIONS,
  OPEN_PLAN,
  SETTINGS,
  settingThat,
  usualPlan,
  type CampaignPlan,
  type SettingName,
} from '../../src-shared/plan';
import { labelOf, numberProblem } from '../text/labels';

/** A plan as it is typed: a number is text until it is read, and a chance is in percent. */
export type TypedPlan = {
  [Name in SettingName]: number extends CampaignPlan[Name] ? string | null : CampaignPlan[Name];
};

export interface CampaignDraft extends TypedPlan {
  earlier: EarlierAnswers;
}

export type PlanProblems = Partial<Record<SettingName, string>>;

export function typedPlan(plan: CampaignPlan): TypedPlan {
  return mapValues(SETTINGS, ({ takes, neutral }, name) => {
    const value = plan[name] ?? neutral ?? null;
    if (typeof value !== 'number') return value;
    return String(isChance(takes) ? Number((100 * value).toPrecision(12)) : value);
  }) as TypedPlan;
}

/** A form starts with the chances of leaving that the graph's other screens show. */
export function usualDraft({ activity, leaveColumn }: GraphSummary): CampaignDraft {
  return draftOf(leaveColumn === null ? usualPlan(activity) : { ...OPEN_PLAN, leaveColumn });
}

/** A stored plan, as the form takes it up. */
export function draftOf(stored: CampaignPlan): CampaignDraft {
  const { plan, earlier } = reusablePlan(stored);
  return { ...typedPlan(plan), earlier };
}

/** False for a setting that has no column to fill, or whose place another has taken. */
export function isInPlay(name: SettingName, typed: TypedPlan): boolean {
  const { fills } = SETTINGS[name];
  const rival = settingThat('replaces', name);
  return (!fills || isSet(typed[fills as SettingName])) && !(rival && isSet(typed[rival]));
}

/** A setting with a problem is left at its default. */
export function readPlan(typed: TypedPlan): { plan: CampaignPlan; problems: PlanProblems } {
  const problems: PlanProblems = {};
  const plan = mapValues(SETTINGS, ({ takes, neutral, form, default: usual }, name) => {
    const text = typed[name];
    if (!isInPlay(name, typed)) return usual;
    if (typeof text !== 'string' || typeof takes === 'string' || 'choices' in takes) return text;
    if (isChance(takes) && text === takes.or) return text;
    // A field that may stay blank says what that means.
    if (text.trim() === '' && form?.placeholder) return usual;
    const value = isChance(takes) ? shareOfPercent(text) : numberOf(text);
    const problem = isChance(takes) ? chanceProblem(value) : numberProblem(value, takes);
    if (problem) problems[name] = problem;
    return problem || value === neutral ? usual : value;
  }) as CampaignPlan;
  return {
    plan: { ...plan, ...NO_CURRENCIES, ...(!isAssuming(plan) && NO_ASSUMPTIONS) },
    problems,
  };
}

function chanceProblem(chance: number): string | undefined {
  return chance >= 0 && chance <= 1 ? undefined : 'Enter a percentage from 0 to 100.';
}

/** The field may be folded away, so its problem is repeated where the form is sent. */
export function firstProblem(
  problems: Partial<Record<OptionName | 'amount', string>>,
): string | null {
  const [name, problem = null] = Object.entries(problems).find(([, text]) => text) ?? [];
  return !name || name === 'amount' ? problem : `${labelOf(name as OptionName)}: ${problem}`;
}
