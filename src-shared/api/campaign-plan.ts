import * as z from 'zod';
import { DATE_ORDERS } from '../imports';
import { MOST_SCENARIOS } from '../methods';
import { text, vertexIds } from './common';

export const FILTER_OPERATORS = [
  'is',
  'is-not',
  'contains',
  'at-least',
  'at-most',
  'above',
  'below',
  'between',
] as const;

export const LIST_NAMES = ['exclude', 'only', 'keep', 'count'] as const;

export const listPart = z.discriminatedUnion('kind', [
  /** `source` says where the ids came from: a file's name, a paste, a selection. */
  z.strictObject({
    kind: z.literal('ids'),
    source: text,
    ids: vertexIds,
    /** Entries that name no member of this graph, and may name one of its update. */
    absent: z.array(z.string()).optional(),
    /** Of an exclusion: the names and spellings that it has in place of its members' ids. */
    aliases: z.array(z.string()).optional(),
    /** Of the members who were erased, and of no others: the digests of their labels in a graph's file. */
    digests: z.array(z.string()).optional(),
    /** Kept for what they said before, and not on the user's word. An opt-out since then prevails. */
    isCarried: z.boolean().optional(),
  }),
  z.strictObject({
    kind: z.literal('filter'),
    column: text,
    /** The column is then one of `NETWORK_COLUMNS`, whatever the tables hold. */
    ofNetwork: z.boolean().optional(),
    operator: z.enum(FILTER_OPERATORS),
    value: text,
    /** For `between`: the upper bound. Both bounds are within. */
    upTo: text.optional(),
    dateOrder: z.enum(DATE_ORDERS).optional(),
    /** Of an exclusion: those whom it has fitted. Next month's graph may lack the column, or their rows. */
    remembered: z.array(z.string()).optional(),
  }),
]);

/** The vertices of all its parts together. With no parts, the constraint is not in use. */
const memberList = z.array(listPart);

const chance = z.number().min(0).max(1);

/** What the user expects of the world. */
export const assumptions = z.strictObject({
  /** The chance of a yes: one for all, or each member's own with a default for blank cells. */
  rate: z.union([chance, z.strictObject({ column: text, default: chance.optional() })]),
  drift: chance,
  /** Null goes by the size of the graph. */
  scenarios: z.int().min(1).max(MOST_SCENARIOS).nullable(),
});

/** A campaign as the user states it. It is resolved to a `Campaign` when the run is created. */
export const campaignPlan = z.strictObject({
  exclude: memberList,
  only: memberList,
  keep: memberList,
  /** Whose rise counts toward the gain. A plan from before format 4 has none, and counts everyone. */
  count: memberList.default([]),
  costColumn: text.nullable(),
  valueColumn: text.nullable(),
  /** What a blank cell counts as. Without one, a blank that matters is refused. */
  defaultCost: z.number().min(0).optional(),
  defaultValue: z.number().min(0).optional(),
  /** Only those count who are brought into this k-core. A plan from before format 5 has none. */
  core: z.int().min(1).nullable().default(null),
  /** Settles whether `1,234` is about one or about a thousand. */
  decimalMark: z.enum(['.', ',']).nullable(),
  /** A plan from a workspace of format 1 has none. */
  assumptions: assumptions.nullable().default(null),
});

export type Assumptions = z.infer<typeof assumptions>;
export type ListPart = z.infer<typeof listPart>;
export type ListName = (typeof LIST_NAMES)[number];
export type Filter = Extract<ListPart, { kind: 'filter' }>;
export type IdPart = Extract<ListPart, { kind: 'ids' }>;
export type Condition = Pick<Filter, 'column' | 'operator' | 'value' | 'upTo'>;
export type FilterOperator = Filter['operator'];
export type CampaignPlan = z.infer<typeof campaignPlan>;
