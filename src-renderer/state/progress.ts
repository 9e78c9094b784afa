import { create } from 'zustand';
import type { RunDetail, RunId, RunProgress, RunSummary } from '../../src-shared/api';

const useProgress = create<Partial<Record<RunId, RunProgress>>>(() => ({}));

export interface Phase {
  phase: string;
  fraction: number | null;
}

export const useImportProgress = create<Phase | null>(() => null);
export const useBacktestProgress = create<Phase | null>(() => null);

export function recordProgress(progress: RunProgress): void {
  useProgress.setState({ [progress.run]: progress });
}

export function clearProgress(): void {
  useProgress.setState({}, true);
}

/** Null unless it is running. It changes ten times a second, so read it in a small component. */
export function useRunProgress(run: RunSummary): RunProgress | null {
  return useProgress((all) => (run.status === 'running' ? (all[run.id] ?? null) : null));
}

/** While a run works its lists come and go, and it has every core. */
export function isIdle({ status }: Pick<RunDetail, 'status'>): boolean {
  return status !== 'running' && status !== 'queued';
}
