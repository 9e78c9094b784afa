import { useQueries } from '@tanstack/react-query';
import type { AnchorSet, RunSummary } from '../../src-shared/api/runs';
import { call } from '../state/requests';
import { titlesOf } from './measures';

export interface Contender {
  run: RunSummary;
  title: string;
  /** Its best list, once there is one and it has been read. */
  set: AnchorSet | undefined;
}

export function useContenders(runs: readonly RunSummary[]): Contender[] {
  const sets = useQueries({
    queries: runs
      .flatMap(({ best }) => (best ? [{ anchorSet: best.id }] : []))
      .map((request) => ({
        queryKey: ['anchorSets.get', request],
        queryFn: () => call('anchorSets.get', request),
        throwOnError: true,
      })),
  });
  const titles = titlesOf(runs);
  return runs.map((run, index) => ({
    run,
    title: titles[index],
    set: sets.find(({ data }) => data?.run === run.id)?.data,
  }));
}
