/** What members have said: their answers, and the do-not-contact list. Both hold for the whole workspace. */
import { z } from 'zod';
import type { DoNotContactEntry } from '../../../src-shared/api';
import { fileHandle, nothing, rowId, text, vertexId } from '../../../src-shared/api/common';
import { listPart } from '../../../src-shared/api/list-part';
import { listOptions } from '../../../src-shared/api/schemas';
import { describeOptOut } from '../../../src-shared/filters';
import {
  answersIn,
  latestAnswersOn,
  recordAnswers,
  whoSaid,
} from '../../campaign/consents/answers';
import { inMain, inWorker } from './operation';

const mark = z.enum(['accepted', 'declined', 'contacted']);

export const CONSENT_OPERATIONS = {
  /** Of all the members of its graph. */
  'consents.ofRun': inWorker(
    'query',
    z.strictObject({ run: rowId }),
    async ({ run }, { context }) =>
      (await import('../../campaign/consents/consents')).stancesById(context, run),
  ),

  /** How many of a graph's members have given each answer. */
  'consents.count': inWorker(
    'query',
    z.strictObject({ graph: rowId }),
    ({ graph }, { context }) => {
      const answers = answersIn(latestAnswersOn(context, graph));
      const [accepted, declined] = [whoSaid('accepted', answers), whoSaid('declined', answers)];
      return { accepted: accepted.length, declined: declined.length };
    },
  ),

  /** Null withdraws an answer. It is not left to a worker, which may be busy until the app quits. */
  'consents.answer': inMain(
    z.strictObject({ run: rowId, ids: z.array(vertexId), answer: mark.nullable() }),
    ({ run, ids, answer }, { workspace }) =>
      recordAnswers(workspace, run, new Map(ids.map((id) => [id, answer]))),
  ),

  /** What a call list that has come back would change. Nothing is recorded. */
  'consents.readAnswers': inWorker(
    'query',
    z.strictObject({
      run: rowId,
      file: fileHandle,
      options: listOptions.omit({ saysNo: true }).extend({ answerColumn: text.optional() }),
    }),
    async ({ run, file, options }, { context, main }) => {
      const { answersFrom } = await import('../../campaign/consents/answer-changes');
      return answersFrom(context, run, await main.pathOf(file), options);
    },
  ),

  /** Records all of them, or none. */
  'consents.applyAnswers': inMain(
    z.strictObject({ run: rowId, changes: z.array(z.object({ id: vertexId, now: mark })) }),
    ({ run, changes }, { workspace }) =>
      recordAnswers(workspace, run, new Map(changes.map(({ id, now }) => [id, now]))),
  ),

  'consents.doNotContact': inMain(nothing, (_, { workspace }): DoNotContactEntry[] =>
    workspace.doNotContact
      .entries()
      .map(({ entry, part }) => ({ entry, description: describeOptOut(part) })),
  ),

  /** The part has to fit the graph, unless `allowUnmatched`. */
  'consents.exclude': inWorker(
    'query',
    z.strictObject({ graph: rowId, part: listPart, allowUnmatched: z.boolean().optional() }),
    async ({ graph, part, allowUnmatched }, { workspace, context }) => {
      const { addToDoNotContact } = await import('../../campaign/consents/consents');
      addToDoNotContact(workspace, context.members(graph), [part], allowUnmatched);
    },
  ),

  'consents.remove': inMain(z.strictObject({ entry: rowId }), ({ entry }, { workspace }) =>
    workspace.doNotContact.remove(entry),
  ),

  'consents.erase': inWorker(
    'housekeeping',
    z.strictObject({ id: vertexId }),
    async ({ id }, { workspace }) =>
      (await import('../../campaign/consents/erasure')).eraseMember(workspace, id),
  ),
};
