import type { PickedFile } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { BacktestSettings } from '../../src-shared/api/later';
import { BACKTEST } from '../../src-shared/backtest';
import type { ImportOptions } from '../../src-shared/imports';
import { PARAMETERS } from '../../src-shared/methods';
import { DAY, isPlainBound } from '../import/timeline-bars';
import { typedRecipe, type TypedRecipe } from '../import/typed-recipe';
import { usualBudget } from '../new-run/draft';
import { numberIn } from '../text/format';

type NumberName = 'budget' | 'ahead' | 'seconds';

/** The form as it is typed. The recipe's span is the first window. */
export interface BacktestForm extends Record<NumberName, string> {
  /** Null until one is picked in place of the graph's own. */
  file: PickedFile | null;
  typed: TypedRecipe;
}

export type BacktestProblems = Partial<Record<NumberName | 'span', string>>;

const DAYS_IN_A_MONTH = 365.25 / 12;

export function freshForm(graph: GraphSummary): BacktestForm {
  return {
    file: null,
    typed: typedRecipe(graph.recipe ?? {}),
    budget: String(usualBudget(graph.vertices)),
    ahead: String(BACKTEST.ahead),
    seconds: String(BACKTEST.seconds),
  };
}

/** The settings are null while the form has a problem. */
export function readForm(
  form: Record<NumberName, string>,
  { timeColumn, since, until }: ImportOptions,
): { settings: BacktestSettings | null; problems: BacktestProblems } {
  const [budget, ahead, seconds] = [form.budget, form.ahead, form.seconds].map(numberIn);
  const window = since === undefined || until === undefined ? null : monthsIn(since, until);
  const isCount = (value: number, most = Infinity): boolean =>
    Number.isInteger(value) && value >= 1 && value <= most;
  const problems: BacktestProblems = {};
  if (!isCount(budget)) problems.budget = 'Enter a whole number, 1 or more.';
  if (!isCount(ahead, BACKTEST.mostMonths)) problems.ahead = 'Enter a whole number of months.';
  if (!(seconds >= PARAMETERS.seconds.min && seconds <= PARAMETERS.seconds.max))
    problems.seconds = 'Enter a number above 0.';
  if (timeColumn === undefined) problems.span = 'Choose the time column.';
  else if (until === undefined)
    problems.span =
      'Choose the months that the lists are to be chosen on, and leave some after them.';
  else if (window !== null && !isCount(window, BACKTEST.mostMonths))
    problems.span = 'Write both bounds as 2026-03, with a month or more between them.';
  const isSound = Object.keys(problems).length === 0;
  return {
    settings: isSound ? { budget, window, ahead, seconds, drifts: BACKTEST.drifts } : null,
    problems,
  };
}

/** To the nearest month; NaN unless both bounds are plain. */
function monthsIn(since: string, until: string): number {
  if (!isPlainBound(since) || !isPlainBound(until)) return NaN;
  const lastDays = { 4: 365, 7: DAYS_IN_A_MONTH }[until.length] ?? 1;
  return Math.round(((Date.parse(until) - Date.parse(since)) / DAY + lastDays) / DAYS_IN_A_MONTH);
}
