import type { GraphId, GraphSummary, PickedFile } from '../../src-shared/api';
import { SAMPLE_LOG } from '../../src-shared/samples';
import { call, refresh, useReply } from './requests';

export async function rememberSource(graph: GraphId, file: PickedFile): Promise<void> {
  await call('files.rememberSource', { graph, file: file.handle });
  await refresh('files.sourceOf');
}

export function isSampleLog({ synthetic, sourceName }: GraphSummary): boolean {
  return synthetic && sourceName === SAMPLE_LOG.file;
}

/** The file that a graph was read from. Null if this computer does not know it, and undefined until that is clear. */
export function useSourceFile(graph?: GraphSummary): PickedFile | null | undefined {
  const own = useReply('files.sourceOf', graph ? { graph: graph.id } : null).data;
  const isSample = own === null && graph && isSampleLog(graph);
  const sample = useReply('files.sampleLog', isSample ? {} : null).data;
  if (!graph) return null;
  return isSample ? sample : own;
}
