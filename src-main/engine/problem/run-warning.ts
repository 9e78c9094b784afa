import type { RunSettings } from '../../../src-shared/run-settings';
import { costOf, type ScaledProblem } from './problem';

/** Beyond this many lists the exact method's bound seldom cuts enough for a proof within hours. */
const LOG_MOST_LISTS = 13;

/** What a user should be told before this run starts, if anything. */
export function runWarning(problem: ScaledProblem, settings: RunSettings): string | null {
  if (settings.method !== 'exact') return null;
  const logLists = logListCount(problem);
  if (logLists <= LOG_MOST_LISTS) return null;
  return (
    `The exact method may have some 10^${Math.floor(logLists)} lists to rule out here, so it is ` +
    'unlikely to finish a proof. It keeps its best list when stopped, but search finds better ones sooner.'
  );
}

/** The number of lists of the length that the goal suggests, as a power of ten. */
function logListCount(problem: ScaledProblem): number {
  const { eligible, keep, costs, values, goal } = problem;
  const candidates = eligible.reduce((count, may) => count + may, 0);
  const mean = (amounts: Float64Array): number =>
    amounts.reduce((sum, amount, v) => sum + amount * eligible[v], 0) / candidates;
  const length =
    goal.kind === 'budget'
      ? (goal.amount - costOf(problem, keep)) / mean(costs)
      : goal.amount / (2 * mean(values)) - keep.length;
  let logLists = 0;
  for (let i = 0; i < Math.min(Math.floor(length), candidates / 2); i++) {
    logLists += Math.log10((candidates - i) / (i + 1));
  }
  return logLists;
}
