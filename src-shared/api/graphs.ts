import * as z from 'zod';
import {
  DATE_ORDERS,
  GRAPH_FORMATS,
  type ImportOptions,
  type ImportPreview,
  type ImportReport,
  type JoinReport,
  type ListMatch,
  type RecipePreview,
} from '../imports';
import {
  fileHandle,
  name,
  nothing,
  rowId,
  takes,
  text,
  type Deletion,
  type GraphId,
} from './common';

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
  /** Generated, not observed: a bundled sample. */
  synthetic: boolean;
  createdAt: string;
  vertices: number;
  edges: number;
  maxCoreness: number;
  /** How many vertices have each coreness, from 0. */
  corenessCounts: number[];
  report: ImportReport;
  /** Null for a graph that was imported before recipes were kept. */
  recipe: ImportOptions | null;
  /** The graph that this one is the update of. */
  previous: GraphId | null;
  columns: ColumnSummary[];
  labelColumn: string | null;
}

export interface MovedRecipe {
  recipe: ImportOptions;
  /** Why the span has not moved, or has moved to where rows are missing. */
  warning: string | null;
}

const oneOrMore = z.union([text, z.array(text)]);
const tableOptions = {
  encoding: text.optional(),
  delimiter: text.optional(),
  header: z.boolean().optional(),
};

export const importOptions = z.strictObject({
  ...tableOptions,
  sheet: oneOrMore.optional(),
  format: z.enum(GRAPH_FORMATS).optional(),
  entry: text.optional(),
  sourceColumn: text.optional(),
  targetColumn: oneOrMore.optional(),
  authorColumn: text.optional(),
  messageColumn: text.optional(),
  parentColumn: text.optional(),
  split: text.optional(),
  missing: z.array(text).optional(),
  mergeAlike: z.boolean().optional(),
  keepAlike: z.boolean().optional(),
  keepBots: z.boolean().optional(),
  phoneRegion: text.optional(),
  keepZeroWeights: z.boolean().optional(),
  keepNegative: z.boolean().optional(),
  where: z.array(text).optional(),
  timeColumn: text.optional(),
  since: text.optional(),
  until: text.optional(),
  timeZone: text.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  mutual: z.boolean().optional(),
  minStrength: z.number().positive().optional(),
  weightColumn: text.optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  groups: z.boolean().optional(),
  maxGroup: z.int().positive().optional(),
} satisfies Record<keyof ImportOptions, z.ZodType>);
const fileToRead = z.strictObject({ file: fileHandle, options: importOptions });
const matchOptions = z.strictObject({
  matchBy: z.enum(['id', 'label']).optional(),
  idColumn: text.optional(),
  mergeAlike: z.boolean().optional(),
});
const graph = z.strictObject({ graph: rowId });
const join = graph.extend({
  file: fileHandle,
  options: matchOptions.extend({
    ...tableOptions,
    sheet: text.optional(),
    addMembers: z.boolean().optional(),
  }),
  /** Drops the columns of the tables joined earlier. */
  replace: z.boolean(),
});

export const GRAPH_ENDPOINTS = {
  'graphs.list': takes(nothing).gives<GraphSummary[]>(),
  'graphs.preview': takes(fileToRead).gives<ImportPreview>(),
  /** Reads all of the file, in a worker of its own, until the next request of its kind comes. */
  'graphs.previewRecipe': takes(fileToRead).gives<RecipePreview>(),
  /** The graph's recipe, with its span moved on to the end of a newer file. */
  'graphs.movedRecipe': takes(graph.extend({ file: fileHandle })).gives<MovedRecipe>(),
  /**
   * Sends `import-progress` until it answers; null when it was cancelled. With `previous`, the new
   * graph is the update of that one, and takes over its tables.
   */
  'graphs.import': takes(
    fileToRead.extend({ name, previous: rowId.optional() }),
  ).gives<GraphSummary | null>(),
  'graphs.cancelImport': takes(nothing).gives<null>(),
  /** Imports the bundled sample with its vertex table, unless the workspace holds it already. */
  'graphs.addSample': takes(nothing).gives<GraphSummary>(),
  'graphs.rename': takes(graph.extend({ name })).gives<null>(),
  /** Deletes its runs too. */
  'graphs.delete': takes(graph).gives<Deletion>(),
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
      options: matchOptions.extend({
        entry: text.optional(),
        saysNo: z.literal('exclusion').optional(),
      }),
    }),
  ).gives<ListMatch>(),
};
