import * as z from 'zod';
import {
  GRAPH_FORMATS,
  type ImportPreview,
  type ImportReport,
  type JoinReport,
  type ListMatch,
} from '../imports';
import { fileHandle, name, nothing, rowId, takes, text, type GraphId } from './common';

export interface ColumnSummary {
  name: string;
  /** Every cell that is filled reads as a number. */
  numeric: boolean;
  /** It comes from a member table, and not from the graph's file. */
  joined: boolean;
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
  split: text.optional(),
  missing: z.array(text).max(100).optional(),
  mergeAlike: z.boolean().optional(),
  keepZeroWeights: z.boolean().optional(),
  where: z.array(text).max(100).optional(),
  groups: z.boolean().optional(),
  maxGroup: z.int().positive().optional(),
});
const matchOptions = z.strictObject({
  matchBy: z.enum(['id', 'label']).optional(),
  idColumn: text.optional(),
  mergeAlike: z.boolean().optional(),
});
const graph = z.strictObject({ graph: rowId });
const join = graph.extend({
  file: fileHandle,
  options: matchOptions.extend({ ...sheetOptions, addMembers: z.boolean().optional() }),
  /** Drops the columns of the tables joined earlier. */
  replace: z.boolean(),
});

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
  /** Says what joining would do, and stores nothing. */
  'graphs.previewJoin': takes(join).gives<JoinReport>(),
  /** Where it adds members, the graph in the reply is a new one. */
  'graphs.joinTable': takes(join).gives<JoinReport & { graph: GraphId }>(),
  'graphs.setLabel': takes(graph.extend({ column: text.nullable() })).gives<null>(),
  /** The members in a list file or in pasted text. */
  'lists.read': takes(
    graph.extend({
      from: z.union([
        z.strictObject({ file: fileHandle }),
        z.strictObject({ text: z.string().max(50_000_000) }),
      ]),
      options: matchOptions,
    }),
  ).gives<ListMatch>(),
};
