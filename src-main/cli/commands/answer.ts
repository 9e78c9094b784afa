import { countOf } from '../../../src-shared/amounts';
import type { AnswerPreview, Mark, RunId } from '../../../src-shared/api';
import { InputError } from '../../../src-shared/errors';
import { standingSentence } from '../../../src-shared/explanations';
import { findVertex, idOf, type Members } from '../../../src-shared/network';
import { answersFrom, heldOutNotes } from '../../campaign/consents/answer-changes';
import {
  answersIn,
  latestAnswersOn,
  recordAnswers,
  whoSaid,
} from '../../campaign/consents/answers';
import { stancesById, stancesOf } from '../../campaign/consents/consents';
import { standingOfStored } from '../../campaign/insights/anchor-sets';
import { QueryContext } from '../../campaign/stored/query-context';
import { campaignView } from '../campaign-view';
import type { DryRunFlags, MatchFlags, UnmatchedFlags, WorkspaceFlags } from '../flags';
import { readListPart } from '../lists';
import { factLines, note, printResult, tableLines } from '../terminal/output';
import { withWorkspace } from '../with-workspace';

const REPLIES = ['contacted', 'accepted', 'declined', 'undecided'] as const;
type Reply = (typeof REPLIES)[number];

interface AnswerFlags
  extends
    WorkspaceFlags,
    MatchFlags,
    UnmatchedFlags,
    DryRunFlags,
    Partial<Record<Reply, string[]>> {
  from?: string;
  answerColumn?: string;
}

export default async function answer(run: RunId, flags: AnswerFlags): Promise<void> {
  await withWorkspace(flags.workspace, async (workspace) => {
    const context = new QueryContext(workspace);
    const { graph, best, plan } = workspace.runs.summary(run);
    const members = context.members(graph);
    const preview =
      flags.from === undefined
        ? await recordLists(context, run, flags)
        : await recordFile(context, run, flags.from, flags);
    const answers = answersIn(latestAnswersOn(context, graph));
    const [accepted, declined] = (['accepted', 'declined'] as const).map((given) =>
      whoSaid(given, answers).map((vertex) => idOf(members.ids, vertex)),
    );
    const contacted = stancesById(context, run).flatMap(({ id, answer }) =>
      answer === 'contacted' ? id : [],
    );
    const standing = best && standingOfStored(context, { anchorSet: best.id, size: best.size });
    const campaign = await campaignView(context, run);
    const json = {
      run,
      contacted,
      accepted,
      declined,
      standing,
      ...preview,
      ...(campaign && { campaign: campaign.json }),
    };
    printResult(flags, json, () => [
      ...(preview ? changeLines(preview, flags) : []),
      ...(campaign?.lines ?? [
        ...factLines([
          ['Accepted', accepted.length],
          ['Declined', declined.length],
        ]),
        ...(standing ? [`On the list: ${standingSentence(standing, plan)}`] : []),
      ]),
    ]);
  });
}

async function recordFile(
  context: QueryContext,
  run: RunId,
  path: string,
  flags: AnswerFlags,
): Promise<AnswerPreview> {
  const preview = await answersFrom(context, run, path, { ...flags, idColumn: flags.listColumn });
  preview.notes.forEach(note);
  if (!flags.dryRun)
    recordAnswers(context.workspace, run, new Map(preview.changes.map(({ id, now }) => [id, now])));
  return preview;
}

function changeLines({ changes, unchanged }: AnswerPreview, { dryRun }: DryRunFlags): string[] {
  const news = countOf(changes.length, 'change');
  return [
    ...tableLines(
      ['Id', 'Label', 'Was', 'Now'],
      changes.map(({ id, label, was, now }) => [id, label, was, now]),
    ),
    `${dryRun ? `The file would make ${news}. Nothing was recorded.` : `Recorded ${news}.`}${unchanged > 0 ? ` ${countOf(unchanged, 'other answer changes', 'other answers change')} nothing.` : ''}`,
    '',
  ];
}

async function recordLists(context: QueryContext, run: RunId, flags: AnswerFlags): Promise<null> {
  const { workspace } = context;
  if (flags.dryRun || flags.answerColumn !== undefined)
    throw new InputError('--dry-run and --answer-column go with a call list. Name it with --from.');
  const members = context.members(workspace.runs.summary(run).graph);
  const marks = await readReplies(flags, members);
  const stances = stancesOf(context, run);
  const reached = [...marks].flatMap(([id, mark]) =>
    mark
      ? {
          id,
          label: null,
          was: stances.get(findVertex(members.ids, id) ?? -1) ?? ('to ask' as const),
        }
      : [],
  );
  recordAnswers(workspace, run, marks);
  heldOutNotes(reached).forEach(note);
  workspace.inputFiles.add(REPLIES.flatMap((reply) => flags[reply] ?? []));
  return null;
}

/** By id. Null withdraws an answer. */
async function readReplies(
  flags: AnswerFlags,
  members: Members,
): Promise<Map<string, Mark | null>> {
  if (REPLIES.every((reply) => flags[reply] === undefined)) {
    throw new InputError(
      'There are no answers. Give --from, or --contacted, --accepted, --declined or --undecided.',
    );
  }
  const replies = new Map<string, Reply>();
  for (const reply of REPLIES) {
    for (const path of flags[reply] ?? []) {
      const use = reply === 'declined' ? 'refusal' : 'anchors';
      const { ids, absent = [] } = await readListPart(path, members, flags, use);
      for (const id of [...ids, ...absent]) {
        // Whoever has answered has been contacted too.
        const earlier = replies.get(id) ?? reply;
        if (earlier !== reply && (earlier !== 'contacted' || reply === 'undecided')) {
          throw new InputError(`"${id}" is both ${earlier} and ${reply}. Take it off one list.`);
        }
        replies.set(id, reply);
      }
    }
  }
  return new Map([...replies].map(([id, reply]) => [id, reply === 'undecided' ? null : reply]));
}
