import { useMemo } from 'react';
import type { Backtest, GraphSummary } from '../../src-shared/api';
import { messageOf } from '../../src-shared/errors';
import { changed, type Change } from '../new-run/draft';
import { useAppState } from '../state/app-state';
import { createPerGraph } from '../state/per-graph';
import { useBacktestProgress } from '../state/progress';
import { call, type Request } from '../state/requests';
import { toast } from '../state/toasts';
import { freshForm, type BacktestForm } from './backtest-form';

export type Outcome =
  { state: 'working' } | { state: 'done'; result: Backtest } | { state: 'failed'; message: string };

const useForms = createPerGraph<BacktestForm>();
/** A backtest goes on while the user looks at other screens. */
export const useOutcomes = createPerGraph<Outcome>();

export function useBacktestForm(
  graph: GraphSummary,
): [BacktestForm, (change: Change<BacktestForm>) => void] {
  const kept = useForms((forms) => forms[graph.id]);
  const form = useMemo(() => kept ?? freshForm(graph), [kept, graph]);
  return [
    form,
    (change) =>
      useForms.setState((forms) => ({ [graph.id]: changed(forms[graph.id] ?? form, change) })),
  ];
}

export async function runBacktest(request: Request<'later.backtest'>): Promise<void> {
  const { graph } = request;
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
