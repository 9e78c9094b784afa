import type { Yardstick, YardstickName } from '../../../src-shared/api';
import { useReply } from '../../state/requests';
import type { ShownList } from '../shown-list';

const NAMES: YardstickName[] = ['greedy', 'degree'];

export interface Yardsticks {
  /** Those that are known, and measured as the list is. */
  found: { name: YardstickName; list: Yardstick }[];
  /** What is missing from them, in words. */
  note: string | null;
}

/** Greedy's list and the best connected, unless the list on screen is that one. */
export function useYardsticks({ run, set }: ShownList, isWanted: boolean): Yardsticks {
  const { goal, method } = run.settings;
  const methods = NAMES.filter((name) => name !== method || set.origin !== 'method');
  // A run with a target has greedy's cost to begin with, and less with each better list.
  const usual = goal.kind === 'budget' ? goal.amount : (run.baseline?.cost ?? 0);
  const request = { run: run.id, budget: Math.max(usual, set.cost), methods };
  const { data, error } = useReply('sampling.yardsticks', isWanted ? request : null);
  const found = methods.flatMap((name) => {
    const list = data?.[name];
    return list ? { name, list: set.expectation ? list : { ...list, expectation: null } } : [];
  });
  const tooSlow = data?.greedy === null ? 'Greedy’s curve is left out: it took too long.' : null;
  return { found, note: error ? `There is nothing to compare with: ${error.message}` : tooSlow };
}
