/** The window's questions about a run and the updates of its graph. */
import type { Handlers } from '../../../src-shared/api/common';
import type { LATER_ENDPOINTS } from '../../../src-shared/api/later';
import { InputError } from '../../../src-shared/errors';
import type { QueryContext } from '../query-context';
import { earlierAnswersOn } from './earlier-answers';
import { followUp } from './follow-up';
import { nextRound } from './next-round';

export type LaterQuestion = 'later.followUp' | 'later.nextRound' | 'later.answers';

const FOLLOWERS_LISTED = 1000;

export function laterQuestions(
  context: QueryContext,
): Handlers<Pick<typeof LATER_ENDPOINTS, LaterQuestion>> {
  return {
    'later.followUp': ({ run, later }) => {
      const { best } = context.workspace.runs.summary(run);
      if (!best) throw new InputError('This run has no list yet.');
      const { run: earlier, solution } = context.anchorSet(best.id);
      const answers = context.answers(run);
      const found = followUp(earlier, solution, context.graph(later), answers);
      const { total, rows } = found.followersGone;
      return { ...found, followersGone: { total, rows: rows.slice(0, FOLLOWERS_LISTED) } };
    },
    'later.nextRound': ({ run, later }) => nextRound(context, run, later),
    'later.answers': ({ graph }) => {
      const { accepted, declined } = earlierAnswersOn(context, graph);
      return { accepted: accepted.length, declined: declined.length };
    },
  };
}
