import type { RunStatus, RunSummary } from '../../src-shared/api/runs';
import { METHODS, type MethodName } from '../../src-shared/methods';

export interface RunFilter {
  words: string;
  status: RunStatus | null;
  method: MethodName | null;
}

export const NO_FILTER: RunFilter = { words: '', status: null, method: null };

/** Each word must occur in the run's name, notes or method. */
export function filterRuns(runs: RunSummary[], { words, status, method }: RunFilter): RunSummary[] {
  const wanted = words.toLowerCase().split(/\s+/);
  return runs.filter((run) => {
    const text = [run.name, run.notes, METHODS[run.settings.method].title].join(' ').toLowerCase();
    return (
      (status === null || run.status === status) &&
      (method === null || run.settings.method === method) &&
      wanted.every((word) => text.includes(word))
    );
  });
}
