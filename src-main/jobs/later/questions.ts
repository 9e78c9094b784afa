/** The window's questions about a run and the updates of its graph. */
import type { Handlers } from '../../../src-shared/api/common';
import type { LATER_ENDPOINTS } from '../../../src-shared/api/later';
import { InputError } from '../../../src-shared/errors';
import { runAfter } from '../../campaign/runs/run-after';
import { stancesOf } from '../../campaign/consents/stances';
import type { QueryContext } from '../../campaign/stored/query-context';
import { followUp } from '../../campaign/follow-up/follow-up';

export type LaterQuestion = 'later.followUp' | 'later.nextRound';

const FOLLOWERS_LISTED = 1000;

export function laterQuestions(
  context: QueryContext,
): Handlers<Pick<typeof LATER_ENDPOINTS, LaterQuestion>> {
  return {
    'later.followUp': ({ run, later }) => {
      const { best } = context.workspace.runs.summary(run);
      if (!best) throw new InputError('This run has no list yet.');
      const { run: earlier, solution } = context.anchorSet(best.id);
      const answers = stancesOf(context, run);
      const found = followUp(earlier, solution, context.graph(later), answers);
      const { total, rows } = found.followersGone;
      return { ...found, followersGone: { total, rows: rows.slice(0, FOLLOWERS_LISTED) } };
    },
    'later.nextRound': ({ run, later }) => runAfter(context, run, later),
  };
}
