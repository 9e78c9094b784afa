import { useMemo } from 'react';
import type { GraphId, GraphSummary, RunSummary } from '../../src-shared/api';
import { useScreen } from './navigation';
import { useReply } from './requests';

export function useGraph(graph: GraphId | null): GraphSummary | undefined {
  return useReply('graphs.list', {}).data?.find(({ id }) => id === graph);
}

/** Newest first; undefined until they are read. */
export function useRuns(graph: GraphId): RunSummary[] | undefined {
  const { data } = useReply('runs.list', {});
  return useMemo(() => data?.filter((run) => run.graph === graph), [data, graph]);
}

/** The graph that the screen is about; on the welcome screen, the first. */
export function useCurrentGraph(): GraphSummary | undefined {
  const screen = useScreen();
  const graphs = useReply('graphs.list', {}).data;
  const runs = useReply('runs.list', {}).data;
  if (screen.kind === 'welcome') return graphs?.at(0);
  const graph =
    screen.kind === 'run' ? runs?.find(({ id }) => id === screen.run)?.graph : screen.graph;
  return graphs?.find(({ id }) => id === graph);
}

/** Whether `later` is an update of `earlier`, directly or through others. */
export function descendsFrom(
  later: GraphSummary,
  earlier: GraphId,
  graphs: readonly GraphSummary[],
): boolean {
  const previous = graphs.find(({ id }) => id === later.previous && id < later.id);
  return (
    previous !== undefined && (previous.id === earlier || descendsFrom(previous, earlier, graphs))
  );
}
