/** What a graph's row holds as JSON. A default stands for a field that an earlier release lacked. */
import * as z from 'zod';
import type { ActivitySummary } from '../../src-shared/activity';
import { ROW_STEPS } from '../../src-shared/imports';
import { GRAPH_FORMATS } from '../../src-shared/options/graph-formats';

const count = z.int().nonnegative();
export const counts = z.array(count);

export const importReport = z.looseObject({
  format: z.enum(GRAPH_FORMATS),
  encoding: z.string().nullable(),
  timeColumn: z.string().nullable().default(null),
  activity: z.enum(['source', 'both', 'none']).nullable().default(null),
  selfLoops: count,
  repeatedEdges: count,
  skippedRows: count,
  skipped: z.array(z.object({ line: count, reason: z.string() })),
  rows: z
    .object({
      total: count,
      kept: count,
      dropped: z.record(z.enum(ROW_STEPS), count.default(0)),
      firstDay: z.iso.date().nullable(),
      lastDay: z.iso.date().nullable(),
    })
    .nullable()
    .default(null),
  directionIgnored: z.boolean(),
  weightsIgnored: z.boolean(),
  notes: z.array(z.string()),
  warnings: z.array(z.string()).default([]),
});

const number = z.number();
const days = z.object({ start: z.int(), end: z.int() });

const terms = z.array(number).max(5);
const model = z.object({ intercept: number, weights: terms, means: terms });

const forecast = z.object({
  model,
  simpler: z.object({ usual: model, volume: model, recency: model }),
  grade: z.object({
    tested: days,
    auc: number,
    tenths: z.array(z.object({ members: count, forecast: number, left: number })),
  }),
});

const premise = z.object({
  tested: days,
  byCoreness: z.array(z.object({ coreness: count, members: count, stayed: count })),
  slope: z.object({ alone: number, adjusted: number, low: number, high: number }),
});

export const activitySummary: z.ZodType<ActivitySummary> = z.object({
  ahead: count,
  span: days,
  recentFrom: z.int().nullable(),
  quiet: count,
  months: z.array(
    z.object({ month: z.int(), active: count, joined: count.nullable(), left: count.nullable() }),
  ),
  forecast: forecast.nullable(),
  whyNoForecast: z.string().nullable(),
  premise: premise.nullable(),
});
