/** What members have said: their answers, and the do-not-contact list. Both hold for the whole workspace. */
import * as z from 'zod';
import { listPart } from './campaign-plan';
import { nothing, rowId, takes, vertexId, type Deletion } from './common';
import type { Answer, Stance } from './runs';

export interface MemberAnswer {
  id: string;
  answer: Stance;
}

export interface DoNotContactEntry {
  entry: number;
  description: string;
}

export interface Erasure extends Deletion {
  /** The member's ids, as the graphs and tables spell them. */
  ids: string[];
  /** Other members whose ids look like theirs. They were left as they are. */
  lookAlikes: string[];
}

export const CONSENT_ENDPOINTS = {
  /** Of all the members of its graph. */
  'consents.ofRun': takes(z.strictObject({ run: rowId })).gives<MemberAnswer[]>(),
  /** How many of a graph's members have given each answer. */
  'consents.count': takes(z.strictObject({ graph: rowId })).gives<Record<Answer, number>>(),
  /** Null withdraws an answer. */
  'consents.answer': takes(
    z.strictObject({
      run: rowId,
      ids: z.array(vertexId),
      answer: z.enum(['accepted', 'declined']).nullable(),
    }),
  ).gives<null>(),
  'consents.doNotContact': takes(nothing).gives<DoNotContactEntry[]>(),
  /** The part has to fit the graph, unless `allowUnmatched`. */
  'consents.exclude': takes(
    z.strictObject({ graph: rowId, part: listPart, allowUnmatched: z.boolean().optional() }),
  ).gives<null>(),
  'consents.remove': takes(z.strictObject({ entry: rowId })).gives<null>(),
  'consents.erase': takes(z.strictObject({ id: vertexId })).gives<Erasure>(),
};
