/** What a call list that has come back adds to what is known. */
import { countOf, someOf } from '../../../src-shared/amounts';
import type {
  AnswerChange,
  AnswerPreview,
  Mark,
  RunId,
  MemberStatus,
} from '../../../src-shared/api';
import { nameOf } from '../../../src-shared/explanations';
import type { Vertex } from '../../../src-shared/graph';
import { findVertex } from '../../../src-shared/network';
import { unlessFaulty } from '../../workspace/errors';
import { readAnswerTable, type AnswerOptions, type AnswerTable } from '../lists/answer-table';
import { labelsOf } from '../members/member';
import type { QueryContext } from '../stored/query-context';
import { answersIn, latestAnswersOn } from './answers';
import { stancesOf } from './consents';

/** Nothing is recorded. The file is noted among those that no export may overwrite. */
export async function answersFrom(
  context: QueryContext,
  run: RunId,
  path: string,
  options: AnswerOptions,
): Promise<AnswerPreview> {
  const { runs, inputFiles } = context.workspace;
  const table = await readAnswerTable(path, context.members(runs.summary(run).graph), options);
  unlessFaulty(() => inputFiles.add([path]));
  return previewAnswers(context, run, table);
}

function previewAnswers(
  context: QueryContext,
  run: RunId,
  { marks, notes }: AnswerTable,
): AnswerPreview {
  const { network, summary } = context.run(run);
  const stances = stancesOf(context, run);
  const answers = answersIn(latestAnswersOn(context, summary.graph));
  const onceAccepted = new Set(
    context.workspace.answers.all().flatMap(({ id, answer }) => (answer === 'accepted' ? id : [])),
  );
  const changes: AnswerChange[] = [];
  const outdated: AnswerChange[] = [];
  for (const [id, now] of marks) {
    const vertex = findVertex(network.ids, id);
    const own = <Value>(read: (member: Vertex) => Value | undefined): Value | undefined =>
      vertex === undefined ? undefined : read(vertex);
    const was = own((member) => stances.get(member)) ?? 'to ask';
    const answer = own((member) => answers.get(member));
    if (!isNews(now, was, was === 'held out' ? answer : undefined)) continue;
    // An older copy of the list still has the yes that they have since taken back.
    const isOutdated = now === 'accepted' && answer === 'declined' && onceAccepted.has(id);
    const label = own((member) => labelsOf(network)?.at(member)) || null;
    (isOutdated && was !== 'to ask' ? outdated : changes).push({ id, label, was, now });
  }
  return {
    changes,
    unchanged: marks.size - changes.length,
    notes: [
      ...notes,
      ...(outdated.length > 0
        ? [
            `The file has a yes from ${countOf(outdated.length, 'member')} who accepted once and has declined since: ${someOf(outdated.map(nameOf))}. The no stands. If the yes is new, mark it by hand.`,
          ]
        : []),
      ...heldOutNotes(changes),
    ],
  };
}

/** `hidden` is the answer of one who shows as held out. */
function isNews(now: Mark, was: MemberStatus, hidden?: Mark): boolean {
  const known = hidden ?? was;
  if (now === 'contacted') return known === 'to ask' || known === 'held out';
  return now !== known && known !== 'opted out';
}

export function heldOutNotes(changes: readonly Omit<AnswerChange, 'now'>[]): string[] {
  const reached = changes.filter(({ was }) => was === 'held out');
  if (reached.length === 0) return [];
  return [
    `${countOf(reached.length, 'member')} who should not have been asked ${reached.length === 1 ? 'is' : 'are'} held out: ${someOf(reached.map(nameOf))}. They stay in the holdout, and asking them makes the lift look smaller than it is.`,
  ];
}
