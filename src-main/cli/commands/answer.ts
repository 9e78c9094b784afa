import type { RunId } from '../../../src-shared/api/common';
import type { Standing } from '../../../src-shared/api/insights';
import type { Answer } from '../../../src-shared/api/runs';
import { InputError } from '../../../src-shared/errors';
import { standingSentence } from '../../../src-shared/explanations';
import type { Members } from '../../../src-shared/network';
import { idOf } from '../../../src-shared/vertex-ids';
import { standingOf } from '../../jobs/insights/standing';
import { QueryContext } from '../../jobs/query-context';
import { storedMembers } from '../../jobs/stored-members';
import type { MatchFlags, WorkspaceFlags } from '../flags';
import { readVertices } from '../lists';
import { withWorkspace } from '../stored-runs';
import { printResult } from '../terminal/output';
import { factLines } from '../terminal/table';

const REPLIES = ['accepted', 'declined', 'undecided'] as const;
type Reply = (typeof REPLIES)[number];
type AnswerFlags = WorkspaceFlags & MatchFlags & Partial<Record<Reply, string>>;

export default async function answer(run: RunId, flags: AnswerFlags): Promise<void> {
  const { answers, standing } = await withWorkspace(flags.workspace, async (workspace) => {
    const { runs } = workspace;
    const replies = await readReplies(flags, storedMembers(workspace, runs.summary(run).graph));
    for (const reply of REPLIES) {
      const ids = [...replies.keys()].filter((id) => replies.get(id) === reply);
      if (ids.length > 0) runs.answer(run, ids, reply === 'undecided' ? null : reply);
    }
    return {
      answers: runs.answers(run),
      standing: standingOfRun(new QueryContext(workspace), run),
    };
  });
  const who = (given: Answer): string[] =>
    answers.filter((entry) => entry.answer === given).map((entry) => entry.id);
  const json = { run, accepted: who('accepted'), declined: who('declined'), standing };
  printResult(flags, json, () => [
    ...factLines([
      ['Accepted', json.accepted.length],
      ['Declined', json.declined.length],
    ]),
    ...(standing ? [`On the list: ${standingSentence(standing)}`] : []),
  ]);
}

function standingOfRun(context: QueryContext, run: RunId): Standing | null {
  const { best } = context.workspace.runs.summary(run);
  if (!best) return null;
  const { run: problem, solution } = context.anchorSet(best.id);
  return standingOf(problem, solution.anchors, context.answers(run));
}

async function readReplies(flags: AnswerFlags, members: Members): Promise<Map<string, Reply>> {
  if (REPLIES.every((reply) => flags[reply] === undefined)) {
    throw new InputError('There are no answers. Give --accepted, --declined or --undecided.');
  }
  const replies = new Map<string, Reply>();
  for (const reply of REPLIES) {
    const path = flags[reply];
    for (const vertex of path === undefined ? [] : await readVertices(path, members, flags)) {
      const id = idOf(members.ids, vertex);
      const earlier = replies.get(id) ?? reply;
      if (earlier !== reply) {
        throw new InputError(`"${id}" is both ${earlier} and ${reply}. Take it off one list.`);
      }
      replies.set(id, reply);
    }
  }
  return replies;
}
