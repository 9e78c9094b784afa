import type { DecimalMark } from './numbers';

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
  'tgf',
  'metis',
  'lgl',
  'multiline-adjlist',
  'tuples',
  'edge-array',
  'json-rows',
  'xml-rows',
  'parquet',
  'mbox',
] as const;
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** One stands alone, as in the recipes of earlier releases. */
export type OneOrMore = string | string[];

export function listOf(given: OneOrMore | undefined): string[] {
  return given === undefined ? [] : [given].flat();
}

export function oneOrMore(texts: string[]): OneOrMore | undefined {
  return texts.length > 1 ? texts : texts.at(0);
}

/** What the user settles about a file. Whatever is left out is detected. A graph keeps them as its recipe. */
export interface ImportOptions {
  format?: GraphFormat;
  encoding?: string;
  /** The file or folder to read inside a zip archive or a folder. */
  entry?: string;
  sheet?: OneOrMore;
  delimiter?: string;
  header?: boolean;
  /** A column's name, or its number from 1. */
  sourceColumn?: string;
  targetColumn?: OneOrMore;
  /** With these three, the author of each row is tied to the author of its parent. */
  authorColumn?: string;
  messageColumn?: string;
  parentColumn?: string;
  /** What separates several ids in one cell. With an empty one, no cell is split. */
  split?: string;
  /** The cells that stand for nobody. Once any is given, even an empty one, no other is guessed. */
  missing?: string[];
  keepBots?: boolean;
  /** Ids that differ only in letter case are one, as are those that are merged anyway. */
  mergeAlike?: boolean;
  /** Every spelling is a member of its own. */
  keepAlike?: boolean;
  /** The country of phone numbers that name none, such as `GB`. */
  phoneRegion?: string;
  keepZeroWeights?: boolean;
  keepNegative?: boolean;
  /** Conditions such as `rating > 0`, which a row must all pass. */
  where?: string[];
  timeColumn?: string;
  /** The span. Each bound takes in the whole year, month or day that it names. */
  since?: string;
  until?: string;
  /** Where Unix times, and times with an offset, are taken. */
  timeZone?: string;
  dateOrder?: DateOrder;
  /** Only pairs that are seen in both directions are ties. */
  mutual?: boolean;
  /** The fewest rows, the least summed weight, or the fewest shared groups that make a tie. */
  minStrength?: number;
  weightColumn?: string;
  decimalMark?: DecimalMark;
  /** The second end is a group, and members who share one are tied. */
  groups?: boolean;
  maxGroup?: number;
}

/** Another way to read the file, as a change to the options. */
export interface Alternative {
  title: string;
  options: ImportOptions;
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
  /** Where the problem is that the file has several readings: each, with its first edges. */
  readings: (Alternative & { edges: string[][] })[];
  /** The problem is that this is a table of members. */
  holdsMembers: boolean;
  /** The first column that seems to hold times. */
  likelyTimeColumn: string | null;
  notes: string[];
}

/** How many rows fall on each day that has any, in order. A day is written `2026-03-31`. */
export type Timeline = [day: string, rows: number][];

/** What a recipe makes of a whole file. */
export interface RecipePreview {
  /** Of the rows that pass the conditions, whatever the span. */
  timeline: Timeline;
  /** Null where there is a problem. */
  outcome: { vertices: number; edges: number; rows: RowAccount | null } | null;
  problem: string | null;
  /** Where the problem is that the file has several readings. */
  readings: Alternative[];
}

/** The steps of a recipe that can drop a row, in their order. */
export const ROW_STEPS = [
  'skipped',
  'noMessage',
  'where',
  'span',
  'nobody',
  'noReply',
  'selfLoop',
  'mutual',
  'minStrength',
  'maxGroup',
  'groups',
] as const;
export type RowStep = (typeof ROW_STEPS)[number];

/** What became of each row under a recipe. The kept and the dropped add up to the total. */
export interface RowAccount {
  total: number;
  kept: number;
  dropped: Record<RowStep, number>;
  /** Of the dated rows within the span. */
  firstDay: string | null;
  lastDay: string | null;
}

export interface SkippedRow {
  line: number;
  reason: string;
}

export interface ImportReport {
  format: GraphFormat;
  encoding: string | null;
  /** The one that was given, or that a known export has. */
  timeColumn: string | null;
  selfLoops: number;
  repeatedEdges: number;
  skippedRows: number;
  /** The first of the skipped rows. */
  skipped: SkippedRow[];
  /** Null unless the recipe chooses rows or ties. */
  rows: RowAccount | null;
  directionIgnored: boolean;
  weightsIgnored: boolean;
  /** Anything else that was assumed, in whole sentences. */
  notes: string[];
  /** Those of the notes that call for action. The reading of a file gives none; an update may. */
  warnings: string[];
}

/** What the user settles about which member an entry of a list or a row of a table means. */
export interface MatchOptions extends Pick<ImportOptions, 'mergeAlike' | 'keepAlike'> {
  matchBy?: 'id' | 'label';
  /** A column's name, or its number from 1. */
  idColumn?: string;
}

export interface TableOptions
  extends MatchOptions, Pick<ImportOptions, 'encoding' | 'delimiter' | 'header'> {
  sheet?: string;
  /** Rows that match nobody become members without ties. */
  addMembers?: boolean;
}

export interface ListOptions extends MatchOptions, Pick<ImportOptions, 'entry'> {
  /** Such a list takes in every near match, and every sheet of a workbook. */
  saysNo?: 'exclusion' | 'refusal';
}

export interface ListMatch {
  /** The members named, in the list's order and without repeats. */
  ids: string[];
  /** The entries that name nobody, or not one member alone. */
  unknown: string[];
  /** Of those who say no: the names and spellings that the list has in place of their ids. */
  aliases: string[];
  /** Why some entries miss, or whom they were taken for, in whole sentences. */
  findings: string[];
  /** What was assumed or passed over. */
  notes: string[];
}

export interface JoinReport {
  idColumn: string;
  columns: string[];
  matchedRows: number;
  /** Rows that became members without ties. */
  addedMembers: number;
  unmatchedRows: number;
  /** The first of the ids that are no vertex. */
  unmatchedIds: string[];
  verticesWithoutRow: number;
  /** What was assumed or skipped, in whole sentences. */
  notes: string[];
}
