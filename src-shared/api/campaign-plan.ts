import * as z from 'zod';
import { text, vertexIds } from './common';

export const FILTER_OPERATORS = ['is', 'is-not', 'contains', 'at-least', 'at-most'] as const;

const listPart = z.discriminatedUnion('kind', [
  /** `source` says where the ids came from: a file's name, a paste, a selection. */
  z.strictObject({ kind: z.literal('ids'), source: text, ids: vertexIds }),
  z.strictObject({
    kind: z.literal('filter'),
    column: text,
    operator: z.enum(FILTER_OPERATORS),
    value: text,
  }),
]);

/** The vertices of all its parts together. With no parts, the constraint is not in use. */
const memberList = z.array(listPart).max(100);

/** A campaign as the user states it. It is resolved to a `Campaign` when the run is created. */
export const campaignPlan = z.strictObject({
  exclude: memberList,
  only: memberList,
  keep: memberList,
  costColumn: text.nullable(),
  valueColumn: text.nullable(),
  /** Settles whether `1,234` is about one or about a thousand. */
  decimalMark: z.enum(['.', ',']).nullable(),
});

export type ListPart = z.infer<typeof listPart>;
export type CampaignPlan = z.infer<typeof campaignPlan>;
