export const GRAPH_FORMATS = [
  'edgelist',
  'edge-table',
  'adjacency-list',
  'adjacency-matrix',
  'matrix-market',
  'graphml',
  'gexf',
  'gml',
  'pajek',
  'sif',
  'node-link-json',
  'cytoscape-json',
  'xlsx',
] as const;
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

/** What the user settles about a file. Whatever is left out is detected. */
export interface ImportOptions {
  format?: GraphFormat;
  encoding?: string;
  /** The file to read inside a zip archive. */
  entry?: string;
  sheet?: string;
  delimiter?: string;
  header?: boolean;
  /** A column's name, or its number from 1. */
  sourceColumn?: string;
  targetColumn?: string;
}

export interface ImportPreview {
  /** The options in force, given or detected; those that do not apply to the format are absent. */
  detected: ImportOptions;
  entries: string[];
  sheets: string[];
  /** Header names, or column numbers where there is no header. */
  columns: string[];
  /** The first data rows of a table, or the first edges of any other format. */
  rows: string[][];
  /** Why the file cannot be read with these options, and which option settles it. */
  problem: string | null;
}

export interface SkippedRow {
  line: number;
  reason: string;
}

export interface ImportReport {
  format: GraphFormat;
  encoding: string | null;
  selfLoops: number;
  repeatedEdges: number;
  skippedRows: number;
  /** The first of the skipped rows. */
  skipped: SkippedRow[];
  directionIgnored: boolean;
  weightsIgnored: boolean;
  /** Anything else that was assumed, in whole sentences. */
  notes: string[];
}

/** What the user settles about a vertex table or a list. */
export interface TableOptions extends Pick<
  ImportOptions,
  'encoding' | 'sheet' | 'delimiter' | 'header'
> {
  idColumn?: string;
}

export interface JoinReport {
  idColumn: string;
  columns: string[];
  matchedRows: number;
  unmatchedRows: number;
  /** The first of the ids that are no vertex. */
  unmatchedIds: string[];
  verticesWithoutRow: number;
  /** What was assumed or skipped, in whole sentences. */
  notes: string[];
}
