import type { BacktestSettings, GraphSummary } from '../../src-shared/api';
import { dayNumbered, formatMonth, monthOf, startOf } from '../../src-shared/calendar';
import { extentOf } from '../../src-shared/extent';
import type { ImportOptions, Timeline } from '../../src-shared/imports';
import { numberOf } from '../../src-shared/numbers';
import { isWithin } from '../../src-shared/options/option';
import { BACKTEST, PARAMETERS } from '../../src-shared/options/parameters';
import { assumingLeavingAlone, OPEN_PLAN, type CampaignPlan } from '../../src-shared/plan';
import { DAY, isPlainBound } from '../import/timeline-bars';
import { typedRecipe, type TypedRecipe } from '../import/typed-recipe';
import { usualBudget } from '../new-run/draft';
import { amountProblem } from '../new-run/read-draft';
import { draftOf, firstProblem, readPlan, type CampaignDraft } from '../new-run/typed-plan';
import { numberProblem } from '../text/labels';

type NumberName = 'budget' | 'ahead' | 'seconds';

/** The form as it is typed. The recipe's span is the first window. */
export interface BacktestForm extends Record<NumberName, string>, CampaignDraft {
  typed: TypedRecipe;
  /** The handle of the file that its span has been fitted to. */
  fittedTo: string | null;
}

export type BacktestProblems = Partial<Record<NumberName | 'span' | 'plan', string>>;

const DAYS_IN_A_MONTH = 365.25 / 12;

export function freshForm(graph: GraphSummary): BacktestForm {
  return {
    ...draftOf({ ...OPEN_PLAN, leave: 'forecast' }),
    fittedTo: null,
    typed: typedRecipe(graph.recipe ?? {}),
    budget: String(usualBudget(graph.vertices)),
    ahead: String(graph.recipe?.ahead ?? BACKTEST.ahead),
    seconds: String(BACKTEST.seconds),
  };
}

/**
 * The span as it is, if the log fills `ahead` months after it. Otherwise one as long, that ends so many
 * months before the log does. A log that is dated by quarters or years is cut between them.
 */
export function spanThatWorks(
  { since, until }: Pick<ImportOptions, 'since' | 'until'>,
  timeline: Timeline,
  ahead: number,
): Pick<ImportOptions, 'since' | 'until'> {
  const extent = extentOf(timeline, Infinity);
  if (!extent) return { since, until };
  const { filled, period, days } = extent;
  const lastFilled = filled[filled.length - 1];
  const end = lastFilled + (days.end - 1 === startOf(lastFilled) ? period : 1);
  const inPeriods = (months: number): number => period * Math.ceil(months / period);
  // A short log keeps its first month to choose on.
  const cut = Math.max(end - inPeriods(ahead), Math.min(end - period, filled[0] + 1));
  const endOfOwn =
    until === undefined ? end : monthOf(dayNumbered(until)) + (until.length === 4 ? 12 : 1);
  if (endOfOwn <= cut) return { since, until };
  const length = since === undefined ? NaN : Math.min(end, endOfOwn) - monthOf(dayNumbered(since));
  const start = cut - inPeriods(length);
  return { since: start < cut ? formatMonth(start) : undefined, until: formatMonth(cut - 1) };
}

/** The settings are null while the form has a problem. A backtest tries drifts of its own. */
export function readForm(
  form: BacktestForm,
  { timeColumn, since, until }: ImportOptions,
): { settings: BacktestSettings | null; plan: CampaignPlan; problems: BacktestProblems } {
  const [budget, ahead, seconds] = [form.budget, form.ahead, form.seconds].map(numberOf);
  const window = since === undefined || until === undefined ? null : monthsIn(since, until);
  const { plan, problems: ofPlan } = readPlan(assumingLeavingAlone(form));
  const problems: BacktestProblems = {
    budget: amountProblem('budget', form.budget, plan),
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
