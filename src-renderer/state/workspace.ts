import { useMemo } from 'react';
import type { GraphId } from '../../src-shared/api/common';
import type { GraphSummary } from '../../src-shared/api/graphs';
import type { RunSummary } from '../../src-shared/api/runs';
import { useReply } from './requests';

export function useGraph(graph: GraphId | null): GraphSummary | undefined {
  return useReply('graphs.list', {}).data?.find(({ id }) => id === graph);
}

/** Newest first; undefined until they are read. */
export function useRuns(graph: GraphId): RunSummary[] | undefined {
  const { data } = useReply('runs.list', {});
  return useMemo(() => data?.filter((run) => run.graph === graph), [data, graph]);
}
