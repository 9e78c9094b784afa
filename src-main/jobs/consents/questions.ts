/** The window's requests about what members have said, where they need a graph's members. */
import type { Handlers } from '../../../src-shared/api/common';
import type { CONSENT_ENDPOINTS } from '../../../src-shared/api/consents';
import { idOf } from '../../../src-shared/vertex-ids';
import type { QueryContext } from '../../campaign/stored/query-context';
import { answersIn, whoSaid } from '../../campaign/consents/answers';
import { addToDoNotContact } from '../../campaign/consents/consents';
import { stancesOf } from '../../campaign/consents/stances';

export type ConsentQuestion = 'consents.ofRun' | 'consents.count' | 'consents.exclude';

export function consentQuestions(
  context: QueryContext,
): Handlers<Pick<typeof CONSENT_ENDPOINTS, ConsentQuestion>> {
  return {
    'consents.ofRun': ({ run }) => {
      const ids = context.ids(context.workspace.runs.summary(run).graph);
      return [...stancesOf(context, run)]
        .sort(([a], [b]) => a - b)
        .map(([vertex, answer]) => ({ id: idOf(ids, vertex), answer }));
    },
    'consents.count': ({ graph }) => {
      const answers = answersIn(context.latestAnswers(graph));
      const [accepted, declined] = [whoSaid('accepted', answers), whoSaid('declined', answers)];
      return { accepted: accepted.length, declined: declined.length };
    },
    'consents.exclude': ({ graph, part, allowUnmatched }) => {
      addToDoNotContact(context.workspace, context.members(graph), [part], allowUnmatched);
      return null;
    },
  };
}
