import type { ActivitySummary } from '../activity';
import type { ImportOptions, ImportReport } from '../imports';
import type { GraphId } from './common';

export interface ColumnSummary {
  name: string;
  /** Every cell that is filled reads as a number. */
  numeric: boolean;
  /** It comes from a member table, and not from the graph's file. */
  joined: boolean;
  /** It shows what the log says of each member's activity. */
  ofActivity: boolean;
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
  /** Null without times, and for a graph that was imported before they were kept. */
  activity: ActivitySummary | null;
  /** The column whose scores stand in for the forecast. */
  leaveColumn: string | null;
}

export interface MovedRecipe {
  recipe: ImportOptions;
  /** Why the span has not moved, or has moved to where rows are missing. */
  warning: string | null;
}
