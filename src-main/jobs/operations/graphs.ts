import { join } from 'node:path';
import { once } from 'es-toolkit';
import { z } from 'zod';
import { fileHandle, name, nothing, rowId, text } from '../../../src-shared/api/common';
import { importOptions, listOptions, tableOptions } from '../../../src-shared/api/schemas';
import { SAMPLE_LOG } from '../../../src-shared/samples';
import { unlessFaulty } from '../../workspace/errors';
import { cancellable, inMain, inWorker } from './operation';

const graph = z.strictObject({ graph: rowId });
const fileToRead = z.strictObject({ file: fileHandle, options: importOptions });
const tableToJoin = graph.extend({
  file: fileHandle,
  options: tableOptions,
  /** Drops the columns of the tables joined earlier. */
  replace: z.boolean(),
});

const previews = once(() => import('../../formats/preview'));
const files = once(() => import('../../campaign/graphs/import-files'));

export const GRAPH_OPERATIONS = {
  'graphs.list': inMain(nothing, (_, { workspace }) => workspace.graphs.list()),

  'graphs.preview': inWorker('query', fileToRead, async ({ file, options }, { main }) =>
    (await previews()).previewImport(await main.pathOf(file), options),
  ),

  /** Reads all of the file. */
  'graphs.previewRecipe': inWorker('preview', fileToRead, async ({ file, options }, { main }) =>
    (await previews()).previewRecipe(await main.pathOf(file), options),
  ),

  /** The graph's recipe, with its span moved on to the end of a newer file. */
  'graphs.movedRecipe': inWorker(
    'preview',
    graph.extend({ file: fileHandle }),
    async ({ graph, file }, { workspace, main }) => {
      const { movedRecipe } = await import('../../campaign/graphs/update');
      return movedRecipe(workspace.graphs.get(graph), await main.pathOf(file));
    },
  ),

  /** With `previous`, the new graph is the update of that one, and takes over its tables. */
  'graphs.import': cancellable(
    'import',
    fileToRead.extend({ name, previous: rowId.optional() }),
    async ({ file, ...request }, { workspace, machine, main }) => {
      const path = await main.pathOf(file);
      const synthetic = path === join((await main.setup()).sampleFolder, SAMPLE_LOG.file);
      const { importGraph } = await files();
      const graph = await importGraph(
        workspace,
        { ...request, path, synthetic },
        (phase, fraction) => void main.report({ type: 'import-progress', phase, fraction }),
        machine,
      );
      await main.log(`Graph ${graph}: imported`);
      return workspace.graphs.get(graph);
    },
  ),

  'graphs.cancelImport': inMain(nothing, (_, { cancel }) => cancel('import')),

  /** It is small, and this has the query worker started by the time the first run is asked for. */
  'graphs.addSample': inWorker('query', nothing, async (_, { workspace, main }) =>
    (await files()).addSample(workspace, (await main.setup()).sampleFolder),
  ),

  'graphs.rename': inMain(graph.extend({ name }), ({ graph, name }, { workspace }) =>
    workspace.graphs.rename(graph, name),
  ),

  /** Deletes its runs too. */
  'graphs.delete': inWorker('housekeeping', graph, async ({ graph }, { workspace, main }) => {
    await main.pause(workspace.runs.ofGraph(graph));
    return (await import('../../campaign/graphs/store-network')).deleteGraph(workspace, graph);
  }),

  /** Says what joining would do, and stores nothing. */
  'graphs.previewJoin': inWorker(
    'query',
    tableToJoin,
    async ({ file, ...table }, { workspace, main }) =>
      (await files()).previewJoin(workspace, { ...table, path: await main.pathOf(file) }),
  ),

  /** Where it adds members, the graph in the reply is a new one. */
  'graphs.joinTable': inWorker(
    'housekeeping',
    tableToJoin,
    async ({ file, ...table }, { workspace, main }) =>
      (await files()).joinTable(workspace, { ...table, path: await main.pathOf(file) }),
  ),

  'graphs.setLabel': inMain(
    graph.extend({ column: text.nullable() }),
    ({ graph, column }, { workspace }) => workspace.graphs.setLabel(graph, column),
  ),

  /** The members in a list file or in pasted text. */
  'lists.read': inWorker(
    'query',
    graph.extend({
      from: z.union([
        z.strictObject({ file: fileHandle }),
        z.strictObject({ text: z.string().max(50_000_000) }),
      ]),
      options: listOptions,
    }),
    async ({ graph, from: given, options }, { workspace, context, main }) => {
      const from = 'file' in given ? { path: await main.pathOf(given.file) } : given;
      // A workspace that cannot be written can still have a list read against it.
      if ('path' in from) unlessFaulty(() => workspace.inputFiles.add([from.path]));
      const { readList } = await import('../../campaign/lists/read-list');
      return readList(from, context.members(graph), options);
    },
  ),
};
