import type { BacktestSettings, GraphSummary, PickedFile } from '../../src-shared/api';
import type { ImportOptions } from '../../src-shared/imports';
import { numberOf } from '../../src-shared/numbers';
import { isWithin } from '../../src-shared/options/option';
import { BACKTEST, PARAMETERS } from '../../src-shared/options/parameters';
import { NO_ASSUMPTIONS, OPEN_PLAN, type CampaignPlan } from '../../src-shared/plan';
import { DAY, isPlainBound } from '../import/timeline-bars';
import { typedRecipe, type TypedRecipe } from '../import/typed-recipe';
import { usualBudget } from '../new-run/draft';
import { amountProblem } from '../new-run/read-draft';
import {
  draftOf,
  firstProblem,
  readPlan,
  type CampaignDraft,
  type TypedPlan,
} from '../new-run/typed-plan';
import { numberProblem } from '../text/labels';

type NumberName = 'budget' | 'ahead' | 'seconds';

/** The form as it is typed. The recipe's span is the first window. */
export interface BacktestForm extends Record<NumberName, string>, CampaignDraft {
  /** Null until one is picked in place of the graph's own. */
  file: PickedFile | null;
  typed: TypedRecipe;
}

export type BacktestProblems = Partial<Record<NumberName | 'span' | 'plan', string>>;

const DAYS_IN_A_MONTH = 365.25 / 12;

export function freshForm(graph: GraphSummary): BacktestForm {
  return {
    ...draftOf(OPEN_PLAN),
    file: null,
    typed: typedRecipe(graph.recipe ?? {}),
    budget: String(usualBudget(graph.vertices)),
    ahead: String(BACKTEST.ahead),
    seconds: String(BACKTEST.seconds),
  };
}

/** The settings are null while the form has a problem. A backtest tries drifts of its own. */
export function readForm(
  form: BacktestForm,
  { timeColumn, since, until }: ImportOptions,
): { settings: BacktestSettings | null; plan: CampaignPlan; problems: BacktestProblems } {
  const [budget, ahead, seconds] = [form.budget, form.ahead, form.seconds].map(numberOf);
  const window = since === undefined || until === undefined ? null : monthsIn(since, until);
  const { plan, problems: ofPlan } = readPlan({ ...form, ...NO_ASSUMPTIONS } as TypedPlan);
  const problems: BacktestProblems = {
    budget: amountProblem({ kind: 'budget', amount: budget }, plan),
    ahead: numberProblem(ahead, BACKTEST.months),
    seconds: numberProblem(seconds, PARAMETERS.seconds.takes),
    plan: firstProblem(ofPlan) ?? undefined,
  };
  if (timeColumn === undefined) problems.span = 'Choose the time column.';
  else if (until === undefined)
    problems.span =
      'Choose the months that the lists are to be chosen on, and leave some after them.';
  else if (window !== null && !isWithin(BACKTEST.months, window))
    problems.span = 'Write both bounds as 2026-03, with a month or more between them.';
  const isSound = !Object.values(problems).some(Boolean);
  return {
    settings: isSound ? { budget, window, ahead, seconds, drifts: BACKTEST.drifts } : null,
    plan,
    problems,
  };
}

/** To the nearest month; NaN unless both bounds are plain. */
function monthsIn(since: string, until: string): number {
  if (!isPlainBound(since) || !isPlainBound(until)) return NaN;
  const lastDays = { 4: 365, 7: DAYS_IN_A_MONTH }[until.length] ?? 1;
  return Math.round(((Date.parse(until) - Date.parse(since)) / DAY + lastDays) / DAYS_IN_A_MONTH);
}
