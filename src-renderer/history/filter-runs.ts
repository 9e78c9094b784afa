import type { RunSummary } from '../../src-shared/api/runs';
import { METHODS, type MethodName } from '../../src-shared/methods';
import { lookOf } from '../components/status-badge';

export interface RunFilter {
  words: string;
  /** As its badge reads. */
  status: string | null;
  method: MethodName | null;
}

export const NO_FILTER: RunFilter = { words: '', status: null, method: null };

/** Each word must occur in the run's name, notes or method. */
export function filterRuns(runs: RunSummary[], { words, status, method }: RunFilter): RunSummary[] {
  const wanted = words.toLowerCase().split(/\s+/);
  return runs.filter((run) => {
    const text = [run.name, run.notes, METHODS[run.settings.method].title].join(' ').toLowerCase();
    return (
      (status === null || lookOf(run).title === status) &&
      (method === null || run.settings.method === method) &&
      wanted.every((word) => text.includes(word))
    );
  });
}
