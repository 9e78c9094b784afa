import type { Yardstick } from '../../../src-shared/api';
import { ruleWords } from '../../../src-shared/rules';
import { useReply } from '../../state/requests';
import type { ShownList } from '../shown-list';

export interface Yardsticks {
  /** Those that are known, and measured as the list is. */
  found: { name: string; title: string; list: Yardstick }[];
  /** What is missing from them, in words. */
  note: string | null;
}

/** Greedy's list and the best simple rule's, unless the list on screen is that one. */
export function useYardsticks({ run, set }: ShownList, isWanted: boolean): Yardsticks {
  const { goal, method } = run.settings;
  const isOther = (name: string): boolean => name !== method || set.origin !== 'method';
  // A run with a target has greedy's cost to begin with, and less with each better list.
  const usual = goal.kind === 'budget' ? goal.amount : (run.baseline?.cost ?? 0);
  const request = { run: run.id, budget: Math.max(usual, set.cost), withGreedy: isOther('greedy') };
  const { data, error } = useReply('sampling.yardsticks', isWanted ? request : null);
  const { greedy, rule } = data ?? {};
  const found = [
    ...(greedy ? [{ name: 'greedy', title: 'Greedy', list: greedy }] : []),
    ...(rule ? [{ name: rule.rule, title: ruleWords(rule.rule, run.plan).title, list: rule }] : []),
  ]
    .filter(({ name }) => isOther(name))
    .map((own) => (set.expectation ? own : { ...own, list: { ...own.list, expectation: null } }));
  const tooSlow = greedy === null ? 'Greedy’s curve is left out: it took too long.' : null;
  return { found, note: error ? `There is nothing to compare with: ${error.message}` : tooSlow };
}
