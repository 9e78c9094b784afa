import type { GraphFormat } from './options/graph-formats';
import type { OneOrMore, ValueOf } from './options/option';
import type { ActiveEnds, RECIPE_OPTIONS } from './options/recipe-options';

export function listOf(given: OneOrMore | undefined): string[] {
  return given === undefined ? [] : [given].flat();
}

export function oneOrMore(texts: string[]): OneOrMore | undefined {
  return texts.length > 1 ? texts : texts.at(0);
}

/** What the user settles about a file. Whatever is left out is detected. A graph keeps them as its recipe. */
export type ImportOptions = {
  [Name in keyof typeof RECIPE_OPTIONS]?: ValueOf<(typeof RECIPE_OPTIONS)[Name]['takes']>;
};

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

/** Large groups would make most of a projection's ties. */
export interface Crowding {
  sentence: string;
  /** A limit on the size of a group that would prevent it. */
  maxGroup: number;
}

/** What a recipe makes of a whole file. */
export interface RecipePreview {
  /** Of the rows that pass the conditions, whatever the span. */
  timeline: Timeline;
  /** The ties are then not made, and there is no outcome. */
  crowding?: Crowding;
  /** Null where there is a problem. */
  outcome: (Pick<ImportReport, 'rows' | 'activity'> & { vertices: number; edges: number }) | null;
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
  /** Whom a row was taken to show active. Null without times, and for a graph from before they were kept. */
  activity: ActiveEnds | null;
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
