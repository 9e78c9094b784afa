/** The window's requests about what members have said, where they need a graph's members. */
import type { Handlers } from '../../../src-shared/api/common';
import type { CONSENT_ENDPOINTS } from '../../../src-shared/api/consents';
import type { QueryContext } from '../query-context';
import { answersIn, whoSaid } from './answers';
import { addToDoNotContact, consentsOfRun } from './consents';

export type ConsentQuestion = 'consents.ofRun' | 'consents.count' | 'consents.exclude';

export function consentQuestions(
  context: QueryContext,
): Handlers<Pick<typeof CONSENT_ENDPOINTS, ConsentQuestion>> {
  return {
    'consents.ofRun': ({ run }) => consentsOfRun(context, run),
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
