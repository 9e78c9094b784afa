/** The simple rules: how one would choose without Holdfast, and so what a list has to beat. */
import { inTwoDigits } from './amounts';
import type { RuleList, RuleName, Yardstick } from './api/insights';
import { DEFAULT_COMPARISON, type MethodName } from './methods';
import { formatGain } from './money';
import { assumesLeaving, type PlanSummary } from './plan';
import { wholeGainOf } from './yardsticks';

type Columns = Omit<PlanSummary, 'count'>;

/** `title` names the rule in a legend, and `who` follows `the members`. */
export function ruleWords(rule: RuleName, plan: Columns): { title: string; who: string } {
  const perCost = plan.costColumn === null ? '' : ', for what they cost';
  const highest = (column: string): { title: string; who: string } => ({
    title: `Highest ${column}`,
    who: `with the highest “${column}”${perCost}`,
  });
  switch (rule) {
    case 'degree':
      return { title: 'Best connected', who: 'with the most ties' };
    case 'at-risk':
      return {
        title: 'At risk',
        who: `who have both many ties and a high chance of leaving${perCost}`,
      };
    case 'column':
      return highest(plan.rankBy ?? 'score');
    case 'leaving':
      return { title: 'Likeliest to leave', who: `who are most likely to leave${perCost}` };
    case 'value':
      return plan.valueColumn === null
        ? { title: 'Those who count', who: 'whose rise counts' }
        : highest(plan.valueColumn);
  }
}

export function bestRuleSentence(list: RuleList, plan: Columns): string {
  const its = `${list.expectation ? 'an expected gain' : 'a gain'} of ${formatGain(wholeGainOf(list), plan)}`;
  return `The best simple rule is to ask the members ${ruleWords(list.rule, plan).who}. For the same budget, that has ${its}.`;
}

/** The same, and how `own` stands beside that. */
export function againstRuleSentence(own: Yardstick, theirs: RuleList, plan: Columns): string {
  const gain = wholeGainOf(own);
  return `${bestRuleSentence(theirs, plan)} This list has ${formatGain(gain, plan)}${leadOf(gain, wholeGainOf(theirs))}.`;
}

function leadOf(own: number, theirs: number): string {
  if (theirs === 0 || own === theirs) return '';
  if (own >= 2 * theirs) return `, or ${inTwoDigits(own / theirs)} times as much`;
  const percent = inTwoDigits(100 * Math.abs(own / theirs - 1));
  return `, or ${percent}% ${own > theirs ? 'more' : 'less'}`;
}

/** The methods among the rules that need more than the graph, if the plan has it. */
export function ruleMethodsOf(plan: Columns): ('at-risk' | 'column')[] {
  return [
    ...(assumesLeaving(plan) ? (['at-risk'] as const) : []),
    ...(plan.rankBy === null ? [] : (['column'] as const)),
  ];
}

export function usualComparison(plan: Columns): MethodName[] {
  return [...DEFAULT_COMPARISON, ...ruleMethodsOf(plan)];
}
