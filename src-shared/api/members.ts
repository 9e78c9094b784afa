/** Who may leave, and who would fall with them. */
import * as z from 'zod';
import type { Stage } from '../activity';
import type { Day, Month } from '../calendar';
import { rowId, text, type Member, type Page, type RunId } from './common';
import { memberOrder } from './insights';
import { filter } from './list-part';
import type { Answer } from './runs';

/** Of those who have a chance of leaving. `leaving` is the sum of their chances. */
export interface Departures {
  all: { members: number; leaving: number };
  notQuiet: { members: number; leaving: number };
}

export interface WatchRow extends Member {
  leaveChance: number | null;
  /** How many others' coreness falls if they alone leave. */
  fallWithout: number;
  /** The one times the other. */
  atStake: number | null;
}

export interface WatchPage extends Page<WatchRow> {
  /** Those who would be on it, had they not declined, opted out or been held out. */
  notAsked: number;
}

export const WATCH_FIGURES = ['leaveChance', 'fallWithout', 'atStake'] as const;

/** A watch list as it is shown, and so exported. */
export const watchList = z.strictObject({
  graph: rowId,
  query: text,
  /** All of them must hold. */
  filters: z.array(filter).max(100),
  order: memberOrder.extend({ by: memberOrder.shape.by.or(z.enum(WATCH_FIGURES)) }).optional(),
});
export type WatchList = z.infer<typeof watchList>;

/** One member's, within the graph's span. */
export interface OwnActivity {
  /** With the months in which they did nothing. */
  months: { month: Month; rows: number }[];
  rows: number;
  recentRows: number;
  activeMonths: number;
  /** Null for one who was never active. */
  days: { first: Day; last: Day } | null;
  isQuiet: boolean;
}

export interface Leaving {
  chance: number;
  /** The column that it comes from; null for the forecast. */
  column: string | null;
  /** For the forecast: the chance at each stage on the way to it. */
  stages: Record<Stage, number> | null;
}

export interface Faller extends Member {
  /** 1 for a neighbor of the one who leaves. */
  wave: number;
  /** The id of the holder whose loss was one too many. */
  toppledBy: string;
  /** How many fall after them in turn, directly or through others. */
  topples: number;
}

export interface MemberProfile extends Member {
  /** The names of its cells. */
  columns: string[];
  activity: OwnActivity | null;
  leaving: Leaving | null;
  /** The largest first. Null where the ties do not come from groups. */
  groups: Page<{ name: string; members: number }> | null;
  /** Oldest first. Null withdraws the one before. */
  answers: { answer: Answer | null; date: string; run: RunId | null }[];
  isOptedOut: boolean;
  /** Those who would fall without them. Whoever topples most comes first. */
  fallers: Page<Faller>;
  /** How many fall in each wave. */
  waves: number[];
}
