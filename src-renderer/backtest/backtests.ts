import { useMemo } from 'react';
import type { Request } from '../../src-shared/api';
import type { GraphId } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { Backtest } from '../../src-shared/api/later';
import { messageOf } from '../../src-shared/errors';
import { useAppState } from '../state/app-state';
import { createPerGraph } from '../state/per-graph';
import { useBacktestProgress } from '../state/progress';
import { call } from '../state/requests';
import { toast } from '../state/toasts';
import { freshForm, type BacktestForm } from './backtest-form';

export type Outcome =
  { state: 'working' } | { state: 'done'; result: Backtest } | { state: 'failed'; message: string };

const useForms = createPerGraph<BacktestForm>();
/** A backtest goes on while the user looks at other screens. */
export const useOutcomes = createPerGraph<Outcome>();

export function useBacktestForm(
  graph: GraphSummary,
): [BacktestForm, (change: Partial<BacktestForm>) => void] {
  const kept = useForms((forms) => forms[graph.id]);
  const form = useMemo(() => kept ?? freshForm(graph), [kept, graph]);
  return [form, (change) => useForms.setState({ [graph.id]: { ...form, ...change } })];
}

export async function runBacktest(
  graph: GraphId,
  request: Request<'later.backtest'>,
): Promise<void> {
  const workspaceKey = (): string | undefined => useAppState.getState()?.workspace?.key;
  const startedIn = workspaceKey();
  useOutcomes.setState({ [graph]: { state: 'working' } });
  useBacktestProgress.setState({ phase: 'Starting', fraction: 0 }, true);
  const outcome = await call('later.backtest', request).then(
    (result): Outcome | undefined => (result ? { state: 'done', result } : undefined),
    (error: unknown): Outcome => ({ state: 'failed', message: messageOf(error) }),
  );
  if (workspaceKey() !== startedIn) return;
  useOutcomes.setState({ [graph]: outcome });
  if (!outcome) toast('The backtest was cancelled.');
}
