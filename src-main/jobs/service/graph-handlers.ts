import type { GraphId, Handlers } from '../../../src-shared/api/common';
import type { GRAPH_ENDPOINTS } from '../../../src-shared/api/graphs';
import type { Parts } from './parts';
import { PAUSED } from './supervisor';

export function graphHandlers(parts: Parts): Handlers<typeof GRAPH_ENDPOINTS> {
  const { workspace, workers, supervisor, importer, tidy } = parts;
  const { resolveFile, sampleFolder } = parts.options;
  const { graphs } = workspace;
  let addingSample: Promise<GraphId> | null = null;

  return {
    'graphs.list': () => graphs.list(),
    'graphs.preview': ({ file, options }) =>
      workers.ask('preview', { path: resolveFile(file), options }),
    'graphs.import': async ({ file, options, name }) => {
      const graph = await importer.import({ path: resolveFile(file), options, name }).finally(tidy);
      return graph === null ? null : graphs.get(graph);
    },
    'graphs.cancelImport': async () => {
      await importer.cancel();
      return null;
    },
    'graphs.addSample': async () => {
      const present = graphs.list().find(({ synthetic }) => synthetic);
      if (present) return present;
      // It is small, and this has the query worker started by the time the first run is asked for.
      addingSample ??= workers
        .ask('importSample', { folder: sampleFolder })
        .finally(() => (addingSample = null));
      return graphs.get(await addingSample);
    },
    'graphs.rename': ({ graph, name }) => {
      graphs.rename(graph, name);
      return null;
    },
    'graphs.delete': async ({ graph }) => {
      await supervisor.halt(workspace.runs.ofGraph(graph), PAUSED);
      workspace.deleteGraph(graph);
      tidy();
      return null;
    },
    'graphs.joinTable': ({ graph, file, options }) => {
      const request = { graph, path: resolveFile(file), options };
      return workers.alone('import', (worker) => worker.call('joinTable', request)).finally(tidy);
    },
    'graphs.setLabel': ({ graph, column }) => {
      graphs.setLabel(graph, column);
      return null;
    },
    'lists.read': ({ graph, from }) =>
      workers.ask('readList', {
        graph,
        from: 'file' in from ? { path: resolveFile(from.file) } : from,
      }),
  };
}
