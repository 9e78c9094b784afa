import type { Answer, RunId } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { standingSentence } from '../../../src-shared/explanations';
import { idOf, type Members } from '../../../src-shared/network';
import {
  answersIn,
  latestAnswersOn,
  recordAnswers,
  whoSaid,
} from '../../campaign/consents/answers';
import { standingOfStored } from '../../campaign/insights/anchor-sets';
import { QueryContext } from '../../campaign/stored/query-context';
import type { MatchFlags, UnmatchedFlags, WorkspaceFlags } from '../flags';
import { readListPart } from '../lists';
import { factLines, printResult } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

const REPLIES = ['accepted', 'declined', 'undecided'] as const;
type Reply = (typeof REPLIES)[number];
type AnswerFlags = WorkspaceFlags & MatchFlags & UnmatchedFlags & Partial<Record<Reply, string[]>>;

export default async function answer(run: RunId, flags: AnswerFlags): Promise<void> {
  const { plan, ...json } = await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    const { graph, best, plan } = workspace.runs.summary(run);
    const members = context.members(graph);
    recordAnswers(workspace, run, await readReplies(flags, members));
    workspace.inputFiles.add(REPLIES.flatMap((reply) => flags[reply] ?? []));
    const answers = answersIn(latestAnswersOn(context, graph));
    const who = (given: Answer): string[] =>
      whoSaid(given, answers).map((vertex) => idOf(members.ids, vertex));
    const standing = best && standingOfStored(context, { anchorSet: best.id, size: best.size });
    return { plan, run, accepted: who('accepted'), declined: who('declined'), standing };
  });
  printResult(flags, json, () => [
    ...factLines([
      ['Accepted', json.accepted.length],
      ['Declined', json.declined.length],
    ]),
    ...(json.standing ? [`On the list: ${standingSentence(json.standing, plan)}`] : []),
  ]);
}

/** By id. Null withdraws an answer. */
async function readReplies(
  flags: AnswerFlags,
  members: Members,
): Promise<Map<string, Answer | null>> {
  if (REPLIES.every((reply) => flags[reply] === undefined)) {
    throw new InputError('There are no answers. Give --accepted, --declined or --undecided.');
  }
  const replies = new Map<string, Reply>();
  for (const reply of REPLIES) {
    for (const path of flags[reply] ?? []) {
      const use = reply === 'declined' ? 'refusal' : 'anchors';
      const { ids, absent = [] } = await readListPart(path, members, flags, use);
      for (const id of [...ids, ...absent]) {
        const earlier = replies.get(id) ?? reply;
        if (earlier !== reply) {
          throw new InputError(`"${id}" is both ${earlier} and ${reply}. Take it off one list.`);
        }
        replies.set(id, reply);
      }
    }
  }
  return new Map([...replies].map(([id, reply]) => [id, reply === 'undecided' ? null : reply]));
}
