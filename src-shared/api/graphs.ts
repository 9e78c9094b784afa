import * as z from 'zod';
import { GRAPH_FORMATS, type ImportPreview, type ImportReport, type JoinReport } from '../imports';
import { fileHandle, name, nothing, rowId, takes, text, type GraphId } from './common';

export interface ColumnSummary {
  name: string;
  /** Every cell that is filled reads as a number. */
  numeric: boolean;
}

export interface GraphSummary {
  id: GraphId;
  name: string;
  sourceName: string;
  /** Generated, not observed: the bundled sample. */
  synthetic: boolean;
  createdAt: string;
  vertices: number;
  edges: number;
  maxCoreness: number;
  /** How many vertices have each coreness, from 0. */
  corenessCounts: number[];
  report: ImportReport;
  columns: ColumnSummary[];
  labelColumn: string | null;
}

const sheetOptions = {
  encoding: text.optional(),
  sheet: text.optional(),
  delimiter: text.optional(),
  header: z.boolean().optional(),
};

const importOptions = z.strictObject({
  ...sheetOptions,
  format: z.enum(GRAPH_FORMATS).optional(),
  entry: text.optional(),
  sourceColumn: text.optional(),
  targetColumn: text.optional(),
});
const tableOptions = z.strictObject({ ...sheetOptions, idColumn: text.optional() });
const graph = z.strictObject({ graph: rowId });

export const GRAPH_ENDPOINTS = {
  'graphs.list': takes(nothing).gives<GraphSummary[]>(),
  'graphs.preview': takes(
    z.strictObject({ file: fileHandle, options: importOptions }),
  ).gives<ImportPreview>(),
  /** Sends `import-progress` until it answers; null when it was cancelled. */
  'graphs.import': takes(
    z.strictObject({ file: fileHandle, options: importOptions, name }),
  ).gives<GraphSummary | null>(),
  'graphs.cancelImport': takes(nothing).gives<null>(),
  /** Imports the bundled sample with its vertex table, unless the workspace holds it already. */
  'graphs.addSample': takes(nothing).gives<GraphSummary>(),
  'graphs.rename': takes(graph.extend({ name })).gives<null>(),
  /** Deletes its runs too. */
  'graphs.delete': takes(graph).gives<null>(),
  /** Replaces the columns of any table joined earlier. */
  'graphs.joinTable': takes(
    graph.extend({ file: fileHandle, options: tableOptions }),
  ).gives<JoinReport>(),
  'graphs.setLabel': takes(graph.extend({ column: text.nullable() })).gives<null>(),
  /** The ids in a list file or in pasted text, with a note on any line that was passed over. */
  'lists.read': takes(
    graph.extend({
      from: z.union([
        z.strictObject({ file: fileHandle }),
        z.strictObject({ text: z.string().max(50_000_000) }),
      ]),
    }),
  ).gives<{ ids: string[]; unknown: string[]; note: string | null }>(),
};
