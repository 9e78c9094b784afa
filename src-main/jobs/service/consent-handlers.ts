import type { Handlers } from '../../../src-shared/api/common';
import type { CONSENT_ENDPOINTS } from '../../../src-shared/api/consents';
import { describeOptOut } from '../../../src-shared/filters';
import { recordAnswers } from '../../campaign/consents/answers';
import type { ConsentQuestion } from '../consents/questions';
import type { Parts } from './handlers';
import { relayTo } from './relay';

export function consentHandlers({ workspace, workers }: Parts): Handlers<typeof CONSENT_ENDPOINTS> {
  const { doNotContact } = workspace;
  const asking = relayTo<ConsentQuestion>((question) => workers.ask('consents', question));
  return {
    'consents.ofRun': asking('consents.ofRun'),
    'consents.count': asking('consents.count'),
    'consents.exclude': asking('consents.exclude'),
    // Not in a worker, which may be busy until the app quits.
    'consents.answer': ({ run, ids, answer }) => {
      recordAnswers(workspace, run, new Map(ids.map((id) => [id, answer])));
      return null;
    },
    'consents.doNotContact': () =>
      doNotContact
        .entries()
        .map(({ entry, part }) => ({ entry, description: describeOptOut(part) })),
    'consents.remove': ({ entry }) => {
      doNotContact.remove(entry);
      return null;
    },
    'consents.erase': (request) =>
      workers.alone('housekeeping', (worker) => worker.call('eraseMember', request)),
  };
}
