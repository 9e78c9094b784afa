import type { GraphId, GraphSummary, PickedFile } from '../../src-shared/api';
import { SAMPLE_LOG } from '../../src-shared/samples';
import { createPerGraph } from './app-state';
import { useReply } from './requests';

const useSources = createPerGraph<PickedFile>();

export function rememberSource(graph: GraphId, file: PickedFile): void {
  useSources.setState({ [graph]: file });
}

export function isSampleLog({ synthetic, sourceName }: GraphSummary): boolean {
  return synthetic && sourceName === SAMPLE_LOG.file;
}

/** The file that a graph was just imported from. A workspace keeps no path, so later it has to be picked again. */
export function useSourceFile(graph: GraphSummary): PickedFile | undefined {
  const sample = useReply('files.sampleLog', isSampleLog(graph) ? {} : null).data;
  return useSources((files) => files[graph.id]) ?? sample;
}
