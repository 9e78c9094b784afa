/** A list at a glance, for the run screen and the report: whom to ask, what it costs, what to expect, and one sentence. */
import { upperFirst } from 'es-toolkit';
import { countOf, formatNumber } from './amounts';
import type { Standing } from './api/insights';
import type { RunSummary } from './api/runs';
import { describeAssumptions, formatRange, MILD_DOUBT, whenPlainGainHolds } from './assumptions';
import { barredCount } from './campaign';
import { describeAnswers } from './explanations';
import { whoStays, type Keeping } from './kept';
import { METHODS } from './methods';
import { formatCost, formatGain } from './money';
import { objectiveOf } from './objective';
import { isAssuming, type PlanSummary } from './plan';
import type { ExpectedGain, Totals } from './solution';

export interface Figure {
  title: string;
  value: string;
  unit: string;
  note: string | null;
}

/** What is null is not known yet, or does not apply. */
export interface Headline {
  plan: PlanSummary;
  run:
    | (Pick<RunSummary, 'settings' | 'ending' | 'baseline'> & Partial<Pick<RunSummary, 'barred'>>)
    | null;
  size: number;
  totals: Totals;
  standing: Standing | null;
  /** With the answers so far, under the plan's assumptions or, if it has none, under `MILD_DOUBT`. */
  expected: ExpectedGain | null;
  keeping: Keeping | null;
}

export function figuresOf(headline: Headline): [ask: Figure, cost: Figure, gain: Figure] {
  const { size, plan, standing, totals, expected } = headline;
  const gain = (isAssuming(plan) ? expected?.expectedGain : null) ?? (standing ?? totals).gain;
  return [
    {
      title: 'Whom to ask',
      value: formatNumber(size),
      unit: size === 1 ? 'member' : 'members',
      note: noteOnAsking(headline),
    },
    costFigure(headline),
    {
      title: 'What to expect',
      value: formatGain(gain, plan),
      unit: unitOfGain(plan, gain),
      note: noteOnGain(headline),
    },
  ];
}

export function unitOfGain(plan: PlanSummary, gain: number): string {
  if (plan.valueColumn !== null) return `total “${plan.valueColumn}” of the members lifted`;
  return `${gain === 1 ? 'member' : 'members'} ${objectiveOf(plan).lifted}`;
}

function noteOnAsking({ standing, run }: Headline): string | null {
  if (standing) return describeAnswers(standing);
  if (run && METHODS[run.settings.method].anytime && run.baseline === null)
    return 'This is only a quick first list';
  const barred = run?.barred ? barredCount(run.barred) : 0;
  return barred > 0 ? `${countOf(barred, 'other')} may not be asked` : null;
}

function costFigure({ totals: { cost }, plan, run }: Headline): Figure {
  const figure = { title: 'What it costs', value: formatCost(cost, plan) };
  if (plan.costColumn === null)
    return { ...figure, unit: cost === 1 ? 'call' : 'calls', note: 'No costs were given' };
  const goal = run?.settings.goal;
  return {
    ...figure,
    unit: plan.costCurrency === null ? `total “${plan.costColumn}”` : 'in all',
    note: goal?.kind === 'budget' ? `The budget is ${formatCost(goal.amount, plan)}` : null,
  };
}

function noteOnGain({ plan, run, size, totals, standing, keeping }: Headline): string | null {
  if (run?.ending === 'target-unreachable')
    return `That falls short of the target of ${formatGain(run.settings.goal.amount, plan)}`;
  if (keeping) return upperFirst(`${whoStays(keeping.kept)} because of it`);
  if (isAssuming(plan)) return null;
  if (standing) return `Those who accepted secure ${formatGain(standing.securedGain, plan)}`;
  return `From ${countOf(size, 'anchor')} and ${countOf(totals.headCount - size, 'follower')}`;
}

/** Follows the figures, and says what the last of them is. */
export function headlineSentence({ plan, standing, expected }: Headline): string {
  const { counted } = objectiveOf(plan);
  const that = standing ? 'Given the answers so far, that' : 'That';
  const among = counted === null ? '' : ` among ${counted},`;
  if (isAssuming(plan) && expected)
    return `${that} is the expected gain${among} if ${describeAssumptions(plan)}: nine times in ten, the gain is ${formatRange(expected, plan)}.`;
  const doubt = expected
    ? `; if ${describeAssumptions(MILD_DOUBT)}, expect ${formatGain(expected.expectedGain, plan)}`
    : '';
  return `${that} is the gain${among} if ${whenPlainGainHolds(plan)}${doubt}.`;
}
