import * as z from 'zod';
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

export const filter = z.strictObject({
  kind: z.literal('filter'),
  column: text,
  /** The column is then one of `NETWORK_COLUMNS`, whatever the tables hold, or one of activity. */
  ofNetwork: z.boolean().optional(),
  operator: z.enum(FILTER_OPERATORS),
  value: text,
  /** For `between`: the upper bound. Both bounds are within. */
  upTo: text.optional(),
  dateOrder: z.enum(['dmy', 'mdy', 'ymd']).optional(),
  /** Of an exclusion: those whom it has fitted. Next month's graph may lack the column, or their rows. */
  remembered: z.array(z.string()).optional(),
});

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
  filter,
]);

export type ListPart = z.infer<typeof listPart>;

export type Filter = Extract<ListPart, { kind: 'filter' }>;
export type IdPart = Extract<ListPart, { kind: 'ids' }>;
export type Condition = Pick<Filter, 'column' | 'operator' | 'value' | 'upTo'>;
export type FilterOperator = Filter['operator'];
